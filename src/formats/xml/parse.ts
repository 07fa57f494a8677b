import { LIMITS } from '../../model/limits.ts';
import { codePointName, quote, shorten } from '../../model/wording.ts';
import { withLineFeeds } from '../lines.ts';
import { Cursor } from './cursor.ts';
import { readDoctype } from './doctype.ts';
import { Entities } from './entities.ts';
import type { XmlAttribute, XmlElement, XmlNode, XmlText } from './nodes.ts';

const FORBIDDEN_CHARACTER = /[^\t\n\r -\ufffd]/;
/** From here on a set finds a repeated attribute, since a search would take quadratic time. */
const MANY_ATTRIBUTES = 16;
const GREATER_THAN = 0x3e;
const SLASH = 0x2f;
const EXCLAMATION_MARK = 0x21;
const QUESTION_MARK = 0x3f;

/** Gets each element but the root once it is complete. True leaves it out of the tree, which keeps that small. */
type ElementConsumer = (element: XmlElement, parent: XmlElement, ancestors: readonly XmlElement[]) => boolean;

/** Reads what it knows of the content at an offset, past the tree and its checks. Returns where it stopped. */
export type Shortcut = (at: number, ancestors: readonly XmlElement[]) => number;

/** The root element of a well-formed document. Throws `ParseError` at the first fault. */
export function parseXml(text: string, consume?: ElementConsumer, shortcut?: Shortcut): XmlElement {
  return new XmlParser(text, consume, false).readDocument(shortcut);
}

/** As Apple reads a property list. It takes control characters, "--" in a comment and space before the declaration. */
export function parseLenientXml(text: string, consume?: ElementConsumer, shortcut?: Shortcut): XmlElement {
  return new XmlParser(text, consume, true).readDocument(shortcut);
}

class XmlParser extends Cursor {
  readonly #entities = new Entities(this);
  readonly #open: XmlElement[] = [];
  readonly #consume: ElementConsumer | undefined;

  /** Up to here, text is known to need no check and no change. */
  #plainUntil = -1;
  readonly #signs = ['&', '\r', ']]>'].map((sign) => ({ sign, next: -1 }));

  constructor(text: string, consume: ElementConsumer | undefined, isLenient: boolean) {
    super(text, isLenient);
    this.#consume = consume;
  }

  readDocument(shortcut: Shortcut | undefined): XmlElement {
    const forbidden = this.isLenient ? -1 : this.text.search(FORBIDDEN_CHARACTER);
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
    for (let parent = this.#open.at(-1); parent; parent = this.#open.at(-1)) {
      if (shortcut) this.at = shortcut(this.at, this.#open);
      this.#readContent(parent);
    }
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
    if (start > this.at) this.#readText(parent, start);
    const next = this.text.charCodeAt(start + 1);
    if (next === SLASH) this.#readEndTag(parent);
    else if (next !== EXCLAMATION_MARK && next !== QUESTION_MARK) this.#readStartTag();
    else if (this.take('<!--')) this.#addText(parent, 'comment', withLineFeeds(this.readComment()), start);
    else if (this.take('<![CDATA[')) {
      this.#addText(parent, 'cdata', withLineFeeds(this.readUntil(']]>', 'A CDATA section', start)), start);
    } else if (this.take('<?')) this.skipInstruction();
    else throw this.error('"<!" must start a comment or a CDATA section. As text, write "<" as &lt;.');
  }

  #readText(parent: XmlElement, end: number): void {
    const start = this.at;
    let value = this.text.slice(start, end);
    if (!this.#isPlain(start, end)) {
      const stray = value.indexOf(']]>');
      if (stray !== -1 && !this.isLenient)
        throw this.error('"]]>" ends no CDATA section. As text, write ]]&gt;.', start + stray);
      value = this.#entities.resolve(value, start, withLineFeeds);
    }
    this.at = end;
    this.#addText(parent, 'text', value, start);
  }

  /** Searches ahead in the whole text, which costs less than a search in each piece. */
  #isPlain(start: number, end: number): boolean {
    if (this.#plainUntil < start) {
      this.#plainUntil = Infinity;
      for (const search of this.#signs) {
        if (search.next < start) search.next = (this.text.indexOf(search.sign, start) + 1 || Infinity) - 1;
        this.#plainUntil = Math.min(this.#plainUntil, search.next);
      }
    }
    return end <= this.#plainUntil;
  }

  #addText(parent: XmlElement, kind: XmlText['kind'], value: string, start: number): void {
    adopt(parent, { kind, value, start, end: this.at });
  }

  #readStartTag(): XmlElement {
    const start = this.at++;
    const name = this.readName();
    if (name === '') throw this.error('A "<" starts no element. As text, write it as &lt;.', start);
    if (this.#open.length >= LIMITS.nesting) {
      throw this.error(`Elements are nested deeper than the limit of ${LIMITS.nesting} levels.`, start);
    }
    const isBare = this.text.charCodeAt(this.at) === GREATER_THAN;
    const attributes = isBare ? NONE : this.#readAttributes(name);
    const empty = this.text.charCodeAt(this.at) === SLASH && this.take('/>');
    if (!empty && this.text.charCodeAt(this.at++) !== GREATER_THAN)
      throw this.error(`The tag ${tag(name)} lacks its closing ">".`, start);
    const end = this.at;
    const element: XmlElement = {
      kind: 'element',
      name,
      attributes,
      children: NONE,
      start,
      end,
      contentStart: end,
      contentEnd: end,
    };
    if (empty) this.#complete(element);
    else this.#open.push(element);
    return element;
  }

  #readAttributes(element: string): XmlAttribute[] {
    let attributes: XmlAttribute[] = NONE;
    let names: Set<string> | undefined;
    for (;;) {
      const spaced = this.skipSpace();
      const start = this.at;
      const name = this.readName();
      if (name === '') return attributes;
      if (!spaced) throw this.error(`A space is missing before the attribute ${quote(name)}.`, start);
      if (attributes.length === MANY_ATTRIBUTES) names = new Set(attributes.map((other) => other.name));
      if (names ? names.has(name) : attributes.some((other) => other.name === name)) {
        throw this.error(`${tag(element)} has the attribute ${quote(name)} twice. Remove one.`, start);
      }
      names?.add(name);
      const value = this.#readAttributeValue(name, start);
      attributes = extended(attributes, { name, value, start, end: this.at });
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
    if (!/[<&\t\n\r]/.test(raw)) return raw;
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
    if (this.text.charCodeAt(this.at++) !== GREATER_THAN)
      throw this.error(`The tag ${tag(`/${name}`)} lacks its closing ">".`, start);
    element.contentEnd = start;
    element.end = this.at;
    this.#open.pop();
    this.#complete(element);
  }

  #complete(element: XmlElement): void {
    const parent = this.#open[this.#open.length - 1];
    if (!parent) return;
    if (!this.#consume?.(element, parent, this.#open)) adopt(parent, element);
    else if (parent.children[parent.children.length - 1]?.kind === 'text') parent.children.pop();
  }
}

/** Shared by all elements that have no attributes or no children, and never added to. */
const NONE: never[] = [];

/** An empty array that grows reserves 17 slots, and most of these hold one item. */
function extended<T>(items: T[], item: T): T[] {
  if (items === NONE) return [item];
  items.push(item);
  return items;
}

function adopt(parent: XmlElement, node: XmlNode): void {
  parent.children = extended(parent.children, node);
}

function tag(name: string): string {
  return `<${shorten(name, 60)}>`;
}

function withSpaces(text: string): string {
  return text.replace(/\r\n|[\t\n\r]/g, ' ');
}
