import {
  type MessageFormatElement,
  type PluralOrSelectOption,
  TYPE,
} from '@formatjs/icu-messageformat-parser';
import { LIMITS } from '../../model/limits.ts';
import { quote } from '../../model/wording.ts';
import { PLURAL_CATEGORIES } from '../../plurals/cldr.ts';
import { EXACT_FORMS } from '../../plurals/flutter.ts';
import type { Range } from '../range.ts';
import type { Flaw } from '../syntax.ts';
import { matchAt, parsedOrFlaw, Unparsable } from './parsing.ts';

/** How a generator, with its options, reads messages. */
export interface FlutterReading {
  /** `pairs`: any two apostrophes quote. `braces`: only `'{'`, `'}'` and `''` do, and only beside a choice. */
  quoting: 'none' | 'pairs' | 'braces';
  /** Whether a brace that starts no argument is text. */
  isRelaxed: boolean;
  /** What a flaw does, as a sentence. */
  ifFlawed: string;
}

export interface FlutterMessage {
  /** In ICU's terms. `=1` and `one` are one form, which stands under both names. */
  elements: MessageFormatElement[];
  /** The names of the plural forms that a later one replaces. */
  overridden: Range[];
}

const NAME = /[a-z_|][\w|]*/iy;
const CASE = /\d+|[\w|]+/y;
const PLURAL_CASE = /=\s*\d+|[\w|]+/y;
const SPACE = /\s*/y;
const PROSE = /[^{}']+/y;
const ARGUMENT_START = /\{\s*[a-z_]\w*\s*(?:\}|,\s*(?:plural|select|date|time)\b)/iy;
const CHOICE = /,\s{0,9}(?:plural|select)\s{0,9},/;
const KEYWORDS = ['plural', 'select', 'date', 'time'];

export function parseFlutter(text: string, reading: FlutterReading): FlutterMessage | Flaw {
  return parsedOrFlaw(() => new FlutterParser(text, reading).read());
}

class FlutterParser {
  readonly #text: string;
  readonly #reading: FlutterReading;
  readonly #quoted: RegExp | undefined;
  readonly #overridden: Range[] = [];
  #at = 0;

  constructor(text: string, reading: FlutterReading) {
    this.#text = text;
    this.#reading = reading;
    if (reading.quoting === 'pairs') this.#quoted = /'[^']*'/y;
    if (reading.quoting === 'braces' && CHOICE.test(text)) this.#quoted = /'[{}]?'/y;
  }

  read(): FlutterMessage {
    return { elements: this.#readMessage(0), overridden: this.#overridden };
  }

  #readMessage(depth: number): MessageFormatElement[] {
    const elements: MessageFormatElement[] = [];
    for (;;) {
      const start = this.#at;
      const value = this.#readProse(depth);
      if (value !== '') elements.push({ type: TYPE.literal, value, location: this.#locationFrom(start) });
      if (this.#text[this.#at] !== '{') return elements;
      elements.push(this.#readArgument(depth));
    }
  }

  #readProse(depth: number): string {
    for (let prose = ''; ;) {
      prose += this.#take(PROSE);
      const sign = this.#text[this.#at];
      if (sign === "'") {
        prose += this.#readApostrophe();
        continue;
      }
      if (sign === undefined || (sign === '}' && depth > 0)) return prose;
      ARGUMENT_START.lastIndex = this.#at;
      if (sign === '{' && (!this.#reading.isRelaxed || ARGUMENT_START.test(this.#text))) return prose;
      if (!this.#reading.isRelaxed) {
        const reason = 'A "}" closes nothing. The text would end there, or the build would fail.';
        throw new Unparsable({ reason, offset: this.#at });
      }
      prose += sign;
      this.#at++;
    }
  }

  #readApostrophe(): string {
    const start = this.#at;
    const quoted = this.#quoted ? this.#take(this.#quoted) : '';
    if (quoted === "''") return "'";
    if (this.#reading.quoting === 'pairs') {
      if (quoted === '') throw this.#rejection('With use-escaping, an apostrophe is written twice.', 1, "''");
      // Two quoted parts that touch are one, with an apostrophe between them.
      if (start > 1 && this.#text[start - 1] === "'") return quoted.slice(0, -1);
    }
    if (quoted !== '') return quoted.slice(1, -1);
    this.#at++;
    return "'";
  }

  #readArgument(depth: number): MessageFormatElement {
    const start = this.#at;
    if (depth * 2 >= LIMITS.messageNesting)
      throw this.#rejection(`Braces are nested deeper than the limit of ${LIMITS.messageNesting} levels.`);
    this.#at++;
    const value = this.#token(NAME);
    if (value !== '' && this.#skip('}'))
      return { type: TYPE.argument, value, location: this.#locationFrom(start) };
    if (value === '' || !this.#skip(',')) {
      const isClosed = this.#text.includes('}', start);
      this.#at = start;
      throw this.#rejection(isClosed ? 'A placeholder is not of the form {name}.' : 'A "{" is not closed.');
    }
    const type = this.#token(NAME);
    if (!KEYWORDS.includes(type)) {
      this.#at -= type.length;
      throw this.#rejection('Flutter knows only the types plural, select, date and time.', type.length);
    }
    if (type === 'date' || type === 'time') {
      if (![',', ':', ':'].every((sign) => this.#skip(sign)) || this.#token(NAME) === '' || !this.#skip('}'))
        throw this.#rejection(`A ${type} is not of the form {name, ${type}, ::format}.`);
      return { type: TYPE[type], value, location: this.#locationFrom(start) };
    }
    if (!this.#skip(',')) throw this.#rejection(`A comma must follow ${quote(type)}.`);
    const options = this.#readOptions(type === 'plural', start, depth);
    const choice = { value, options, location: this.#locationFrom(start) };
    return type === 'plural'
      ? { ...choice, type: TYPE.plural, offset: 0, pluralType: 'cardinal' }
      : { ...choice, type: TYPE.select };
  }

  #readOptions(isPlural: boolean, start: number, depth: number): Record<string, PluralOrSelectOption> {
    const options = new Map<string, PluralOrSelectOption>();
    const places = new Map<string, Range>();
    while (!this.#skip('}')) {
      const place = { start: this.#at, end: this.#at };
      const names = this.#readCase(isPlural, start);
      place.end = this.#at;
      if (!this.#skip('{')) throw this.#rejection('A "{" must follow the name of a form.');
      const option = { value: this.#readMessage(depth + 1) };
      if (!this.#skip('}')) throw this.#unclosed(start);
      const [name = ''] = names;
      const earlier = places.get(name);
      if (earlier && isPlural) this.#overridden.push(earlier);
      places.set(name, place);
      for (const one of names) options.set(one, option);
    }
    if (options.has('other')) return Object.fromEntries(options);
    this.#at = start;
    throw this.#rejection('The form "other" is missing.');
  }

  /** All names of the form that starts here. */
  #readCase(isPlural: boolean, choiceStart: number): string[] {
    if (this.#at === this.#text.length) throw this.#unclosed(choiceStart);
    const written = this.#take(isPlural ? PLURAL_CASE : CASE);
    const name = written.replace(/\s/g, '');
    const twins = isPlural ? [...EXACT_FORMS].find((pair) => pair.includes(name)) : undefined;
    if (twins) return twins;
    const isKnown = isPlural
      ? PLURAL_CATEGORIES.some((category) => category === name)
      : name !== '' && (this.#reading.quoting === 'braces' || !KEYWORDS.includes(name));
    if (isKnown) return [name];
    this.#at -= written.length;
    if (name === '') throw this.#rejection('The name of a form, or a "}", must come here.');
    throw this.#rejection(
      isPlural
        ? 'Flutter knows only the plural forms =0, =1, =2, zero, one, two, few, many and other.'
        : `The keyword ${quote(name)} cannot name a case.`,
      written.length,
    );
  }

  #take(sticky: RegExp): string {
    const found = matchAt(sticky, this.#text, this.#at)?.[0] ?? '';
    this.#at += found.length;
    return found;
  }

  #token(sticky: RegExp): string {
    this.#take(SPACE);
    return this.#take(sticky);
  }

  #skip(sign: string): boolean {
    this.#take(SPACE);
    const isThere = this.#text[this.#at] === sign;
    if (isThere) this.#at++;
    return isThere;
  }

  #locationFrom(start: number) {
    return { start: { offset: start, line: 1, column: 1 }, end: { offset: this.#at, line: 1, column: 1 } };
  }

  #unclosed(start: number): Unparsable {
    this.#at = start;
    return this.#rejection('A "{" is not closed.');
  }

  #rejection(cause: string, length = 1, repair?: string): Unparsable {
    const offset = Math.min(this.#at, this.#text.length - 1);
    const reason = `${cause} ${this.#reading.ifFlawed}`;
    return new Unparsable({ reason, offset, length: Math.max(length, 1), repair });
  }
}
