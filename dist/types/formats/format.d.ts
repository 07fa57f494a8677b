import type { Change, InsertChange, RemoveChange, RenameChange, SetChange, TextEdit } from '../model/change.js';
import type { Entry, Overridden, Segment } from '../model/entry.js';
import type { Span } from './spans.js';
/** Which locale of which file a format is asked about. */
export interface FormatContext {
    path: string;
    locale: string;
    /** Whether this is the set's reference locale. */
    reference: boolean;
    /** Whether it is marked as the base. A reference that is not may be just the first of the translations. */
    isBase?: boolean;
    referenceLocale: string;
    /** The attributes of the format's element in the configuration, as written. */
    options: Readonly<Record<string, string>>;
    iniSection?: string | undefined;
    /** The `Plural-Forms` of a new gettext file, in place of the usual ones of its language. */
    pluralForms?: string | undefined;
    /** What the format's own `survey` found in the set. */
    survey?: unknown;
}
/** A file of a set that parses. */
export interface SetFile {
    text: string;
    charset?: string | undefined;
    context: FormatContext;
}
export interface EditContext extends FormatContext {
    /** Whether the file's encoding can hold the text as it is. */
    canEncode: (text: string) => boolean;
    /** Whether no key depends on the position of a list item, so that any may be removed. */
    mayRenumberLists?: boolean;
    /** The text of the reference locale's file, if it parses. It shows a layout that this file may still lack. */
    referenceText?: string | undefined;
    /** Declines one change; the others go ahead. The reason is a sentence. */
    refuse: (change: Change, reason: string) => void;
}
/**
 * Gets an entry as soon as it is read. `isVerbatim` promises that the file holds its text letter for letter at
 * `valueOffset`, bare or between two quotes, which spares comparing them.
 */
export type EntryTaker = (entry: Entry, isVerbatim?: boolean) => void;
export interface ParsedFile {
    /** In the file's order. A key may come twice; the later one counts. */
    entries: Entry[];
    /** Groups that a later key of the same name replaces whole, so that their entries are lost. */
    overridden?: Overridden[];
    /** `hidesKeys` marks a part that was passed over, and that may hold keys. */
    notices?: {
        message: string;
        offset: number;
        hidesKeys?: boolean;
    }[];
    /** Where the file has code, such as a spread, that may bring a key that it does not write out. */
    unreadPartFor?: ((segments: readonly Segment[]) => number | undefined) | undefined;
    /** The files whose keys it spreads among its own, as paths from its folder. Their extensions may be left out. */
    spreads?: readonly string[] | undefined;
    /** A gettext file's `Plural-Forms` header. */
    pluralForms?: string | undefined;
}
/** Where the comments of a key or a group stand, or would. Spans of lines run up to the start of the next line. */
export interface CommentSite {
    /** Where the key is stated, which is an entry's `offset`. */
    start: number;
    group: CommentSite | undefined;
    /** The lines directly above it. Absent when it shares its line, and so can have no comments. */
    above?: Span | undefined;
    /** The rest of its line, with the space before the comment. */
    beside?: Span | undefined;
    /** The lines between the member before it and `above`. They are its group's, such as a heading. */
    apart?: Span | undefined;
    /** For the last member of a group, the lines up to the group's end. They are its group's too. */
    below?: Span | undefined;
}
/** How a format writes comments, so that they can go where their keys go. */
export interface CommentSyntax {
    sitesIn(text: string, context: FormatContext): CommentSite[];
    /** One line of plain text as a comment. */
    spell(line: string): string;
    /** For a format that has comments only in a dialect: whether a file is written in that. */
    isAllowedIn?(text: string): boolean;
}
/** Turns changes of one kind into edits that do not overlap. Edits at one offset apply in their order. */
export type Editor<C extends Change> = (text: string, changes: readonly C[], context: EditContext) => TextEdit[];
/**
 * A file format. It is pure: it sees decoded text without a byte-order mark, and does no I/O.
 * Editors get only text that parses and changes that fit it, and their result is parsed again before it is kept.
 */
export interface Format {
    /**
     * Throws `ParseError` at the first fault. To save memory, a format may hand its entries to `take` as it
     * reads them, and list none. If it then reports `overridden` groups, it is asked again without `take`.
     */
    parse(text: string, context: FormatContext, take?: EntryTaker): ParsedFile;
    /** For keys that depend on all files of a set. If it finds anything, they are read again with that in their context. */
    survey?(files: readonly SetFile[]): unknown;
    set: Editor<SetChange>;
    insert: Editor<InsertChange>;
    /** Removes each statement of a key, and the groups that this leaves empty. */
    remove: Editor<RemoveChange>;
    /** Changes a key's last segment in place. Any other move, and every one without this, inserts and removes. */
    rename?: Editor<RenameChange>;
    /**
     * For a file that states each key once for all its locales: removes and renames the keys that do so in all of them.
     * It runs first, and the changes that are not `done` go to the editors.
     */
    editAcrossLocales?(text: string, changesByLocale: ReadonlyMap<string, readonly Change[]>): {
        text: string;
        done: ReadonlySet<Change>;
    };
    /** For comments that stand outside an entry. With it, they go along when a key is moved or copied. */
    comments?: CommentSyntax;
    /** A file without entries. `model` is the reference locale's text, or empty. */
    create(context: FormatContext, model: string): string;
    /** The text sorted and indented as the options state, with comments kept by their keys. */
    tidy?(text: string, context: FormatContext): string;
    /**
     * The charset that a file declares, given its start read as Latin-1. A format that is not text answers
     * `binary`, and then sees each byte as one character. One without a declaration may go by all `bytes`.
     */
    charset?: (start: string, bytes?: Uint8Array) => string | undefined;
}
/** What is known of a format before its parser is loaded. */
export interface FormatDefinition {
    /** Its element under `<format>`. */
    name: string;
    /** With the dot; the usual one first. */
    extensions: readonly string[];
    /** The attributes that its element takes, each with the kind of value or the list of values. */
    attributes?: Readonly<Record<string, 'boolean' | 'number' | 'text' | readonly string[]>>;
    /** Whether dots in a key separate levels. `nested="false"` in the configuration overrides it. */
    nested?: boolean;
    load(): Format | Promise<Format>;
}
