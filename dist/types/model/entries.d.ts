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
 * A locale's entries by key, in the file's order. Most differ from the first locale's only in their value and
 * offsets. Those are kept in columns, and become objects only when asked for, which a passing check never does.
 */
export declare class Entries {
    #private;
    readonly table: KeyTable;
    /** `onRepeat` gets each entry that replaces an earlier one. */
    constructor(table: KeyTable, entries?: readonly Entry[], onRepeat?: (later: Entry, earlier: Entry) => void);
    get size(): number;
    has(key: string): boolean;
    get(key: string): Entry | undefined;
    /** The text of a key, given its slot in the table. */
    textAt(slot: number): string | undefined;
    keys(): string[];
    values(): Entry[];
    where(test: (text: string, slot: number) => boolean): Entry[];
}
