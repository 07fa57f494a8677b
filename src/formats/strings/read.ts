import type { Entry } from '../../model/entry.ts';
import { codePointName, quote } from '../../model/wording.ts';
import { syntaxError } from '../conflicts.ts';
import { controlFor } from '../escapes.ts';
import { lineStop } from '../lines.ts';
import type { Span } from '../spans.ts';

/** The span runs from a comment directly above to one behind the semicolon. */
export interface StringsStatement extends Entry, Span {
  keyEnd: number;
}

const BARE_WORD = /[\w.$:/-]+/y;
const TRAILING_COMMENT = /[ \t]*(?:\/\/[^\r\n]*|\/\*[^*\r\n]*\*\/[ \t]*(?=[\r\n]|$))/y;

export function readStrings(text: string): StringsStatement[] {
  const statements: StringsStatement[] = [];
  // Some tools write the byte-order mark twice, and Foundation drops both.
  let at = text.startsWith('\ufeff') ? 1 : 0;

  /** Returns the last comment, unless a blank line follows it. */
  function skipSpace(): Span | undefined {
    let comment: Span | undefined;
    for (let lineEnds = 0; at < text.length;) {
      const code = text.charCodeAt(at);
      if (code <= 0x20 || code === 0x2028 || code === 0x2029) {
        if (code === 0x0a && ++lineEnds > 1) comment = undefined;
        at++;
      } else if (text.startsWith('//', at) || text.startsWith('/*', at)) {
        const end = text[at + 1] === '/' ? lineStop(text, at) : text.indexOf('*/', at + 2) + 2;
        if (end < at + 2) throw syntaxError(text, 'A comment is not closed. End it with */.', at);
        comment = { start: at, end };
        [at, lineEnds] = [end, 0];
      } else break;
    }
    return comment;
  }

  function readText(what: string): string {
    const start = at;
    const mark = text.charCodeAt(at);
    if (mark !== 0x22 && mark !== 0x27) {
      BARE_WORD.lastIndex = at;
      if (!BARE_WORD.test(text)) throw syntaxError(text, objectionAt(text, at, what), at);
      at = BARE_WORD.lastIndex;
      return text.slice(start, at);
    }
    let escaped = false;
    for (at++; text.charCodeAt(at) !== mark; at++) {
      if (at >= text.length)
        throw syntaxError(text, 'A string is not closed. End it with a double quote.', start);
      if (text.charCodeAt(at) !== 0x5c) continue;
      escaped = true;
      at++;
    }
    const raw = text.slice(start + 1, at++);
    return escaped ? unescape(raw) : raw;
  }

  /** Foundation stops at a brace or a semicolon where a key should be, which at the end loses nothing. */
  function isAtEnd(): boolean {
    const start = at;
    for (; text[at] === ';' || (isInBraces && text[at] === '}'); skipSpace()) at++;
    if (at >= text.length) return true;
    at = start;
    return false;
  }

  let lead = skipSpace();
  const isInBraces = text[at] === '{' && text.includes('}', text.lastIndexOf(';'));
  if (isInBraces) {
    at++;
    lead = skipSpace();
  }
  for (; !isAtEnd(); lead = skipSpace()) {
    const offset = at;
    const key = readText('A key');
    const keyEnd = at;
    let value = key;
    let valueOffset = keyEnd;
    let valueEnd = keyEnd;
    skipSpace();
    if (text[at] === '=') {
      at++;
      skipSpace();
      valueOffset = at;
      value = readText('A value');
      valueEnd = at;
      skipSpace();
    }
    if (text[at] !== ';') {
      const lacking = valueEnd === keyEnd ? '"="' : 'A semicolon';
      throw syntaxError(
        text,
        `${lacking} is missing after ${quote(key)}. Inside text, write a double quote as \\".`,
        valueEnd,
      );
    }
    TRAILING_COMMENT.lastIndex = ++at;
    if (TRAILING_COMMENT.test(text)) at = TRAILING_COMMENT.lastIndex;
    const comment =
      lead && text.slice(lead.start + 2, lead.end - (text[lead.start + 1] === '*' ? 2 : 0)).trim();
    statements.push({
      key,
      value,
      offset,
      valueOffset,
      valueEnd,
      comment,
      keyEnd,
      start: lead?.start ?? offset,
      end: at,
    });
  }
  return statements;
}

function objectionAt(text: string, at: number, what: string): string {
  const sign = text.charAt(at);
  if (sign === ';' && what === 'A key')
    return 'This semicolon is one too many, and the app reads nothing after it. Remove it.';
  return /[\s\p{Cf}]/u.test(sign)
    ? `The invisible character ${codePointName(sign.charCodeAt(0))} stands outside the quotes. Remove it.`
    : `${what} in straight double quotes must come here.`;
}

/** `\u` is read as it is meant, though Foundation knows only `\U`. The runtime reports it. */
function unescape(raw: string): string {
  return raw.replace(
    /\\(?:(?:U|u(?=[\da-fA-F]{4}))([\da-fA-F]{1,4})|([0-7]{1,3})|([^]))/g,
    (_, hex?: string, octal?: string, letter?: string) => {
      if (letter !== undefined) return letter === 'e' ? letter : (controlFor(letter) ?? letter);
      return String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal ?? '', 8));
    },
  );
}
