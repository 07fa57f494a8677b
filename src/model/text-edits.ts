import type { TextEdit } from './change.ts';

/** Edits at one offset apply in their order, insertions first. Overlapping edits are a format's bug. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const pieces: string[] = [];
  let at = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < at || edit.end < edit.start || edit.end > text.length) {
      throw new RangeError(`The edit from ${edit.start} to ${edit.end} overlaps another or leaves the text.`);
    }
    pieces.push(text.slice(at, edit.start), edit.text);
    at = edit.end;
  }
  return pieces.join('') + text.slice(at);
}
