import { type Entry } from './entry.js';
/** The keys of a set, numbered once for all its locales. */
export declare class KeyTable {
    #private;
    /** The first entry that was seen with each key. */
    readonly models: Entry[];
    slotOf(key: string): number | undefined;
    add(entry: Entry): number;
}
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
    /** Returns the earlier entry of the same key, which this one replaces. */
    add(entry: Entry): Entry | undefined;
    get size(): number;
    has(key: string): boolean;
    get(key: string): Entry | undefined;
    /** This and the next two take a key by its slot in the table. */
    hasAt(slot: number): boolean;
    isBlankAt(slot: number): boolean;
    textAt(slot: number): string | undefined;
    keys(): string[];
    values(): Entry[];
    blanks(): Entry[];
    /** The entries whose slots pass the test. */
    where(test: (slot: number) => boolean): Entry[];
}
