import { isDeepStrictEqual } from 'node:util';
import type { Catalog } from '../model/catalog.ts';
import { remembered } from '../model/collections.ts';
import type { Entry } from '../model/entry.ts';

/** The keys that a change added to a catalog, removed from it, or gave another text. */
export const keysWithChangedText = remembered((before: Catalog) =>
  remembered((after: Catalog): string[] => {
    const removed = before.entries.keys().filter((key) => !after.entries.has(key));
    const differs = (key: string) =>
      !before.entries.has(key) || writtenText(before, key) !== writtenText(after, key);
    return after.entries.keys().filter(differs).concat(removed);
  }),
);

/** Nothing for a key that is absent or blank. Unlike `textIn`, it makes no entry. */
export function writtenText({ entries }: Catalog, key: string): string | undefined {
  const slot = entries.table.slotOf(key);
  return slot === undefined || entries.isBlankAt(slot) ? undefined : entries.textAt(slot);
}

/** The keys of both sides that differ in what stands beside their texts, such as flags or declared arguments. */
export function keysWithChangedDetails(before: Catalog, after: Catalog): string[] {
  return after.entries.values().flatMap((entry) => {
    const old = before.entries.get(entry.key);
    return old && !hasSameDetails(old, entry) ? entry.key : [];
  });
}

function hasSameDetails(old: Entry, now: Entry): boolean {
  return (
    old.value === now.value &&
    old.name === now.name &&
    old.opaque === now.opaque &&
    old.inline === now.inline &&
    old.source === now.source &&
    old.comment === now.comment &&
    (old.native === now.native || isDeepStrictEqual(old.native, now.native))
  );
}
