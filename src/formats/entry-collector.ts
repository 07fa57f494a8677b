import type { Entry } from '../model/entry.ts';
import type { EntryTaker } from './format.ts';

/** Where a reader puts its entries: with the caller's `take` if there is one, else in the list. */
export function entryCollector(take: EntryTaker | undefined): {
  entries: Entry[];
  add: EntryTaker;
} {
  const entries: Entry[] = [];
  return { entries, add: take ?? ((entry) => entries.push(entry)) };
}
