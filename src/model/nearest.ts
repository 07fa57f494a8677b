import { distance } from 'fastest-levenshtein';
import { list } from './wording.ts';

/** The candidate that `word` is most likely a slip for, if any is close enough. Letter case is free. */
export function nearestName(word: string, candidates: Iterable<string>): string | undefined {
  const written = word.toLowerCase();
  let allowed = written.length < 5 ? 1 : written.length < 9 ? 2 : 3;
  let nearest: string | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - written.length) > allowed) continue;
    const slips = countSlips(written, candidate.toLowerCase());
    if (slips > allowed) continue;
    nearest = candidate;
    allowed = slips - 1;
  }
  return nearest;
}

/** The remedy for a name that is none of `names`. */
export function advise(written: string, names: readonly string[], show = (name: string) => name): string {
  const nearest = nearestName(written, names);
  return nearest ? `Did you mean ${show(nearest)}?` : `Write ${list(names.map(show), 'or')}.`;
}

function countSlips(written: string, name: string): number {
  // The distance takes quadratic time, and no name that people type is this long.
  if (written.length > 100) return Infinity;
  const edits = distance(written, name);
  const swapped = edits === 2 && sortLetters(written) === sortLetters(name);
  return swapped ? 1 : edits;
}

function sortLetters(text: string): string {
  return Array.from(text).sort().join('');
}
