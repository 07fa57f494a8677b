/** One step of a key: a name, or as a number, the index of a list item. */
export type Segment = string | number;
/** One translation as a file states it. Offsets count UTF-16 code units of the decoded text. */
export interface Entry {
    /** The segments, joined by dots. */
    key: string;
    /** The value with the format's escapes undone. */
    value: string;
    /** Where the key is stated. */
    offset: number;
    /** Where the value is written, quotes included. */
    valueOffset: number;
    valueEnd: number;
    /** The groups around the entry. Siblings can share one array. Absent in flat formats. */
    parents?: readonly Segment[];
    /** The last segment. Absent when it is the whole key. */
    name?: Segment;
    /** What counts as the translation, where that is not `value`: nothing for a fuzzy PO entry, say. */
    shown?: string | undefined;
    /** Not text: a number, a boolean or an expression. It counts as present and is never overwritten. */
    opaque?: boolean;
    /** Whether the file marks the translation as one that a person has yet to read. */
    needsReview?: boolean | undefined;
    /** A note for translators. */
    comment?: string | undefined;
    /** The source text, in a format that states it beside the translation. */
    source?: string | undefined;
    /** The index of a gettext plural form, whose key then ends in `[index]`. */
    form?: number | undefined;
    /** Whether the value holds XLIFF inline elements, which it shows as tags. */
    inline?: boolean;
    /** The key that the format gives it, where its runtime has another. Older lockfiles and exchange files hold this. */
    storedKey?: string | undefined;
    /** Whatever else the format needs to write this key into another of its files. */
    native?: unknown;
}
export declare function segmentsOf(entry: Entry): Segment[];
export declare function textOf(entry: Entry): string;
export declare function isBlank(entry: Entry): boolean;
/** The key of a column in a database's row, as PHPUnuhi spells it. */
export declare function joinId(group: string, key: string): string;
export declare function splitId(id: string): {
    group: string;
    key: string;
};
/** A key or group that a later one of the same name replaces. */
export interface Overridden {
    key: string;
    /** Where the later one is stated. */
    offset: number;
    earlierOffset: number;
    /** Whether the two hold the same. */
    same: boolean;
    /** Whether the file marks the one at `offset` as no longer in use. */
    isObsolete?: boolean;
}
