import type { Entries } from './entries.ts';
import { type Entry, type Overridden, type Segment, textOf } from './entry.ts';
import type { ParseError } from './errors.ts';
import type { Notice } from './finding.ts';
import { isEnglish } from './language.ts';
import type { Place, SourceText } from './place.ts';
import type { FileLocale, LocaleSettings, SetSettings } from './settings.ts';

/** The translations of one locale of one set. */
export interface Catalog<Locale extends LocaleSettings = LocaleSettings> {
  locale: Locale;
  state: 'read' | 'absent' | 'broken';
  source: SourceText;
  /** In the file's order, without the keys that the set's filter leaves out. */
  entries: Entries;
  overridden: readonly Overridden[];
  /** Why a broken file could not be read. */
  error?: ParseError;
  notices: readonly Notice[];
  /** Where a file that was read has a part that was not, and that may hold more keys. */
  unreadAt?: number | undefined;
  /** Where it has code, such as a spread, that may bring a key that it does not write out. */
  unreadPartFor?: ((segments: readonly Segment[]) => number | undefined) | undefined;
  /** The files whose keys it spreads among its own, as paths from its folder. Their extensions may be left out. */
  spreads?: readonly string[] | undefined;
  /** A gettext file's `Plural-Forms` header. */
  pluralForms?: string | undefined;
}

export type FileCatalog = Catalog<FileLocale>;

export function isInFile(catalog: Catalog): catalog is FileCatalog {
  return catalog.locale.store === 'file';
}

/** The catalogs of one set, before anything is known of the runtime that shows them. */
export interface CatalogSet {
  settings: SetSettings;
  /** Whether dots in a key separate levels. */
  nested: boolean;
  /** In the configuration's order. */
  catalogs: readonly Catalog[];
  reference: Catalog;
}

/** An entry with the catalog that holds it. */
export interface Holding {
  catalog: Catalog;
  entry: Entry;
}

export function keyPlace({ catalog, entry }: Holding): Place {
  return catalog.source.placeAt(entry.offset);
}

export function valuePlace({ catalog, entry }: Holding): Place {
  return catalog.source.placeAt(entry.valueOffset, entry.valueEnd);
}

/** Where a part of a value is written. Escapes shift it, so it is found by its text; failing that, it is the whole value. */
export function placeInValue(holding: Holding, range: { start: number; end: number } | undefined): Place {
  const { catalog, entry } = holding;
  const part = range ? textOf(entry).slice(range.start, range.end) : '';
  if (!range || part === '') return valuePlace(holding);
  const written = catalog.source.text.slice(entry.valueOffset, entry.valueEnd);
  let at = written.indexOf(part);
  for (
    let earlier = textOf(entry).slice(0, range.start).split(part).length - 1;
    earlier > 0 && at !== -1;
    earlier--
  ) {
    at = written.indexOf(part, at + part.length);
  }
  return at === -1
    ? valuePlace(holding)
    : catalog.source.placeAt(entry.valueOffset + at, entry.valueOffset + at + part.length);
}

export function catalogOf(set: CatalogSet, locale: string): Catalog | undefined {
  return set.catalogs.find((catalog) => catalog.locale.name === locale);
}

/** Whether code in its file may bring a key that is known only as it is spelled, such as one that a message includes. */
export function mayHaveUnread({ unreadPartFor }: Catalog, key: string): boolean {
  return unreadPartFor !== undefined && (unreadPartFor(key.split('.')) ?? unreadPartFor([key])) !== undefined;
}

export function textIn(catalog: Catalog | undefined, key: string): string | undefined {
  const entry = catalog?.entries.get(key);
  return entry && textOf(entry);
}

/** Each key of the set once, from the reference locale or else the first that has it. */
export function distinctKeys(set: CatalogSet): Map<string, Holding> {
  const holdings = new Map<string, Holding>();
  const seen = new Uint8Array(set.reference.entries.table.models.length);
  for (const catalog of new Set([set.reference, ...set.catalogs])) {
    const fresh = catalog.entries.where((slot) => {
      const isNew = seen[slot] === 0;
      seen[slot] = 1;
      return isNew;
    });
    for (const entry of fresh) holdings.set(entry.key, { catalog, entry });
  }
  return holdings;
}

/** The locale marked `base`, else English, else the first. */
export function referenceLocale({ locales }: SetSettings): LocaleSettings | undefined {
  const named = (pattern: RegExp) => locales.find(({ name }) => pattern.test(name));
  return locales.find(({ base }) => base) ?? named(/^(en|english)$/i) ?? named(/^en[-_]/i) ?? locales[0];
}

export function speaksSourceLanguage({ locale }: Catalog): boolean {
  return locale.base || isEnglish(locale.name);
}
