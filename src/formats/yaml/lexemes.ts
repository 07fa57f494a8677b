import { CST, Lexer } from 'yaml';

const END_OF_VALUE = /[ \t]*(?:#[^\n]*)?(?:\r?\n|$)/y;
/** Each such text costs one more pass over the file. */
const MOST_OUTDENTED = 100;
const MARKS: readonly string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];

/**
 * The lexemes of a file in which the lines of a quoted text may have any indentation. The standard forbids that and the
 * `yaml` package follows it, but Ruby, Python and js-yaml read such files. Nothing if the file has no such text.
 */
export function lenientLexemes(text: string): string[] | undefined {
  let joined = text;
  for (let round = 0; round <= MOST_OUTDENTED; round++) {
    const lexed = lexUpToOutdented(joined, text);
    if (Array.isArray(lexed)) return round > 0 ? lexed : undefined;
    const { start, end } = lexed;
    joined = joined.slice(0, start) + joined.slice(start, end).replace(/[\r\n]/g, ' ') + joined.slice(end);
  }
  return undefined;
}

/** `joined` is `text` with the outdented texts that are known so far on one line each. */
function lexUpToOutdented(joined: string, text: string): string[] | { start: number; end: number } {
  const lexemes: string[] = [];
  let start = 0;
  for (const lexeme of new Lexer().lex(joined)) {
    if (MARKS.includes(lexeme)) {
      lexemes.push(lexeme);
      continue;
    }
    const end = lexemes.at(-1) === CST.SCALAR ? undefined : endOfQuotedValue(joined, start);
    if (end !== undefined && end > start + lexeme.length) return { start, end };
    lexemes.push(text.slice(start, (start += lexeme.length)));
  }
  return lexemes;
}

function endOfQuotedValue(text: string, start: number): number | undefined {
  const quote = text[start];
  if (quote !== '"' && quote !== "'") return undefined;
  for (let at = start + 1; at < text.length; at++) {
    const isEscape = quote === '"' ? text[at] === '\\' : text.startsWith("''", at);
    if (isEscape) at++;
    else if (text[at] === quote) {
      END_OF_VALUE.lastIndex = at + 1;
      return END_OF_VALUE.test(text) ? at + 1 : undefined;
    }
  }
  return undefined;
}
