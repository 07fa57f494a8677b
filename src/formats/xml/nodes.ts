export interface XmlAttribute {
  name: string;
  /** With entities resolved. */
  value: string;
  start: number;
  /** After the closing quote. */
  end: number;
}

export interface XmlElement {
  kind: 'element';
  /** As written, with any namespace prefix. */
  name: string;
  attributes: XmlAttribute[];
  children: XmlNode[];
  /** At the `<` of the start tag. */
  start: number;
  /** After the `>` of the end tag. */
  end: number;
  /** What lies between the tags. Both equal `end` in `<a/>`. */
  contentStart: number;
  contentEnd: number;
}

export interface XmlText {
  kind: 'text' | 'cdata' | 'comment';
  /** With entities resolved and line ends as `\n`. */
  value: string;
  start: number;
  end: number;
}

export type XmlNode = XmlElement | XmlText;

export function attributeOf(element: XmlElement, name: string): string | undefined {
  for (const attribute of element.attributes) if (attribute.name === name) return attribute.value;
  return undefined;
}

/** The child elements, or those of one name. */
export function childrenOf(element: XmlElement, name?: string): XmlElement[] {
  return element.children.filter(
    (node): node is XmlElement => node.kind === 'element' && (name === undefined || node.name === name),
  );
}

export function childOf(element: XmlElement, name: string): XmlElement | undefined {
  for (const node of element.children) if (node.kind === 'element' && node.name === name) return node;
  return undefined;
}

/** The element's own text and CDATA, untrimmed. */
export function textContentOf(element: XmlElement): string {
  let text = '';
  for (const node of element.children) if (node.kind === 'text' || node.kind === 'cdata') text += node.value;
  return text;
}

/** The text and CDATA of a node and of all elements inside it. The parser's nesting limit bounds the recursion. */
export function allTextOf(node: XmlNode): string {
  if (node.kind !== 'element') return node.kind === 'comment' ? '' : node.value;
  return node.children.reduce((text, child) => text + allTextOf(child), '');
}
