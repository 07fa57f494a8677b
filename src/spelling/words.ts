import { TYPE } from '@formatjs/icu-messageformat-parser';
import { choiceSyntaxOf, type Dialect, dialectOfMessage } from '../messages/dialect.ts';
import { piecesOf } from '../messages/pieces.ts';
import { grammarOf } from '../messages/syntaxes/icu-grammar.ts';
import { elementsIn } from '../messages/syntaxes/icu-parse.ts';

const CHUNK = /[\p{L}\p{M}\p{N}_](?:[\p{L}\p{M}\p{N}_]|['’./\\@](?=[\p{L}\p{N}])){0,9999}/gu;

/** The words that a dictionary could know: no abbreviation in capitals, no name of code, no file name. */
export function wordsIn(text: string): { word: string; start: number; end: number }[] {
  return Array.from(text.matchAll(CHUNK), ({ 0: word, index }) => ({
    word,
    start: index,
    end: index + word.length,
  })).filter(({ word }) => word.length > 1 && word.length < 100 && !/[\p{N}_./\\@]|.\p{Lu}/u.test(word));
}

/** The text with spaces in place of placeholders, markup and protected terms, so that offsets stay. */
export function proseOf(text: string, dialect: Dialect, terms: readonly string[]): string {
  const blank = (length: number) => ' '.repeat(length);
  const prose = piecesOf(text, dialect, terms)
    .map((piece) => (typeof piece === 'string' ? piece : blank(piece.raw.length)))
    .join('');
  const choiceSyntax = choiceSyntaxOf(dialect);
  if (!choiceSyntax) return prose;
  const elements = grammarOf(choiceSyntax).parse(text);
  // Where only a few messages of a set have choices, the others need not fit their grammar.
  if (!Array.isArray(elements) && !choiceSyntaxOf(dialectOfMessage(dialect, { text }))) return prose;
  let result = '';
  for (const { type, location } of elementsIn(elements)) {
    if (type === TYPE.literal && location)
      result +=
        blank(Math.max(location.start.offset - result.length, 0)) +
        prose.slice(location.start.offset, location.end.offset);
  }
  return result;
}
