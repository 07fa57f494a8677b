import { compareBytes } from '../../model/byte-order.ts';
import type { Catalog } from '../../model/catalog.ts';
import type { Change, InsertChange } from '../../model/change.ts';
import { groupBy } from '../../model/collections.ts';
import type { TranslationSet } from '../../project/translation-set.ts';

/** Gives each insertion its neighbours: those it has where it comes from, or its sorted place. */
export function withNeighbours(set: TranslationSet, target: Catalog, changes: readonly Change[]): Change[] {
  const insertions = changes.filter((change) => change.kind === 'insert');
  const others = changes.filter((change) => change.kind !== 'insert');
  if (insertions.length === 0) return others;
  const sorted = set.settings.format.options.sort === 'true';
  return [
    ...others,
    ...(sorted ? inSortedPlaces(target, insertions) : besideOrigins(set, target, insertions)),
  ];
}

/** A line of existing keys and insertions, in the order the file should have. */
type Lineup = (string | InsertChange)[];

function inSortedPlaces(target: Catalog, insertions: InsertChange[]): InsertChange[] {
  // List items order by number, since item 10 cannot be written before item 2.
  const sortKey = ({ segments }: InsertChange) =>
    segments
      .map((segment) => (typeof segment === 'number' ? String(segment).padStart(10, '0') : segment))
      .join('.');
  const keyed = [
    ...Array.from(target.entries.keys(), (key) => ({ key, item: key })),
    ...insertions.map((item) => ({ key: sortKey(item), item })),
  ];
  return linked(keyed.sort((a, b) => compareBytes(a.key, b.key)).map(({ item }) => item));
}

function besideOrigins(set: TranslationSet, target: Catalog, insertions: InsertChange[]): InsertChange[] {
  const waiting = groupBy(insertions, ({ origin, after }) => (after === undefined ? origin : undefined));
  let placed: InsertChange[] = [];
  for (const catalog of new Set([set.reference, ...set.catalogs])) {
    if (waiting.size === (waiting.has(undefined) ? 1 : 0)) break;
    const lineup: Lineup = [];
    for (const entry of catalog.entries.values()) {
      for (const insertion of waiting.get(entry) ?? []) lineup.push(insertion);
      waiting.delete(entry);
      if (target.entries.has(entry.key)) lineup.push(entry.key);
    }
    placed = placed.concat(linked(lineup));
  }
  return placed.concat([...waiting.values()].flat());
}

function linked(lineup: Lineup): InsertChange[] {
  const insertions: InsertChange[] = [];
  let after: string | undefined;
  let open: InsertChange[] = [];
  for (const item of lineup) {
    if (typeof item === 'string') {
      for (const insertion of open) insertion.before = item;
      [after, open] = [item, []];
    } else {
      const insertion = { ...item, after };
      open.push(insertion);
      insertions.push(insertion);
    }
  }
  return insertions;
}
