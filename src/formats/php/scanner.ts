import type { ParseError } from '../../model/errors.ts';
import { shorten } from '../../model/wording.ts';
import { syntaxError } from '../conflicts.ts';
import { controlFor, decodeByteEscapes } from '../escapes.ts';
import { endOfMatch, NOT_FOUND } from '../sticky.ts';

/** A `template` is a string that needs PHP to run. A `word` is a name, variable or number. */
export type PhpToken =
  | 'string'
  | 'template'
  | 'word'
  | 'mark'
  | 'end'
  | '['
  | ']'
  | '('
  | ')'
  | '{'
  | '}'
  | ','
  | ';'
  | '.'
  | '=>';

const WORD = /\d[\w.]*|[$\w\\\u0080-\uffff]+/y;
const LINE_COMMENT = /[^\r\n]*?(?=\?>|[\r\n]|$)/y;
const HEREDOC = /<<<[ \t]*(["']?)([A-Za-z_]\w*)\1(?:\r\n?|\n)/y;
const FIRST_WORD = /(?:\r\n?|\n)([ \t]*)(\w+)/g;
const VARIABLE = /\\[^]|(\$[A-Za-z_{\u0080-\uffff]|\{\$)/g;
const CODE_POINT = /\\u\{(\w*\}?)|\\[^]/g;
const ESCAPE = /((?:\\(?:x[\da-fA-F]{1,2}|[0-7]{1,3})){1,99999})|\\u\{([\da-fA-F]{1,6})\}|\\([efnrtv\\$"])/g;

/** The tokens of PHP, as far as finding and reading an array takes. Nothing is run. */
export class PhpScanner {
  readonly text: string;
  token: PhpToken = 'end';
  start = 0;
  end: number;
  /** Where the token before this one ends. */
  previousEnd = 0;
  /** The text of a `string`. */
  value = '';
  /** Whether the file has more than arrays and plain strings, which are all that the scanner can vouch for. */
  hasMetCode = false;

  constructor(text: string, from: number) {
    this.text = text;
    this.end = from;
  }

  next(): PhpToken {
    this.previousEnd = this.end;
    this.start = this.#skipSpace(this.end);
    this.token = this.#scan();
    return this.token;
  }

  source(): string {
    return this.text.slice(this.start, this.end);
  }

  error(message: string, offset = this.start): ParseError {
    return syntaxError(this.text, message, offset);
  }

  #skipSpace(from: number): number {
    const { text } = this;
    for (let at = from; ;) {
      const code = text.charCodeAt(at);
      if (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09) at++;
      else if (code < 0x20 || code === 0x7f)
        throw this.error('PHP allows no control character outside a string. Remove it.', at);
      else if (code === 0x23 && text[at + 1] === '[') return at;
      else if (code === 0x23 || (code === 0x2f && text[at + 1] === '/'))
        at = endOfMatch(LINE_COMMENT, this.text, at);
      else if (code === 0x2f && text[at + 1] === '*') {
        const close = text.indexOf('*/', at + 2);
        if (close === -1) throw this.error('A comment is not closed. End it with */.', at);
        at = close + 2;
      } else return at;
    }
  }

  #scan(): PhpToken {
    const { text, start } = this;
    const character = text[start];
    this.end = start + 1;
    switch (character) {
      case undefined:
        this.end = start;
        return 'end';
      case "'":
      case '"':
      case '`':
        return this.#scanQuoted(character);
      case '[':
      case ']':
      case '(':
      case ')':
      case '{':
      case '}':
      case ',':
      case ';':
      case '.':
        return character;
    }
    if (text.startsWith('=>', start)) return this.#until(start + 2, '=>');
    if (text.startsWith('?>', start)) return this.#until(text.length, ';');
    HEREDOC.lastIndex = start;
    const heredoc = character === '<' ? HEREDOC.exec(text) : null;
    if (heredoc) return this.#scanHeredoc(heredoc[1] === "'", heredoc[2] ?? '', HEREDOC.lastIndex);
    const wordEnd = endOfMatch(WORD, this.text, start);
    return wordEnd === NOT_FOUND ? 'mark' : this.#until(wordEnd, 'word');
  }

  #scanQuoted(mark: string): PhpToken {
    const { text, start } = this;
    const closer = mark.charCodeAt(0);
    let at = start + 1;
    let isPlain = true;
    for (let code = text.charCodeAt(at); code !== closer; code = text.charCodeAt(++at)) {
      if (at >= text.length) throw this.error(`A string is not closed. End it with ${mark}.`);
      if (code === 0x5c) at++;
      else if (code !== 0x24) continue;
      // Quotes may come again inside `{$list["key"]}`.
      else if (mark === '"' && text[at - 1] === '{' && text[at - 2] !== '\\')
        at = endOfMatch(/[^{}\n]*/y, this.text, at) - 1;
      isPlain = false;
    }
    this.end = at + 1;
    this.value = text.slice(start + 1, at);
    if (mark === '`') return 'template';
    if (isPlain) return 'string';
    if (mark === '"') return this.#interpret(true);
    this.value = this.value.replace(/\\([\\'])/g, '$1');
    return 'string';
  }

  #scanHeredoc(isRaw: boolean, label: string, bodyStart: number): PhpToken {
    FIRST_WORD.lastIndex = bodyStart - 1;
    let found = FIRST_WORD.exec(this.text);
    while (found && found[2] !== label) found = FIRST_WORD.exec(this.text);
    if (!found)
      throw this.error(`A heredoc is not closed. End it with a line that starts with ${shorten(label, 60)}.`);
    this.end = FIRST_WORD.lastIndex;
    const indent = found[1]?.length ?? 0;
    const body = this.text.slice(bodyStart, Math.max(found.index, bodyStart));
    const isShallow = (line: string) => /\S/.test(line.slice(0, indent));
    // Code between braces may stand anywhere.
    if ((isRaw || !body.includes('{')) && body.split(/[\r\n]/).some(isShallow))
      throw this.error('A line of this heredoc is indented less than its end. Indent it as far.');
    this.value = body.replace(/(?<=^|[\r\n])[ \t]+/g, (spaces) => spaces.slice(indent));
    return isRaw ? 'string' : this.#interpret(false);
  }

  #interpret(inQuotes: boolean): PhpToken {
    for (const [, variable] of this.value.matchAll(VARIABLE)) if (variable) return 'template';
    for (const [, rest] of this.value.matchAll(CODE_POINT)) {
      if (rest !== undefined && !(/^[\da-f]+\}$/i.test(rest) && parseInt(rest, 16) <= 0x10ffff))
        throw this.error('"\\u{" must go on with a code point and "}". As text, write "\\\\u{".');
    }
    this.value = this.value.replace(ESCAPE, (whole, bytes?: string, code?: string, letter?: string) => {
      if (bytes) return decodeByteEscapes(bytes);
      if (letter) return letter === '"' && !inQuotes ? whole : (controlFor(letter) ?? letter);
      return String.fromCodePoint(Math.min(parseInt(code ?? '', 16), 0x10ffff));
    });
    return 'string';
  }

  #until(end: number, token: PhpToken): PhpToken {
    this.end = end;
    return token;
  }
}
