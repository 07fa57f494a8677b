import type { Dialect } from '../messages/dialect.ts';
import type { Original } from '../messages/original.ts';
import { type Catalog, catalogOf, distinctKeys, type Holding } from '../model/catalog.ts';
import { getOrCreate } from '../model/collections.ts';
import { isBlank, splitId, textOf } from '../model/entry.ts';
import type { Lock } from '../model/lock.ts';
import { isInDatabase } from '../model/settings.ts';
import { originOfForm } from '../plurals/keyed.ts';
import { roleOf, whyMayBeBlank } from '../project/allowances.ts';
import type { Gap } from '../project/gaps.ts';
import { needsOf } from '../project/needs.ts';
import { asSource, originalOf, sourceOf } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { staleEntries } from '../rules/stale.ts';
import type { Sheet, SheetRow } from './exchange.ts';

export interface SheetOptions {
  /** The locales to translate into; all when empty. The source always goes along. */
  locales?: readonly string[] | undefined;
  /** Keep only the rows with a gap, only those with a stale text, or with both flags either. */
  empty?: boolean | undefined;
  stale?: boolean | undefined;
  lock?: Lock | undefined;
}

/** A sheet with what the editor needs to check a text. */
export interface CheckableSheet extends Sheet {
  dialect: Dialect;
  originalOf(id: string, locale: string): Original | undefined;
}

export function sheetOf(
  set: TranslationSet,
  { locales = [], empty, stale, lock }: SheetOptions = {},
): CheckableSheet {
  const { reference, settings } = set;
  const isChosen = (name: string) => locales.length === 0 || locales.includes(name);
  const catalogs = set.catalogs.filter((catalog) => catalog === reference || isChosen(catalog.locale.name));
  const staleOnes = new Set(staleEntries(set, { lock }).map(({ entry }) => entry));
  const gaps = new Map(set.catalogs.map((catalog) => [catalog, gapsByKey(set, catalog)]));

  const rows = Array.from(rowOrigins(set, catalogs), ([id, origin]): SheetRow => {
    const cells: SheetRow['cells'] = new Map();
    for (const catalog of catalogs) {
      const { name } = catalog.locale;
      const entry = catalog.entries.get(id);
      const isNeeded = gaps.get(catalog)?.has(id) ?? false;
      const isBlankInUse =
        entry !== undefined &&
        isBlank(entry) &&
        !whyMayBeBlank(set, catalog, entry) &&
        needsOf(set).get(catalog)?.forms.get(entry)?.used !== false;
      const shown =
        entry ?? (catalog === reference && origin.catalog === reference ? origin.entry : undefined);
      if (shown || isNeeded)
        cells.set(name, {
          text: shown ? textOf(shown) : '',
          isMissing: isNeeded || isBlankInUse,
          isStale: entry !== undefined && staleOnes.has(entry),
        });
    }
    return {
      id,
      ...(isInDatabase(settings) ? splitId(id) : { group: '', key: id }),
      comment: origin.entry.comment,
      cells,
    };
  });
  const isWanted = ({ cells }: SheetRow) =>
    [...cells].some(
      ([name, { isMissing, isStale }]) =>
        isChosen(name) &&
        ((!empty && !stale) || (empty === true && isMissing) || (stale === true && isStale)),
    );

  return {
    set: settings.name,
    source: reference.locale.name,
    locales: catalogs.map(({ locale }) => locale.name),
    rows: rows.filter(isWanted),
    dialect: set.dialect,
    originalOf(id, locale) {
      const catalog = catalogOf(set, locale);
      if (!catalog) return undefined;
      const entry = catalog.entries.get(id);
      const gap = gaps.get(catalog)?.get(id);
      const source = entry ? sourceOf(set, catalog, entry) : gap && asSource(set, gap.origin);
      if (!source || source.entry === entry || isBlank(source.entry)) return undefined;
      // No syntax applies to what is no message.
      if (roleOf(set, source.entry)) return { text: textOf(source.entry), syntaxes: [] };
      return originalOf(
        set,
        source.entry,
        entry ? needsOf(set).get(catalog)?.forms.get(entry) : gap?.form,
        catalog,
      );
    },
  };
}

export function gapsByKey(set: TranslationSet, catalog: Catalog): Map<string, Gap> {
  const gaps = needsOf(set).get(catalog)?.gaps ?? [];
  return new Map(gaps.map((gap) => [gap.key, gap]));
}

/** The keys that get a row, in order, each with the entry that it is translated from. */
function rowOrigins(set: TranslationSet, catalogs: readonly Catalog[]): Map<string, Holding> {
  // A plural form that only some languages have stands beside the form that it is translated from.
  const origins = distinctKeys(set);
  const followers = new Map<string, Set<string>>();
  for (const catalog of catalogs) {
    const forms = Array.from(needsOf(set).get(catalog)?.forms ?? [], ([{ key }, form]) => ({
      key,
      origin: originOfForm(form.plural, form.name),
    }));
    for (const { key, origin } of [...forms, ...gapsByKey(set, catalog).values()]) {
      if (set.reference.entries.has(key) || key === origin.entry.key) continue;
      origins.set(key, origin);
      getOrCreate(followers, origin.entry.key, () => new Set()).add(key);
    }
  }
  const own = [...origins]
    .filter(([key, { entry }]) => key === entry.key && !entry.opaque && roleOf(set, entry)?.kind !== 'note')
    .map(([key]) => key);
  const rows = new Map<string, Holding>();
  for (const key of own.flatMap((one) => [...(followers.get(one) ?? []), one])) {
    const origin = origins.get(key);
    if (origin) rows.set(key, origin);
  }
  return rows;
}
