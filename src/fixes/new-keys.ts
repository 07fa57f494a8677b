import type { Catalog } from '../model/catalog.ts';
import type { InsertChange } from '../model/change.ts';
import { getOrCreate, remembered } from '../model/collections.ts';
import { type Segment, segmentsOf, textOf } from '../model/entry.ts';
import { languageOf } from '../model/language.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { whyTakesNoBlanks } from './blanks.ts';
import type { LocaleChanges } from './rewrite.ts';

const layoutOf = remembered(groupsOf);

/** The shape that a new key takes: inside the groups that exist, and nested or dotted as its neighbours are. */
export function segmentsFor({ nested, reference }: TranslationSet, key: string): Segment[] {
  if (!nested) return [key];
  const groups = layoutOf(reference);
  let cut = key.length;
  do cut = cut > 1 ? key.lastIndexOf('.', cut - 2) + 1 : 0;
  while (cut > 0 && !groups.has(key.slice(0, cut)));
  const { parents = [], isList = false, isFlat = false } = groups.get(key.slice(0, cut)) ?? {};
  const rest = key.slice(cut);
  const [first = '', ...deeper] = isFlat || /\s|^\.|\.\.|\.$/.test(rest) ? [rest] : rest.split('.');
  return [...parents, isList && /^\d+$/.test(first) ? Number(first) : first, ...deeper];
}

/** By their prefix, which ends in a dot. A group is flat when it has dotted names and no groups. */
function groupsOf({ entries }: Catalog) {
  const groups = new Map<string, { parents: readonly Segment[]; isList: boolean; isFlat: boolean }>();
  const branching = new Set<string>();
  for (const entry of entries.values()) {
    const segments = segmentsOf(entry);
    let prefix = '';
    for (const [depth, name] of segments.entries()) {
      const group = getOrCreate(groups, prefix, () => ({
        parents: segments.slice(0, depth),
        isList: typeof name === 'number',
        isFlat: false,
      }));
      if (depth < segments.length - 1) branching.add(prefix);
      group.isFlat = !branching.has(prefix) && (group.isFlat || /\w\.\w/.test(String(name)));
      prefix += `${name}.`;
    }
  }
  return groups;
}

/** A key that one locale gains: as other locales have it, or else new. */
export function newKey(set: TranslationSet, key: string, value: string): InsertChange {
  const origin = [set.reference, ...set.catalogs].map(({ entries }) => entries.get(key)).find(Boolean);
  if (origin)
    return { kind: 'insert', key, segments: segmentsOf(origin), value, origin, source: textOf(origin) };
  return { kind: 'insert', key, segments: segmentsFor(set, key), value };
}

/** Adds the keys that code lacks to every locale, empty. A sentence is its own source text. */
export function planUndefined(set: TranslationSet, keys: readonly string[]): LocaleChanges[] {
  const isSource = (catalog: Catalog) =>
    catalog === set.reference && (catalog.locale.base || languageOf(catalog.locale.name)?.code === 'en');
  // A locale without a file of the set does without it, unless the set is new or the locale is its source.
  const isNew = set.catalogs.every(({ state }) => state === 'absent');
  const needsFile = (catalog: Catalog) =>
    isNew || (catalog === set.reference && !set.runtime.needsNoBaseFile?.(set));
  const isFlat = set.runtime.hasFlatKeys?.(set) ?? set.runtime.code?.takesKeysWhole?.(set);
  return set.catalogs
    .filter((catalog) => catalog.state !== 'absent' || needsFile(catalog))
    .filter((catalog) => catalog === set.reference || !whyTakesNoBlanks(set, catalog))
    .map((catalog) => ({
      set,
      catalog,
      changes: [...new Set(keys)]
        .filter((key) => !catalog.entries.has(key))
        .map((key) => ({
          ...newKey(set, key, isSource(catalog) && /\s/.test(key) ? key : ''),
          ...(isFlat && { segments: [key] }),
        })),
    }));
}
