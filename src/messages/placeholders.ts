import type { Dialect, SyntaxName } from '../model/dialect.ts';
import { type Placeholder, SHOWN_AS_WRITTEN, type Syntax } from './syntax.ts';
import { braces, dotnet, i18next, python, vue } from './syntaxes/braces.ts';
import { laravel, rails, symfony, xliff } from './syntaxes/frameworks.ts';
import { icu } from './syntaxes/icu.ts';
import { printf } from './syntaxes/printf.ts';

/** Where two claim the same text, the earlier one has it. */
export const SYNTAXES: Record<SyntaxName, Syntax> = {
  xliff,
  icu,
  i18next,
  rails,
  symfony,
  'vue-i18n': vue,
  python,
  dotnet,
  braces,
  printf,
  laravel,
};

const LONGEST_MARKED = 200;

/** In the order of the text. `known` holds the placeholders of the source that it translates. */
export function placeholdersOf(
  text: string,
  { syntaxes, markers }: Dialect,
  known: readonly Placeholder[] = [],
): Placeholder[] {
  let found: Placeholder[] = [];
  let rest = text;
  const claim = (more: Placeholder[], isLast: boolean) => {
    if (more.length === 0) return;
    found = found.length === 0 ? more : found.concat(more).sort((a, b) => a.start - b.start);
    if (!isLast) rest = replaceRanges(rest, more, ({ start, end }) => ' '.repeat(end - start));
  };
  for (const name of syntaxes)
    claim(SYNTAXES[name].scan(rest, known), markers.length === 0 && name === syntaxes.at(-1));
  for (const marker of markers) claim(marked(rest, marker), false);
  return found;
}

/** The ranges are in order and do not overlap. */
export function replaceRanges<R extends { start: number; end: number }>(
  text: string,
  ranges: readonly R[],
  replace: (range: R) => string,
): string {
  let [result, at] = ['', 0];
  for (const range of ranges) {
    result += text.slice(at, range.start) + replace(range);
    at = range.end;
  }
  return result + text.slice(at);
}

function marked(text: string, { start: opener, end: closer }: Dialect['markers'][number]): Placeholder[] {
  const found: Placeholder[] = [];
  for (let start = text.indexOf(opener); start !== -1;) {
    const from = start + opener.length;
    const length = text.slice(from, from + LONGEST_MARKED).indexOf(closer);
    const end = from + length + closer.length;
    const whole = text.slice(start, end);
    // Between two equal signs there may be prose: "5% or 10%".
    const isMarked = length > 0 && !(opener === closer && /\s/.test(whole));
    if (isMarked) found.push({ syntax: 'marker', start, end, text: whole, name: whole });
    start = text.indexOf(opener, isMarked ? end : from);
  }
  return found;
}

export function consequenceOf({ syntax }: Placeholder): string {
  return syntax === 'marker' ? SHOWN_AS_WRITTEN : SYNTAXES[syntax].unsupplied;
}
