import type { Notice } from './finding.js';
import type { Place } from './place.js';
/** What `phpunuhi.xml` and its imports state. Paths are from the working folder, with forward slashes. */
export interface Configuration {
    /** The root file, then the imported ones. */
    files: string[];
    sets: SetSettings[];
    /** `<php><env>`. It is data for the database connection and never reaches the process's environment. */
    env: ReadonlyMap<string, string>;
    usage: UsageSettings[];
    coverage?: Thresholds;
    notices: Notice[];
}
/** A folder of code that uses keys. */
export interface UsageSettings {
    place?: Place;
    folder: string;
    /** Chosen by file type when absent. */
    scanner?: string | undefined;
    /** Functions that take a key, beside the usual ones. */
    functions: string[];
    /** The sets that this code uses; all when absent. */
    sets?: string[] | undefined;
}
export interface SetSettings {
    name: string;
    place: Place;
    /** For a set that a pattern made: its element's name, and the path of its files with `%locale%` in it. */
    statedName?: string;
    template?: string;
    /** What the star of its pattern stands for. */
    group?: string | undefined;
    /** The name that code puts before `::` or `:`, where the paths do not tell it. */
    namespace?: string | undefined;
    format: FormatSettings;
    locales: LocaleSettings[];
    /** Whether discovery found the set, in a project that has no configuration. */
    isDiscovered: boolean;
    /** The runtime, when the set states it. */
    runtime?: string | undefined;
    /** The message syntaxes, when the set states them. */
    syntax?: string[];
    filter: {
        include: string[];
        exclude: string[];
    };
    styles: StyleSettings;
    rules: RuleSettings;
    protect: {
        markers: {
            start: string;
            end: string;
        }[];
        terms: string[];
    };
    /** The root's `<glossary>` with the set's own on top. */
    glossary?: GlossarySettings | undefined;
    coverage?: Thresholds;
    /** The root's `<checks>` with the set's own on top. */
    checks: CheckSettings;
}
export declare function isInDatabase({ locales }: SetSettings): boolean;
/** The files of a set's locales. A file that several share comes once for each. */
export declare function filesOf({ locales }: Pick<SetSettings, 'locales'>): string[];
export declare function fileOf(locale: LocaleSettings): string | undefined;
export declare function entityOf({ format }: SetSettings): string;
export interface FormatSettings {
    name: string;
    /** The attributes of the format's element, as written. */
    options: Readonly<Record<string, string>>;
}
interface NamedLocale {
    name: string;
    place: Place;
    base: boolean;
    /** The locale that it overrides, where the configuration states one. */
    fallback?: string | undefined;
}
export interface FileLocale extends NamedLocale {
    store: 'file';
    /** Other locales may share the file. */
    path: string;
    iniSection?: string;
    /** Whether a pattern found the locale. Its file may then be absent from this set. */
    found?: boolean;
}
export interface DatabaseLocale extends NamedLocale {
    store: 'database';
}
export type LocaleSettings = FileLocale | DatabaseLocale;
export declare const CASE_STYLES: readonly ["camel", "pascal", "kebab", "snake", "lower", "upper", "start", "number", "none"];
export type CaseStyle = (typeof CASE_STYLES)[number];
export interface StyleSettings {
    /** A style without a level serves each level that has none of its own. */
    allowed: {
        style: CaseStyle;
        level?: number;
    }[];
    ignore: {
        key: string;
        wholeKey: boolean;
    }[];
}
export interface RuleSettings {
    nestingDepth?: number;
    keyLength?: number;
    disallowedTexts: string[];
    /** Whether a locale, or `*`, may repeat a value. */
    duplicatesAllowed: ReadonlyMap<string, boolean>;
    /** Keys that may be empty, each with its locales. `*` stands for all of them. */
    emptyAllowed: ReadonlyMap<string, readonly string[]>;
}
/** Locales are named as the glossary writes them. */
export interface GlossarySettings {
    /** By their source in lower case. Each has the wordings that a locale accepts, the preferred one first. */
    terms: ReadonlyMap<string, {
        source: string;
        translations: ReadonlyMap<string, readonly string[]>;
    }>;
    /** What a translation service is told about each locale. */
    styles: ReadonlyMap<string, string>;
}
export type Level = 'error' | 'warning' | 'off';
export interface CheckSettings {
    levels: ReadonlyMap<string, Level>;
    /** An absent attribute matches everything. `locale` and `key` take `*` and `?`. */
    ignores: {
        check?: string;
        locale?: string;
        key?: string;
    }[];
}
/** Percentages that coverage must reach. */
export interface Thresholds {
    total?: number;
    locales: ReadonlyMap<string, number>;
}
export {};
