import { type Entry } from './entry.js';
import type { KeyTable } from './key-table.js';
/**
 * A locale's entries by key, in the file's order. Most differ from the first locale's only in their offsets and
 * in a value that the file holds word for word. Those are rows of numbers, and become objects only when asked
 * for, which a passing check never does.
 */
export declare class Entries {
    #private;
    readonly table: KeyTable;
    /** `source` is the text that the offsets count in. */
    constructor(table: KeyTable, source?: string);
    /** Returns the earlier entry of the same key, which this one replaces. `EntryTaker` explains `isVerbatim`. */
    add(entry: Entry, isVerbatim?: boolean): Entry | undefined;
    /** The same entries, for a set whose table is a grown copy of theirs. */
    withTable(table: KeyTable): Entries;
    get size(): number;
    has(key: string): boolean;
    get(key: string): Entry | undefined;
    /** This and the next three take a key by its slot in the table. */
    at(slot: number): Entry | undefined;
    hasAt(slot: number): boolean;
    isBlankAt(slot: number): boolean;
    textAt(slot: number): string | undefined;
    keys(): string[];
    values(): Entry[];
    blanks(): Entry[];
    /** The entries that have a `native` of their own, which may differ from that of the first locale. */
    withNative(): Entry[];
    /** For each entry, one with the same key and details, and perhaps another locale's text. It makes no objects. */
    lookalikes(): Entry[];
    /** The entries whose slots pass the test. */
    where(test: (slot: number) => boolean): Entry[];
    /** By slot: a byte for each text. `measure` gets it as a range of a longer string, which spares a copy. */
    measureTexts(measure: (within: string, start: number, end: number) => number): Uint8Array;
}
