import type { Entry } from '../model/entry.js';
import type { FormatDefinition } from './format.js';
import type { SecondReader } from './second-readers/reader.js';
/** What other folders must know of a format. They ask for these traits, and never for a format by name. */
export interface FormatTraits {
    /** Whether no other kind of data is kept in such files, so that discovery need not look inside. */
    holdsOnlyTranslations?: boolean;
    /** Whether discovery leaves such files to the `discover` of a runtime's layout. */
    isFoundByRuntime?: boolean;
    /** The patterns that mean it, where its extension serves other formats too. */
    ownPattern?: RegExp;
    /** Whether such a file may as well be a program. */
    mayBeCode?: boolean;
    /** Whether most such files are programs, even in a folder of translations, or are generated from the catalogs. */
    isUsuallyCode?: boolean;
    /** Whether only a PHP program can load it. */
    isLoadedByPhp?: boolean;
    /** Whether its files are made from others, which discovery finds instead. */
    isCompiled?: boolean;
    /** Whether its values hold XLIFF's inline elements. */
    hasInlineElements?: boolean;
    /** Whether the platform reads it by itself, so that no code names its keys. */
    isReadByPlatform?: boolean;
    /** Why a missing key is never added empty, where its runtime allows that in other formats. */
    takesNoBlanks?: string;
    /** Whether a text can be marked as untranslated, so that a new locale can start with copies of the source's. */
    marksUnfinished?: boolean;
    /** An independent parser, which must accept each edit before it is written. */
    loadSecondReader?: () => Promise<SecondReader>;
    /** Present when all locales stand in one place, which the format's element names. */
    shared?: SharedStore;
}
export interface SharedStore {
    /** Where the locales of a set are, given the attributes of the format's element. */
    locate(options: Readonly<Partial<Record<string, string>>>): SharedPlace;
    /** The paths that discovery looks into. */
    paths: RegExp;
    /** The locales that such a file holds, the base first. None when it is not translated at all. */
    localesIn(text: string): string[] | Promise<string[]>;
    /** The attributes that name such a file. */
    optionsFor(path: string): Record<string, string>;
    /** Present when `migrate` can write such a file. */
    loadComposer?(): Promise<Composer>;
}
/** Makes one file of the files of many locales. */
export interface Composer {
    /** Where the texts of a locale's file go. Files with the same answer are merged. */
    pathFor(path: string, locale: string, hasAny: (paths: string[]) => Promise<boolean>): Promise<string>;
    /** Why such a file would not work there, as a sentence. */
    objectionTo(path: string): string | undefined;
    /** A locale's name in the new file. Nothing for one that only means "the source language". */
    nameOf(locale: string): string | undefined;
    compose(sourceLocale: string, byLocale: ReadonlyMap<string, readonly Entry[]>, leftOver: Set<Entry>): string;
    /** What users must do next, as sentences. */
    advice: string;
}
export type SharedPlace = {
    kind: 'file';
    path: string;
} | {
    kind: 'database';
} | {
    kind: 'incomplete';
    attribute: string;
    sample: string;
} | {
    kind: 'mistake';
    attribute: string;
    message: string;
};
export interface KnownFormat extends FormatDefinition {
    traits?: FormatTraits | undefined;
}
