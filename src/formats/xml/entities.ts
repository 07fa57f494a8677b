import { LIMITS } from '../../model/limits.ts';
import { count, quote } from '../../model/wording.ts';
import type { Cursor } from './cursor.ts';

const PREDEFINED = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

const REFERENCE = /&(#\d+|#x[\da-fA-F]+|[^\s&;#<>"']+);/y;

type Normalise = (literal: string) => string;

/** The entities of one file. Nothing external is ever read. */
export class Entities {
  readonly #cursor: Cursor;
  /** An external entity has no text. */
  readonly #declared = new Map<string, string | undefined>();
  #expanded = 0;

  constructor(cursor: Cursor) {
    this.#cursor = cursor;
  }

  /** The first declaration of a name counts. Its character references are resolved at once, as XML asks. */
  declare(name: string, literal: string | undefined, offset: number): void {
    if (this.#declared.has(name)) return;
    const text = literal?.replace(/&(#\d+|#x[\da-fA-F]+);/g, (_, code: string) =>
      this.#character(code, offset),
    );
    this.#declared.set(name, text);
  }

  /** Resolves the references in `raw`, which stands at `offset`, and normalises the text between them. */
  resolve(raw: string, offset: number, normalise: Normalise, depth = 0): string {
    let result = '';
    let done = 0;
    for (let at = raw.indexOf('&'); at !== -1; at = raw.indexOf('&', done)) {
      // A fault inside an entity is shown where the entity is used.
      const place = depth === 0 ? offset + at : offset;
      REFERENCE.lastIndex = at;
      const name = REFERENCE.exec(raw)?.[1];
      if (name === undefined) throw this.#cursor.error('A "&" starts no entity. Write it as &amp;.', place);
      result += normalise(raw.slice(done, at));
      result += name.startsWith('#')
        ? this.#character(name, place)
        : (PREDEFINED.get(name) ??
          this.resolve(this.#textOf(name, place, depth), place, normalise, depth + 1));
      done = at + name.length + 2;
    }
    return result + normalise(raw.slice(done));
  }

  #character(reference: string, offset: number): string {
    const code = Number(`0${reference.slice(1)}`);
    if (isXmlCharacter(code) || (code < 0x20 && this.#cursor.isLenient)) return String.fromCodePoint(code);
    throw this.#cursor.error(
      `${quote(`&${reference};`)} is no character that XML allows. Remove it.`,
      offset,
    );
  }

  #textOf(name: string, offset: number, depth: number): string {
    const refusal = (reason: string) =>
      this.#cursor.error(`The entity ${quote(`&${name};`)} ${reason}`, offset);
    const text = this.#declared.get(name);
    if (!this.#declared.has(name))
      throw refusal('is not declared. Write the character itself, or "&" as &amp;.');
    if (text === undefined) throw refusal('is external, and is never read. Write its text in its place.');
    if (text.includes('<')) throw refusal('holds markup. Write the markup in its place.');
    if (depth >= LIMITS.xmlEntityNesting) {
      throw refusal(
        `refers to itself, or passes the limit of ${LIMITS.xmlEntityNesting} levels of entities.`,
      );
    }
    this.#expanded += text.length;
    if (this.#expanded > LIMITS.xmlEntityCharacters) {
      throw refusal(`passes the limit of ${count(LIMITS.xmlEntityCharacters, 'character')} from entities.`);
    }
    return text;
  }
}

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x09 || code === 0x0a || code === 0x0d;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}
