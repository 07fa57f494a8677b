import { endOfMatch, NOT_FOUND } from '../sticky.ts';
import { newMember, type YamlMember } from './nodes.ts';
import {
  endOfLine,
  endOfPlainLine,
  endOfQuoted,
  isLineEnd,
  isQuote,
  isSpaceOrLineEnd,
  skipLineEnd,
  skipSpaces,
  unquote,
} from './scalars.ts';

/** The standard allows 1024 characters. */
const LONGEST_KEY = 1000;
const DOCUMENT_MARKER = /(?:---|\.\.\.)(?:\s|$)/y;
const LAST_DOCUMENT_END = /\.\.\.[ \r\n]*$/y;

/** Thrown where only the `yaml` package, given the whole file, can tell what a text means. */
export class NeedsWholeFile extends Error {}

/** Moves through the lines of a block that are neither blank nor comments. */
export class LineCursor {
  readonly #text: string;
  /** Where the next key, dash or value starts. */
  at = 0;
  /** Its column, or -1 at the end of the text. */
  indent = 0;

  constructor(text: string) {
    this.#text = text;
  }

  moveToLine(firstLine: number): void {
    const text = this.#text;
    for (let line = firstLine; line < text.length;) {
      const start = skipSpaces(text, line);
      if (!isLineEnd(text, start) && text[start] !== '#') {
        if (text[start] === '\t') throw new NeedsWholeFile();
        if (start === line && endOfMatch(DOCUMENT_MARKER, text, start) !== NOT_FOUND) {
          if (endOfMatch(LAST_DOCUMENT_END, text, start) === NOT_FOUND) throw new NeedsWholeFile();
          break;
        }
        this.at = start;
        this.indent = start - line;
        return;
      }
      line = skipLineEnd(text, endOfLine(text, start));
    }
    this.at = text.length;
    this.indent = -1;
  }

  /** Moves on if no more than a comment follows on this line, and says whether it did. */
  leaveLine(from: number): boolean {
    const text = this.#text;
    let end = skipSpaces(text, from);
    if (!isLineEnd(text, end)) {
      if (end === from || text[end] !== '#') return false;
      end = endOfLine(text, end);
    }
    this.moveToLine(skipLineEnd(text, end));
    return true;
  }

  isAtDash(): boolean {
    return this.#text[this.at] === '-' && isSpaceOrLineEnd(this.#text, this.at + 1);
  }

  /** The member whose key stands here, as yet without a value. */
  keyHere(): YamlMember | undefined {
    const text = this.#text;
    const start = this.at;
    const isQuoted = isQuote(text[start]);
    let end = isQuoted ? endOfQuoted(text, start) : endOfPlainLine(text, start);
    if (end === NOT_FOUND) return undefined;
    const colon = skipSpaces(text, end);
    if (text[colon] !== ':' || !isSpaceOrLineEnd(text, colon + 1) || colon - start > LONGEST_KEY)
      return undefined;
    while (text[end - 1] === ' ') end--;
    const source = text.slice(start, end);
    if (isQuoted && source.includes('\n')) return undefined;
    const name = isQuoted ? unquote(source) : source;
    return name === undefined ? undefined : newMember(name, start, end, colon + 1);
  }
}
