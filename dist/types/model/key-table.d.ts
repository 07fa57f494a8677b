import type { Entry } from './entry.js';
import type { ModelMatcher } from './model-matcher.js';
/** The keys of a set, numbered once for all its locales. It grows only while they are read. */
export declare class KeyTable {
    #private;
    /** The first entry that was seen with each key. */
    get models(): readonly Entry[];
    slotOf(key: string): number | undefined;
    add(entry: Entry): number;
    /** An earlier entry that can stand for this one as a model does. Without one, this one may serve later locales. */
    variantFor(entry: Entry, slot: number, matcher: ModelMatcher): Entry | undefined;
    /** A table with the same numbers, to which another snapshot's files can add keys without changing this one. */
    copy(): KeyTable;
}
