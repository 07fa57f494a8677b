import type { ParseError } from '../../model/errors.ts';
import { codePointName } from '../../model/wording.ts';
import { syntaxError } from '../conflicts.ts';
import { endOfMatch, NOT_FOUND } from '../sticky.ts';

/** A `word` is any other run of characters: a number, `true`, `false`, `null` or a mistake. */
export type JsonToken = '{' | '}' | '[' | ']' | ':' | ',' | 'string' | 'word' | 'end';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const SLASH = 0x2f;
const SPACE = 0x20;
const TAB = 0x09;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** All but a quote, a backslash and the control characters. */
const PLAIN_CHARACTERS = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const WORD = /[^\s{}[\]:,"/]+|[^]/y;
const LITERAL = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
const LINE_COMMENT = /\/\/[^\n\r]*/y;

/** The tokens of JSON, without white space and comments. It allocates nothing for a token. */
export class JsonScanner {
  readonly text: string;
  /** Where the latest token starts and ends. */
  start = 0;
  end = 0;
  /** Whether the latest string has any. */
  hasEscapes = false;
  readonly #whereabouts: () => string;

  /** `whereabouts` words the position for an error, such as ` near "cart.title"`. */
  constructor(text: string, whereabouts: () => string = () => '') {
    this.text = text;
    this.#whereabouts = whereabouts;
  }

  next(): JsonToken {
    const { text } = this;
    for (let at = this.end; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === SPACE || code === LINE_FEED || code === TAB || code === CARRIAGE_RETURN) continue;
      this.start = at;
      if (code === QUOTE) return this.#scanString();
      if (code !== SLASH || !this.#skipComment()) return this.#scanOther();
      at = this.end - 1;
    }
    this.start = this.end = text.length;
    return 'end';
  }

  /** The latest token as it is written. */
  source(): string {
    return this.text.slice(this.start, this.end);
  }

  /** Whether the latest token is a number, `true`, `false` or `null`. */
  isAtLiteral(): boolean {
    return LITERAL.test(this.source());
  }

  /** The latest string with its escapes undone. */
  string(): string {
    return this.hasEscapes
      ? (JSON.parse(this.source()) as string)
      : this.text.slice(this.start + 1, this.end - 1);
  }

  error(cause: string, remedy: string, offset = this.start): ParseError {
    return syntaxError(this.text, `${cause}${this.#whereabouts()}. ${remedy}`, offset);
  }

  #scanString(): JsonToken {
    const { text } = this;
    this.hasEscapes = false;
    for (let at = this.start + 1; ; at += 2) {
      at = endOfMatch(PLAIN_CHARACTERS, this.text, at);
      const code = text.charCodeAt(at);
      if (code === QUOTE) {
        this.end = at + 1;
        return 'string';
      }
      if (at === text.length || code === LINE_FEED || code === CARRIAGE_RETURN) break;
      if (code !== BACKSLASH) {
        const escape = JSON.stringify(text[at]).slice(1, -1);
        throw this.error(`A string holds the character ${codePointName(code)}`, `Write it as ${escape}.`, at);
      }
      this.#checkEscape(at);
    }
    throw this.error('A string is not closed', 'End it with a double quote, and write a line break as \\n.');
  }

  #checkEscape(at: number): void {
    this.hasEscapes = true;
    if (endOfMatch(ESCAPE, this.text, at) !== NOT_FOUND) return;
    throw this.error('A backslash starts no valid escape', 'Remove it, or write it as \\\\.', at);
  }

  #scanOther(): JsonToken {
    const character = this.text[this.start];
    switch (character) {
      case ':':
      case ',':
      case '{':
      case '}':
      case '[':
      case ']':
        this.end = this.start + 1;
        return character;
      default:
        this.end = endOfMatch(WORD, this.text, this.start);
        return 'word';
    }
  }

  #skipComment(): boolean {
    if (!this.text.startsWith('/*', this.start)) {
      this.end = endOfMatch(LINE_COMMENT, this.text, this.start);
      return this.end !== NOT_FOUND;
    }
    const closer = this.text.indexOf('*/', this.start + 2);
    if (closer === -1) throw this.error('A comment is not closed', 'End it with */.');
    this.end = closer + 2;
    return true;
  }
}
