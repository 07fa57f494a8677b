import type { EditContext, Editor, Format } from '../formats/format.ts';
import type { Change, InsertChange, RemoveChange, RenameChange } from '../model/change.ts';
import { type Entry, segmentsOf } from '../model/entry.ts';
import { Shape } from '../model/shape.ts';
import { applyEdits } from '../model/text-edits.ts';
import { quote } from '../model/wording.ts';
import { literalOf } from './editing/literal.ts';
import { withRepairs } from './editing/repairs.ts';
import { entriesOf, valuesOf, verify } from './editing/verify.ts';

/** Applies one locale's changes to a text, and proves that the result holds exactly the intended entries. */
export function editText(
  format: Format,
  text: string,
  changes: readonly Change[],
  context: EditContext,
): string {
  const refused = new Set<Change>();
  const refuse = (change: Change, reason: string) => {
    refused.add(change);
    context.refuse(change, reason);
  };
  const repaired = withRepairs(format, text, changes, context);
  if (repaired.rest.length === 0) return repaired.text;
  const result = attempt(format, repaired.text, repaired.rest, { ...context, refuse });
  // A move is two edits, and one of them may be made by the time the other is declined.
  const isHalfDone = result !== text && [...refused].some(({ kind }) => kind === 'rename');
  return isHalfDone
    ? editText(
        format,
        text,
        changes.filter((change) => !refused.has(change)),
        context,
      )
    : result;
}

function attempt(format: Format, text: string, changes: readonly Change[], context: EditContext): string {
  const entries = entriesOf(format, text, context);
  const intended = valuesOf(entries);
  const refused = new Set<Change>();
  const moves = new Map<Change, RenameChange>();
  const refuse = (change: Change, reason: string) => {
    const asked = moves.get(change) ?? change;
    if (!refused.has(asked)) context.refuse(asked, reason);
    refused.add(change).add(asked);
  };
  let current = text;
  function run<C extends Change>(editor: Editor<C> | undefined, batch: C[], note: (change: C) => void): void {
    const open = batch.filter((change) => !refused.has(moves.get(change) ?? change));
    if (!editor || open.length === 0) return;
    current = applyEdits(current, editor(current, open, { ...context, refuse }));
    for (const change of open) if (!refused.has(change)) note(change);
  }

  refuseMisfits(changes, entries, refuse);
  const inPlace: RenameChange[] = [];
  const insertions = changes.filter((change) => change.kind === 'insert');
  const removals = changes.filter((change) => change.kind === 'remove');
  for (const change of changes) {
    const entry = entries.get(change.key);
    if (change.kind !== 'rename' || !entry) continue;
    if (format.rename && staysInGroup(entry, change)) {
      inPlace.push(change);
    } else if (entry.opaque && literalOf(text, entry) === undefined) {
      refuse(change, 'Its value is not text, so it cannot be moved.');
    } else {
      const [insertion, removal] = asMove(text, entry, change);
      moves.set(insertion, change).set(removal, change);
      insertions.push(insertion);
      removals.push(removal);
    }
  }

  // Removals come last, so that groups and neighbours are still there, unless they have to make room.
  const arriving = new Shape([...insertions, ...inPlace].map(({ segments }) => segments));
  const makesRoom = ({ key }: RemoveChange) => {
    const entry = entries.get(key);
    return entry !== undefined && arriving.overlaps(segmentsOf(entry)) !== undefined;
  };
  const forget = ({ key }: RemoveChange) => intended.delete(key);
  const remember = ({ key, value }: { key: string; value: string }) => intended.set(key, value);
  run(format.remove, removals.filter(makesRoom), forget);
  run(
    format.set,
    changes.filter((change) => change.kind === 'set'),
    remember,
  );
  run(format.insert, insertions, remember);
  run(format.rename, inPlace, ({ key, segments }) => {
    intended.set(segments.join('.'), intended.get(key) ?? '').delete(key);
  });
  run(
    format.remove,
    removals.filter((removal) => !makesRoom(removal)),
    forget,
  );

  if (current !== text) verify(format, current, context, intended);
  return current;
}

/** Declines the changes that do not fit the file, so that no format has to. */
function refuseMisfits(
  changes: readonly Change[],
  entries: Map<string, Entry>,
  refuse: EditContext['refuse'],
): void {
  const leaving = new Set(
    changes.filter(({ kind }) => kind === 'remove' || kind === 'rename').map(({ key }) => key),
  );
  const keys = new Set(entries.keys());
  let shape: Shape | undefined;
  for (const change of changes) {
    const entry = entries.get(change.key);
    if (change.kind !== 'insert' && !entry) {
      refuse(change, 'The file has no such key.');
    } else if (change.kind === 'set' && entry?.opaque) {
      refuse(change, 'Its value is not plain text, and is never overwritten.');
    } else if ('segments' in change) {
      shape ??= new Shape([...entries.values()].filter(({ key }) => !leaving.has(key)).map(segmentsOf));
      const key = change.segments.join('.');
      const clash = shape.overlaps(change.segments);
      if (keys.has(key)) refuse(change, `The key ${quote(key)} exists already.`);
      else if (clash !== undefined) refuse(change, `${quote(clash)} would be both text and a group.`);
      else shape.add(change.segments);
      keys.add(key);
    }
  }
}

export function staysInGroup(entry: Entry, { segments }: RenameChange): boolean {
  const old = segmentsOf(entry);
  const sameParents =
    old.length === segments.length && old.slice(0, -1).every((name, at) => name === segments[at]);
  return sameParents && typeof old.at(-1) === 'string' && typeof segments.at(-1) === 'string';
}

function asMove(text: string, entry: Entry, { key, segments }: RenameChange): [InsertChange, RemoveChange] {
  return [
    {
      kind: 'insert',
      key: segments.join('.'),
      segments,
      value: entry.value,
      after: key,
      origin: entry,
      literal: literalOf(text, entry),
    },
    { kind: 'remove', key },
  ];
}
