import { distinctKeys, type Holding } from '../model/catalog.ts';
import { remembered } from '../model/collections.ts';
import type { KeyTable } from '../model/key-table.ts';
import { LIMITS } from '../model/limits.ts';
import { findPlurals, generalKeysOf } from '../plurals/find.ts';
import { type KeyedPlural, keyOfForm, type PluralForm } from '../plurals/keyed.ts';
import { roleOf } from './allowances.ts';
import { type Gap, gapOfKey } from './gaps.ts';
import type { TranslationSet } from './translation-set.ts';

/** The keys that every locale of a set is compared with. */
export interface Wanted {
  keys: Map<string, Holding>;
  plurals: Map<string, KeyedPlural>;
  /** The same keys, with what every locale would otherwise look up again. */
  list: WantedKey[];
  /** The keys that might be text in one locale and a group in another. */
  mayClash: string[];
}

export interface WantedKey {
  slot: number;
  origin: Holding;
  plural: KeyedPlural | undefined;
  /** Worked out for the first locale that lacks the key. */
  absence: Absence | undefined;
}

/** What holds for each locale that lacks a key. */
interface Absence {
  gap: Gap;
  /** Whether any locale of the set has a key that could be a plural form in its place. */
  mayHaveForms: boolean;
}

export const wantedOf = remembered((set: TranslationSet): Wanted => {
  const keys = keysOf(set);
  const { table } = set.reference.entries;
  const plurals = set.compat
    ? new Map<string, KeyedPlural>()
    : findPlurals(set.pluralSchemes, keys, set.catalogs);
  const list = Array.from(keys, ([key, origin]) => ({
    slot: table.slotOf(key) ?? -1,
    origin,
    plural: plurals.get(key),
    absence: undefined,
  }));
  return { keys, plurals, list, mayClash: baseDecides(set) ? [] : keysThatMayClash(table) };
});

export function absenceOf(set: TranslationSet, wanted: WantedKey): Absence {
  return (wanted.absence ??= {
    gap: gapOfKey(wanted.origin),
    mayHaveForms: mayHaveForms(set, wanted.origin),
  });
}

function mayHaveForms({ pluralSchemes, reference }: TranslationSet, { entry }: Holding): boolean {
  const keys = pluralSchemes.flatMap((scheme) => generalKeysOf(scheme, { key: entry.key, ordinal: false }));
  return keys.some((key) => reference.entries.table.slotOf(key) !== undefined);
}

const knownFormKeys = new WeakMap<
  KeyedPlural,
  { name: string; key: string; slot: number; asUsed: PluralForm }[]
>();

/** Every form that a locale may have of one of the set's plurals. */
export function formKeysOf({ reference }: TranslationSet, plural: KeyedPlural) {
  const known = knownFormKeys.get(plural);
  if (known) return known;
  const forms = plural.scheme.possibleForms.map((name) => {
    const key = keyOfForm(plural, name);
    return {
      name,
      key,
      slot: reference.entries.table.slotOf(key) ?? -1,
      asUsed: { plural, name, used: true },
    };
  });
  knownFormKeys.set(plural, forms);
  return forms;
}

function keysOf(set: TranslationSet): Map<string, Holding> {
  const { runtime, reference } = set;
  const isBaseAlone = baseDecides(set) && !runtime.isNeededBeyondBase;
  const keys = distinctKeys(isBaseAlone ? { ...set, catalogs: [] } : set);
  for (const [key, { catalog, entry }] of keys) {
    const isBeyondBase = catalog !== reference && baseDecides(set);
    if (roleOf(set, entry)?.kind === 'note' || (isBeyondBase && !runtime.isNeededBeyondBase?.(entry, set)))
      keys.delete(key);
  }
  return keys;
}

/** Whether the keys are unknown because the locale that defines them cannot be read. */
export function lacksBase(set: TranslationSet): boolean {
  const { locale, state } = set.reference;
  if (!locale.base || state === 'read') return false;
  return state === 'broken' || set.compat || !set.runtime.needsNoBaseFile?.(set);
}

export function baseDecides(set: TranslationSet): boolean {
  return set.reference.locale.base && !set.compat && !lacksBase(set);
}

/** Each key that another continues, and that other. */
function keysThatMayClash(table: KeyTable): string[] {
  const keys = new Set<string>();
  for (const { key } of table.models) {
    const signs = /[.[]/g;
    for (let depth = 0; depth < LIMITS.nesting && signs.test(key); depth++) {
      const start = key.slice(0, signs.lastIndex - 1);
      if (table.slotOf(start) !== undefined) keys.add(start).add(key);
    }
  }
  return [...keys];
}
