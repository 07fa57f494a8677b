import type { Entry, Segment } from '../../model/entry.ts';
import type { ParseError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import { codePointName, quote } from '../../model/wording.ts';
import { syntaxError } from '../conflicts.ts';
import type { EntryTaker, ParsedFile } from '../format.ts';
import { entryCollector } from '../entry-collector.ts';
import { type EntryOrGroup, RepeatedNames } from '../tree/repeats.ts';
import { JsonScanner, type JsonToken } from './scanner.ts';

export function readJson(text: string, take?: EntryTaker): ParsedFile {
  return new JsonReader(text, entryCollector(take)).read();
}

/** Goes from tokens straight to entries, without a tree in between. */
class JsonReader {
  readonly #scanner: JsonScanner;
  readonly #entries: Entry[];
  readonly #add: EntryTaker;
  readonly #repeats: RepeatedNames;
  #nearestKey: string | undefined;

  constructor(text: string, { entries, add }: ReturnType<typeof entryCollector>) {
    this.#entries = entries;
    this.#add = add;
    this.#repeats = new RepeatedNames(entries);
    this.#scanner = new JsonScanner(text, () =>
      this.#nearestKey === undefined ? '' : ` near ${quote(this.#nearestKey)}`,
    );
  }

  read(): ParsedFile {
    const scanner = this.#scanner;
    const token = scanner.next();
    if (token === 'end') return { entries: [] };
    if (token !== '{' && token !== '[')
      throw this.#unexpected(token, 'The file must hold an object or a list.');
    this.#readGroup(token, [], '');
    if (scanner.next() !== 'end') {
      throw scanner.error(
        'The file goes on after its outermost bracket closes',
        'Remove the rest, or a bracket that closes too early.',
      );
    }
    return { entries: this.#repeats.survivors(), overridden: this.#repeats.overridden };
  }

  #readGroup(opener: '{' | '[', parents: readonly Segment[], prefix: string): void {
    const scanner = this.#scanner;
    const start = scanner.start;
    if (parents.length >= LIMITS.nesting) {
      throw scanner.error(
        `Groups are nested deeper than the limit of ${LIMITS.nesting} levels`,
        'Flatten them.',
      );
    }
    const closer = opener === '{' ? '}' : ']';
    const members: EntryOrGroup[] = [];
    let holdsGroups = false;
    for (let token = scanner.next(); token !== closer;) {
      if (token === 'end')
        throw scanner.error(
          `The file ends with a "${opener}" still open`,
          `Add the missing "${closer}".`,
          start,
        );
      const offset = scanner.start;
      const name = opener === '{' ? this.#readName(token) : members.length;
      const key = prefix + String(name);
      this.#nearestKey = key;
      if (opener === '{') token = this.#skipColon(key);
      if (token === '{' || token === '[') {
        const firstEntry = this.#entries.length;
        this.#readGroup(token, [...parents, name], `${key}.`);
        members.push({ key, name, offset, firstEntry, endEntry: this.#entries.length });
        holdsGroups = true;
      } else {
        members.push(this.#readLeaf(token, key, offset, parents, name));
      }
      token = this.#skipComma(key, closer);
    }
    if (holdsGroups && opener === '{') this.#repeats.check(members);
  }

  #readName(token: JsonToken): string {
    if (token !== 'string') throw this.#unexpected(token, 'A key in double quotes must come here.');
    return this.#scanner.string();
  }

  #skipColon(key: string): JsonToken {
    const { end } = this.#scanner;
    if (this.#scanner.next() !== ':') throw this.#missing('A colon', key, end);
    return this.#scanner.next();
  }

  #readLeaf(
    token: JsonToken,
    key: string,
    offset: number,
    parents: readonly Segment[],
    name: Segment,
  ): Entry {
    const scanner = this.#scanner;
    const value = token === 'string' ? scanner.string() : this.#readLiteral(token);
    const opaque = token !== 'string' && value !== '';
    const entry = {
      key,
      value,
      offset,
      valueOffset: scanner.start,
      valueEnd: scanner.end,
      parents,
      name,
      opaque,
    };
    this.#add(entry, token === 'string' && !scanner.hasEscapes);
    return entry;
  }

  #readLiteral(token: JsonToken): string {
    const source = this.#scanner.source();
    if (!this.#scanner.isAtLiteral())
      throw this.#unexpected(token, 'A value must come here, with text in double quotes.');
    return source === 'null' ? '' : source;
  }

  /** Returns the token that starts the next member or ends the group. */
  #skipComma(key: string, closer: JsonToken): JsonToken {
    const scanner = this.#scanner;
    const { end } = scanner;
    const token = scanner.next();
    if (token === ',') return scanner.next();
    if (token === closer || token === 'end') return token;
    if (token === 'string' || token === '{' || token === '[') throw this.#missing('A comma', key, end);
    const cutsString = token === 'word' && scanner.text[end - 1] === '"';
    const hint = cutsString ? ' Inside text, write a double quote as \\".' : '';
    throw this.#unexpected(token, `A comma or "${closer}" must come here.${hint}`);
  }

  #missing(what: string, key: string, offset: number): ParseError {
    return syntaxError(this.#scanner.text, `${what} is missing after ${quote(key)}.`, offset);
  }

  #unexpected(token: JsonToken, remedy: string): ParseError {
    const scanner = this.#scanner;
    if (token === 'end') return scanner.error('The file ends too early', remedy);
    const source = token === 'string' ? scanner.string() : scanner.source();
    const invisible = token === 'word' && /^[\s\p{Cc}\p{Cf}]/u.test(source);
    const shown = invisible
      ? `The invisible character ${codePointName(source.codePointAt(0) ?? 0)}`
      : quote(source, 30);
    return scanner.error(`${shown} is unexpected`, invisible ? 'Remove it.' : remedy);
  }
}
