import type { EditContext, Format } from '../../formats/format.ts';
import type { Change, SetChange, TextEdit } from '../../model/change.ts';
import type { Entry } from '../../model/entry.ts';
import { applyEdits } from '../../model/text-edits.ts';
import { discrepancy, entriesOf, valuesOf, verify } from './verify.ts';

/** Makes the repairs that need no new writing of their values. The `rest` is for the format's editors. */
export function withRepairs(
  format: Format,
  original: string,
  changes: readonly Change[],
  context: EditContext,
): { text: string; rest: readonly Change[] } {
  const repairs = changes.filter((change): change is SetChange => 'steps' in change);
  if (repairs.length === 0 || format.charset?.(original) === 'binary')
    return { text: original, rest: changes };
  const text = withEscapes(format, original, repairs, context);
  const entries = entriesOf(format, text, context);
  const splices = repairs.flatMap((change) => {
    const entry = entries.get(change.key);
    const edit = entry && !entry.opaque && spliceOf(text, entry, change.steps ?? []);
    return edit ? { change, edit } : [];
  });
  const textWith = (some: typeof splices) =>
    applyEdits(
      text,
      some.map(({ edit }) => edit),
    );
  const areSound = (some: typeof splices) => {
    // Keys that share one written value, as by an alias, cannot be repaired apart.
    if (new Set(some.map(({ edit }) => edit.start)).size < some.length) return false;
    const intended = valuesOf(entries);
    for (const { change } of some) intended.set(change.key, change.value);
    return discrepancy(format, textWith(some), context, intended) === undefined;
  };
  const sound = areSound(splices) ? splices : splices.filter((one) => areSound([one]));
  if (sound !== splices && !areSound(sound)) return { text, rest: changes };
  const done = new Set<Change>(sound.map(({ change }) => change));
  return { text: textWith(sound), rest: changes.filter((change) => !done.has(change)) };
}

/** A first step that keeps the value asks the format to mend how it is written. */
function withEscapes(
  format: Format,
  text: string,
  repairs: readonly SetChange[],
  context: EditContext,
): string {
  const values = valuesOf(entriesOf(format, text, context));
  const rewritings = repairs.flatMap(({ key, steps: [value] = [] }): SetChange | [] =>
    value !== undefined && value === values.get(key) ? { kind: 'set', key, value } : [],
  );
  if (rewritings.length === 0) return text;
  const result = applyEdits(text, format.set(text, rewritings, context));
  verify(format, result, context, values);
  return result;
}

/**
 * Takes a value through small steps where it is written, so that its escapes, line breaks and marks stay. The edit is
 * a try: the caller must parse the result. Nothing when a changed part is not written word for word.
 */
function spliceOf(text: string, entry: Entry, steps: readonly string[]): TextEdit | undefined {
  let written: string | undefined = text.slice(entry.valueOffset, entry.valueEnd);
  let value = entry.value;
  for (const next of steps) {
    if (next === value) continue;
    written = spliced(written, value, next);
    if (written === undefined) return undefined;
    value = next;
  }
  return { start: entry.valueOffset, end: entry.valueEnd, text: written };
}

function spliced(written: string, before: string, after: string): string | undefined {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  // An insertion is found by the character before it, or else by the one after it.
  for (const [start, kept] of [
    [Math.max(head - 1, 0), tail],
    [head, Math.max(tail - 1, 0)],
    [head, tail],
  ] as const) {
    const part = before.slice(start, before.length - kept);
    const pieces = written.split(part);
    if (part === '' || pieces.length !== before.split(part).length) continue;
    const at = pieces.slice(0, before.slice(0, start).split(part).length).join(part).length;
    return written.slice(0, at) + after.slice(start, after.length - kept) + written.slice(at + part.length);
  }
  return undefined;
}
