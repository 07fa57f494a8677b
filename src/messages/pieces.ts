import { strftimeFieldsIn } from './date-patterns.ts';
import type { Dialect } from './dialect.ts';
import { tagsIn } from './markup.ts';
import { placeholdersOf } from './placeholders.ts';
import { blankedOut, type Range, replaceRanges } from './range.ts';
import type { Placeholder } from './syntax.ts';
import { templatePartsIn } from './templates.ts';

/** A part of a message that is not prose. */
export interface FixedPart {
  raw: string;
  placeholder?: Placeholder | undefined;
  /** For a tag that encloses text. */
  tag?: { name: string; closes: boolean } | undefined;
  /** The number to show in place of a count, so that a translation inflects for it. */
  sample?: number;
}

export type Piece = string | FixedPart;

export type FixedSpan = Range & Omit<FixedPart, 'raw'>;

/** Line ends, entities, escaped signs, addresses and pipes. */
const FIXED =
  /[ \t]{0,9}[\r\n][ \t\r\n]*|\t+|\\n|&#?\w{1,20};|%%|\{\{|\}\}|\bhttps?:\/\/[^\s<>"]{0,999}[\w/]|[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,9}|\|+/g;

/** What HTML does not show. No match passes another opener, so that many unclosed ones take linear time. */
const UNSHOWN = /<!--(?:(?!<!--)[^]){0,50000}?-->|<(style|script)\b(?:(?!<\1)[^]){0,50000}?<\/\1>/gi;

/** Splits a message into its prose and all that must stay as it is. */
export function piecesOf(
  text: string,
  dialect: Dialect,
  terms: readonly string[],
  others: readonly FixedSpan[] = [],
): Piece[] {
  const code = templatePartsIn(text);
  // The signs in a template's code end no tag, and those of a statement start no placeholder.
  const markup = replaceRanges(text, code, ({ start, end }) =>
    text.slice(start, end).replace(/[<>"']/g, ' '),
  );
  const statements = code.filter(({ isStatement }) => isStatement);
  const message = blankedOut(text, statements);
  const spans: FixedSpan[] = [
    ...tagsIn(markup).map(({ start, end, name, kind }) => ({
      start,
      end,
      tag: kind === 'single' ? undefined : { name, closes: kind === 'close' },
    })),
    ...placeholdersOf(message, dialect).map((placeholder) => ({
      start: placeholder.start,
      end: placeholder.end,
      placeholder,
    })),
    ...code.map(({ start, end }) => ({ start, end })),
    ...strftimeFieldsIn(text),
    ...[...text.matchAll(FIXED), ...markup.matchAll(UNSHOWN)].map(({ 0: whole, index }) => ({
      start: index,
      end: index + whole.length,
    })),
    ...terms.flatMap((term) => occurrences(text, term)),
    ...others,
  ];
  const pieces: Piece[] = [];
  let at = 0;
  for (const { start, end, ...rest } of spans.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = pieces.at(-1);
    if (start >= at) pieces.push(text.slice(at, start), { raw: text.slice(start, end), ...rest });
    else if (end > at && typeof last === 'object') last.raw += text.slice(at, end);
    at = Math.max(at, end);
  }
  return [...pieces, text.slice(at)].filter((piece) => piece !== '');
}

function occurrences(text: string, term: string): Range[] {
  const found: Range[] = [];
  for (let start = text.indexOf(term); start !== -1; start = text.indexOf(term, start + term.length))
    found.push({ start, end: start + term.length });
  return found;
}

export function joined(pieces: readonly Piece[]): string {
  return pieces.map((piece) => (typeof piece === 'string' ? piece : piece.raw)).join('');
}
