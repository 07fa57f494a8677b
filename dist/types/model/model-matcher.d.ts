import type { Entry } from './entry.js';
/** Compares entries with the models of a key table. It remembers the last pair of equal parents. */
export declare class ModelMatcher {
    #private;
    /** Whether the two have the same key, made of the same segments. */
    hasSameSegments(entry: Entry, model: Entry): boolean;
    /** Whether the entry has all else from its model too, but its value and its offsets. */
    hasSameDetails(entry: Entry, model: Entry): boolean;
}
