import type { TextEdit } from '../../model/change.ts';
import { codePointName } from '../../model/wording.ts';
import type { EditContext } from '../format.ts';
import { indentBefore, lineEndNear } from '../lines.ts';
import { insertBeside } from '../spans.ts';
import { childrenOf, type XmlElement } from './nodes.ts';

const ENTITIES: Partial<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

/** Why XML cannot hold a text, if it cannot. */
export function objectionTo(text: string): string | undefined {
  const code = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.exec(text)?.[0].codePointAt(0);
  return code === undefined ? undefined : `XML cannot hold the character ${codePointName(code)}.`;
}

/** Writes text and elements into one XML text, in its line ends, indentation and charset. */
export class XmlWriter {
  readonly #text: string;
  readonly #canEncode: EditContext['canEncode'];
  readonly #lineEnd: string;
  /** One level of indentation. */
  readonly step: string;

  constructor(text: string, root: XmlElement, { canEncode }: EditContext, usualStep = '  ') {
    this.#text = text;
    this.#canEncode = canEncode;
    this.#lineEnd = lineEndNear(text);
    const [first] = childrenOf(root);
    const indent = first && indentBefore(text, first.start);
    this.step = indent === undefined || indent === '' ? usualStep : indent;
  }

  objection(...texts: string[]): string | undefined {
    return objectionTo(texts.join(' '));
  }

  /** As CDATA where `model` is true or an element with CDATA, and where that can hold the value. */
  content(value: string, model: XmlElement | boolean = false): string {
    const asData =
      (typeof model === 'boolean' ? model : model.children.some(({ kind }) => kind === 'cdata')) &&
      value !== '' &&
      !/\]\]>|\r/.test(value) &&
      this.#canEncode(value);
    return (asData ? `<![CDATA[${value}]]>` : this.#escape(value, /[&<>\r]/g)).replaceAll(
      '\n',
      this.#lineEnd,
    );
  }

  attribute(name: string, value: string): string {
    return `${name}="${this.#escape(value, /[&<>"\t\n\r]/g)}"`;
  }

  setContent({ name, end, contentStart, contentEnd }: XmlElement, content: string): TextEdit {
    if (contentStart < end) return { start: contentStart, end: contentEnd, text: content };
    return { start: end - '/>'.length, end, text: `>${content}</${name}>` };
  }

  /** Without a value, removes the attribute. */
  setAttribute(element: XmlElement, name: string, value: string | undefined): TextEdit[] {
    const old = element.attributes.find((attribute) => attribute.name === name);
    if (old?.value === value) return [];
    if (value === undefined) return old ? [{ start: old.start - 1, end: old.end, text: '' }] : [];
    const text = this.attribute(name, value);
    if (old) return [{ start: old.start, end: old.end, text }];
    const at = element.attributes.at(-1)?.end ?? element.start + 1 + element.name.length;
    return [{ start: at, end: at, text: ` ${text}` }];
  }

  /** Adds lines after the last child of an element. Call it once for an element that has none. */
  append(parent: XmlElement, lines: readonly string[]): TextEdit {
    const neighbour = parent.children.findLast((node) => node.kind === 'element');
    if (neighbour) return insertBeside(this.#text, { neighbour, side: 'after' }, lines);
    const indent = indentBefore(this.#text, parent.start) ?? '';
    const own = lines.map((line) => this.#lineEnd + indent + this.step + line).join('');
    if (parent.contentStart === parent.end) return this.setContent(parent, own + this.#lineEnd + indent);
    const closesOnOwnLine = indentBefore(this.#text, parent.contentEnd) !== undefined;
    const at = parent.contentStart;
    return { start: at, end: at, text: closesOnOwnLine ? own : own + this.#lineEnd + indent };
  }

  #escape(value: string, special: RegExp): string {
    const reference = (character: string) => `&#${character.codePointAt(0) ?? 0};`;
    const escaped = value.replace(special, (character) => ENTITIES[character] ?? reference(character));
    if (this.#canEncode(escaped)) return escaped;
    return escaped.replace(/[^ -~]/gu, (character) =>
      this.#canEncode(character) ? character : reference(character),
    );
  }
}
