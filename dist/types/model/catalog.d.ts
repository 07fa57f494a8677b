import type { Entries } from './entries.js';
import { type Entry, type Overridden, type Segment } from './entry.js';
import type { ParseError } from './errors.js';
import type { Notice } from './finding.js';
import type { Place, SourceText } from './place.js';
import type { FileLocale, LocaleSettings, SetSettings } from './settings.js';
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
export declare function isInFile(catalog: Catalog): catalog is FileCatalog;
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
export declare function keyPlace({ catalog, entry }: Holding): Place;
export declare function valuePlace({ catalog, entry }: Holding): Place;
/** Where a part of a value is written. Escapes shift it, so it is found by its text; failing that, it is the whole value. */
export declare function placeInValue(holding: Holding, range: {
    start: number;
    end: number;
} | undefined): Place;
export declare function catalogOf(set: CatalogSet, locale: string): Catalog | undefined;
/** Whether code in its file may bring a key that is known only as it is spelled, such as one that a message includes. */
export declare function mayHaveUnread({ unreadPartFor }: Catalog, key: string): boolean;
export declare function textIn(catalog: Catalog | undefined, key: string): string | undefined;
/** Each key of the set once, from the reference locale or else the first that has it. */
export declare function distinctKeys(set: CatalogSet): Map<string, Holding>;
/** The locale marked `base`, else English, else the first. */
export declare function referenceLocale({ locales }: SetSettings): LocaleSettings | undefined;
export declare function speaksSourceLanguage({ locale }: Catalog): boolean;
