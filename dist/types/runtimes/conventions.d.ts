import type { Syntax } from '../messages/syntax.js';
import type { FormatSettings } from '../model/settings.js';
/** What discovery and patterns must know of a runtime's files. A template is a path with `%locale%` in it. */
export interface FileLayout {
    /** Finds its translations by rules of its own. The general rules get the other files, but none of a format that `isFoundByRuntime`. */
    discover?(tree: FileTree): Promise<Finds>;
    /** The name that a new locale must have for its files to be loaded: `pt_BR` for `pt-BR`. */
    spellLocale?(name: string, template?: string): string;
    /** Present when all files in a locale's folder form one table. */
    tables?: FolderTables;
    /** What follows the locale in the name of its folder. */
    folderEnding?: string;
    /** A folder of the project's own translations that is named as one of dependencies is. */
    ownFolder?: RegExp;
    /** The patterns whose files it loads, however deep they lie and whatever they hold. */
    loadsAll?: RegExp;
    /** The patterns, without the folders below the locale, for which code names those folders as a part of the group. */
    namesFolders?: RegExp;
    /** The templates whose source language stands in the code or the framework, and so needs no file. */
    sourceIsElsewhere?: RegExp;
    /** Where the source language may be kept without its name, the likeliest place first. */
    sourcePaths?(template: string, present: ReadonlySet<string>): string[];
    /**
     * Where its tools keep the source file, which discovery prefers to any English translation. `folders` are those
     * above the locale, the nearest first, and `files` are those that belong to no locale.
     */
    extractedPaths?(template: string, folders: readonly string[], files: readonly string[]): string[];
    /** The attributes that a format needs for the files that a pattern matches. */
    formatOptions?: {
        format: string;
        pattern: RegExp;
        options: Record<string, string>;
    };
    /** An ending of a file's group that states its syntax. */
    syntaxMark?: {
        ending: string;
        syntax: Syntax;
    };
}
/** Folders whose files may have any name, and may hold other things than texts. */
export interface FolderTables {
    /** The patterns that name such folders. */
    pattern: RegExp;
    /** In place of the usual test of a locale's name. */
    isLocale(name: string): boolean;
    /** Where the base locale keeps the files of a template. */
    sourceOf(template: string): string;
    holdsTexts(fileText: string): boolean;
}
/** A project's files, without its dependencies, tests and builds. */
export interface FileTree {
    paths: readonly string[];
    /** A file that is absent or cannot be read is left out. */
    textsOf(paths: readonly string[]): Promise<Map<string, string>>;
}
export interface Finds {
    found: FoundFiles[];
    /** Files that no set will have. Only those that are surely no translations go without a message. */
    passedOver?: {
        paths: readonly string[];
        message?: string;
    }[];
}
/** What a `<set>` with `<locales pattern>` would state. */
export interface FoundFiles {
    /** In place of the name of their folder. */
    name?: string;
    format: FormatSettings;
    pattern: string;
    base?: string | undefined;
    source?: string | undefined;
    also?: readonly string[] | undefined;
}
