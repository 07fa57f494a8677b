import type { ParseError } from '../../model/errors.ts';
import { syntaxError } from '../conflicts.ts';

/** A position in an XML text, with the steps that tags and the DOCTYPE have in common. */
export class Cursor {
  readonly text: string;
  readonly isLenient: boolean;
  at = 0;

  constructor(text: string, isLenient: boolean) {
    this.text = text;
    this.isLenient = isLenient;
  }

  error(message: string, offset = this.at): ParseError {
    return syntaxError(this.text, message, offset);
  }

  /** Steps over `word` if it comes next. */
  take(word: string): boolean {
    if (!this.text.startsWith(word, this.at)) return false;
    this.at += word.length;
    return true;
  }

  /** Returns whether there was any. */
  skipSpace(): boolean {
    const start = this.at;
    while (isSpace(this.text.charCodeAt(this.at))) this.at++;
    return this.at > start;
  }

  /** Empty when no name comes next. */
  readName(): string {
    const { text, at: start } = this;
    if (!startsName(text.charCodeAt(start))) return '';
    let end = start + 1;
    while (continuesName(text.charCodeAt(end))) end++;
    this.at = end;
    return text.slice(start, end);
  }

  /** The text up to `closer`, which is stepped over. */
  readUntil(closer: string, what: string, start: number): string {
    const end = this.text.indexOf(closer, this.at);
    if (end === -1) throw this.error(`${what} is never closed. End it with ${closer}.`, start);
    const content = this.text.slice(this.at, end);
    this.at = end + closer.length;
    return content;
  }

  /** What stands between the quotes that come next, if any do. */
  readQuoted(): string | undefined {
    const mark = this.text[this.at];
    return mark === '"' || mark === "'" ? this.readUntil(mark, 'A quoted value', this.at++) : undefined;
  }

  /** Call it after `<!--`. */
  readComment(): string {
    const start = this.at;
    const content = this.readUntil('-->', 'A comment', start - '<!--'.length);
    const dashes = this.text.indexOf('--', start);
    if (dashes < start + content.length && !this.isLenient) {
      throw this.error('A comment cannot contain "--". Put a space between the hyphens.', dashes);
    }
    return content;
  }

  /** Call it after `<?`. */
  skipInstruction(): void {
    const start = this.at - '<?'.length;
    const target = this.readName();
    if (target === '') throw this.error('A name must follow "<?". As text, write "<" as &lt;.', start);
    if (start > 0 && !this.isLenient && target.toLowerCase() === 'xml') {
      throw this.error('The XML declaration must come first. Remove what stands before it.', start);
    }
    this.readUntil('?>', 'A processing instruction', start);
  }
}

function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d;
}

/** Letters, `_` and `:`. Beyond Latin-1 it is more lenient than the standard. */
function startsName(code: number): boolean {
  return (
    (code >= 0x61 && code <= 0x7a) ||
    (code >= 0x41 && code <= 0x5a) ||
    code === 0x5f ||
    code === 0x3a ||
    code >= 0xc0
  );
}

/** Also digits, `-`, `.` and the middle dot. */
function continuesName(code: number): boolean {
  return (
    startsName(code) || (code >= 0x30 && code <= 0x39) || code === 0x2d || code === 0x2e || code === 0xb7
  );
}
