import type { Entry, Segment } from './entry.js';
/** Gives an existing key another value. */
export interface SetChange {
    kind: 'set';
    key: string;
    value: string;
    /** Whether a machine wrote the value. Formats that can say so do. */
    machine?: boolean;
    /** For a repair: the values on the way to `value`, with that one last. Each differs from the one before in one spot. */
    steps?: readonly string[];
}
/** Adds a key. Insertions that land on the same spot keep the order they are given in. */
export interface InsertChange {
    kind: 'insert';
    key: string;
    /** The shape the key takes. */
    segments: readonly Segment[];
    value: string;
    /** The nearest earlier neighbour that the file already has. */
    after?: string | undefined;
    /** The nearest later neighbour that the file already has. */
    before?: string;
    /** The same key in the locale it comes from. */
    origin?: Entry;
    /** For a value that is no text, such as a number or a null: how this file spells it. */
    literal?: string | undefined;
    /** For a move or a copy, the name of the set that has `origin`. Its notes and its state come along. */
    fromSet?: string;
    /** The text that the value translates. */
    source?: string | undefined;
    machine?: boolean;
    /** Whether the value only stands in until the text is translated. For a format that `marksUnfinished`. */
    isUnfinished?: boolean;
}
export interface RemoveChange {
    kind: 'remove';
    key: string;
}
export interface RenameChange {
    kind: 'rename';
    key: string;
    segments: readonly Segment[];
}
export type Change = SetChange | InsertChange | RemoveChange | RenameChange;
/** Replaces the text from `start` up to `end`. */
export interface TextEdit {
    start: number;
    end: number;
    text: string;
}
/** A file's new content. */
export interface FileUpdate {
    path: string;
    /** Absent for a new file. */
    before: Uint8Array | undefined;
    after: Uint8Array;
    /** Both as text, unless the file is binary. */
    texts: {
        before: string;
        after: string;
    } | undefined;
}
