import type { Catalog } from '../model/catalog.ts';
import { getOrCreate, remembered } from '../model/collections.ts';
import type { Entry } from '../model/entry.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Scope } from './rule.ts';

/** The entries that a scope names in a catalog, in the file's order. Nothing when all need judging. */
export function entriesInScope(catalog: Catalog, scope: Scope | undefined): Entry[] | undefined {
  const keys = scope?.(catalog);
  return (
    keys && [...keys].flatMap((key) => catalog.entries.get(key) ?? []).sort((a, b) => a.offset - b.offset)
  );
}

/** `compute`, run once for each set and scope. */
export function rememberedInScope<V>(
  compute: (set: TranslationSet, scope?: Scope) => V,
): (set: TranslationSet, scope?: Scope) => V {
  const known = remembered<TranslationSet, Map<Scope | undefined, V>>(() => new Map());
  return (set, scope) => getOrCreate(known(set), scope, () => compute(set, scope));
}
