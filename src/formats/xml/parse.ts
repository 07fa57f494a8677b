import { LIMITS } from '../../model/limits.ts';
import { codePointName, quote, shorten } from '../../model/wording.ts';
import { Cursor } from './cursor.ts';
import { readDoctype } from './doctype.ts';
import { Entities } from './entities.ts';
import type { XmlAttribute, XmlElement, XmlNode, XmlText } from './nodes.ts';

const FORBIDDEN_CHARACTER = /[^\t\n\r -\ufffd]/;
const SLASH = 0x2f;
const EXCLAMATION_MARK = 0x21;
const QUESTION_MARK = 0x3f;

/** Gets each element but the root once it is complete. True leaves it out of the tree, which keeps that small. */
type Consumer = (element: XmlElement, parent: XmlElement) => boolean;

/** The root element of a well-formed document. Throws `ParseError` at the first fault. */
export function parseXml(text: string, consume?: Consumer): XmlElement {
  return new XmlParser(text, consume).readDocument();
}

class XmlParser extends Cursor {
  readonly #entities = new Entities(this);
  readonly #open: XmlElement[] = [];
  // Nodes gather here and are cut off in arrays of their exact size; an array that grows reserves 17 slots.
  readonly #nodes: XmlNode[] = [];
  readonly #firstChildren: number[] = [];
  readonly #attributes: XmlAttribute[] = [];
  readonly #attributeOwners = new Map<string, number>();
  readonly #consume: Consumer | undefined;

  constructor(text: string, consume: Consumer | undefined) {
    super(text);
    this.#consume = consume;
  }

  readDocument(): XmlElement {
    const forbidden = this.text.search(FORBIDDEN_CHARACTER);
    if (forbidden !== -1) {
      const name = codePointName(this.text.charCodeAt(forbidden));
      throw this.error(`XML does not allow the character ${name}. Remove it.`, forbidden);
    }
    this.#skipMiscellany();
    if (this.take('<!DOCTYPE')) readDoctype(this, this.#entities);
    this.#skipMiscellany();
    if (this.at === this.text.length) throw this.error('The file has no root element.', 0);
    if (this.text[this.at] !== '<') throw this.error('Text stands before the root element. Remove it.');
    const root = this.#readStartTag();
    for (let parent = this.#open.at(-1); parent; parent = this.#open.at(-1)) this.#readContent(parent);
    this.#skipMiscellany();
    if (this.at < this.text.length) {
      throw this.error(
        `Something follows the end of the root ${tag(root.name)}. Move it inside, or remove it.`,
      );
    }
    return root;
  }

  #skipMiscellany(): void {
    for (;;) {
      this.skipSpace();
      if (this.take('<!--')) this.readComment();
      else if (this.take('<?')) this.skipInstruction();
      else return;
    }
  }

  /** Reads any text, and the piece of markup after it. */
  #readContent(parent: XmlElement): void {
    const start = this.text.indexOf('<', this.at);
    if (start === -1) {
      throw this.error(`${tag(parent.name)} is never closed. Add ${tag(`/${parent.name}`)}.`, parent.start);
    }
    if (start > this.at) this.#readText(start);
    const next = this.text.charCodeAt(start + 1);
    if (next === SLASH) this.#readEndTag(parent);
    else if (next !== EXCLAMATION_MARK && next !== QUESTION_MARK) this.#readStartTag();
    else if (this.take('<!--')) this.#addText('comment', withLineFeeds(this.readComment()), start);
    else if (this.take('<![CDATA[')) {
      this.#addText('cdata', withLineFeeds(this.readUntil(']]>', 'A CDATA section', start)), start);
    } else if (this.take('<?')) this.skipInstruction();
    else throw this.error('"<!" must start a comment or a CDATA section. As text, write "<" as &lt;.');
  }

  #readText(end: number): void {
    const start = this.at;
    const raw = this.text.slice(start, end);
    const stray = raw.indexOf(']]>');
    if (stray !== -1) throw this.error('"]]>" ends no CDATA section. As text, write ]]&gt;.', start + stray);
    this.at = end;
    this.#addText('text', this.#entities.resolve(raw, start, withLineFeeds), start);
  }

  #addText(kind: XmlText['kind'], value: string, start: number): void {
    this.#nodes.push({ kind, value, start, end: this.at });
  }

  #readStartTag(): XmlElement {
    const start = this.at++;
    const name = this.readName();
    if (name === '') throw this.error('A "<" starts no element. As text, write it as &lt;.', start);
    if (this.#open.length >= LIMITS.nesting) {
      throw this.error(`Elements are nested deeper than the limit of ${LIMITS.nesting} levels.`, start);
    }
    const attributes = this.#readAttributes(name, start);
    const empty = this.take('/>');
    if (!empty && !this.take('>')) throw this.error(`The tag ${tag(name)} lacks its closing ">".`, start);
    const end = this.at;
    const element: XmlElement = {
      kind: 'element',
      name,
      attributes,
      children: [],
      start,
      end,
      contentStart: end,
      contentEnd: end,
    };
    this.#nodes.push(element);
    if (empty) {
      this.#offer(element);
    } else {
      this.#open.push(element);
      this.#firstChildren.push(this.#nodes.length);
    }
    return element;
  }

  #readAttributes(element: string, elementStart: number): XmlAttribute[] {
    for (;;) {
      const spaced = this.skipSpace();
      const start = this.at;
      const name = this.readName();
      if (name === '') return this.#attributes.splice(0);
      if (!spaced) throw this.error(`A space is missing before the attribute ${quote(name)}.`, start);
      if (this.#attributeOwners.get(name) === elementStart) {
        throw this.error(`${tag(element)} has the attribute ${quote(name)} twice. Remove one.`, start);
      }
      this.#attributeOwners.set(name, elementStart);
      const value = this.#readAttributeValue(name, start);
      this.#attributes.push({ name, value, start, end: this.at });
    }
  }

  #readAttributeValue(name: string, start: number): string {
    this.skipSpace();
    const assigned = this.take('=');
    this.skipSpace();
    const valueStart = this.at + 1;
    const raw = assigned ? this.readQuoted() : undefined;
    if (raw === undefined)
      throw this.error(`The attribute ${quote(name)} needs "=" and a value in quotes.`, start);
    if (raw.includes('<')) {
      throw this.error(`The attribute ${quote(name)} holds a "<". Close its quotes, or write &lt;.`, start);
    }
    return this.#entities.resolve(raw, valueStart, withSpaces);
  }

  #readEndTag(element: XmlElement): void {
    const start = this.at;
    this.at += '</'.length;
    const name = this.readName();
    if (name !== element.name) {
      throw this.error(
        `${tag(`/${name}`)} does not match the open element. Write ${tag(`/${element.name}`)}.`,
        start,
      );
    }
    this.skipSpace();
    if (!this.take('>')) throw this.error(`The tag ${tag(`/${name}`)} lacks its closing ">".`, start);
    element.children = this.#nodes.splice(this.#firstChildren.pop() ?? 0);
    element.contentEnd = start;
    element.end = this.at;
    this.#open.pop();
    this.#offer(element);
  }

  #offer(element: XmlElement): void {
    const parent = this.#open.at(-1);
    if (!parent || !this.#consume?.(element, parent)) return;
    this.#nodes.pop();
    if (this.#nodes.length > (this.#firstChildren.at(-1) ?? 0) && this.#nodes.at(-1)?.kind === 'text')
      this.#nodes.pop();
  }
}

function tag(name: string): string {
  return `<${shorten(name, 60)}>`;
}

function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

function withSpaces(text: string): string {
  return text.replace(/\r\n|[\t\n\r]/g, ' ');
}
