import type { Dialect } from './dialect.ts';
import { blankedOut } from './range.ts';
import { type Placeholder, SHOWN_AS_WRITTEN, type Syntax } from './syntax.ts';

const LONGEST_MARKED = 200;

/** What the markers of `<protect>` enclose. */
const MARKED: Syntax = { name: 'marker', signs: '', scan: () => [], unsupplied: SHOWN_AS_WRITTEN };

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
    if (!isLast) rest = blankedOut(rest, more);
  };
  for (const syntax of syntaxes)
    claim(syntax.scan(rest, known), markers.length === 0 && syntax === syntaxes.at(-1));
  for (const marker of markers) claim(marked(rest, marker), false);
  return found;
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
    if (isMarked) found.push({ syntax: MARKED, start, end, text: whole, name: whole });
    start = text.indexOf(opener, isMarked ? end : from);
  }
  return found;
}
