/** A part of a message, in UTF-16 code units. */
export interface Range {
    start: number;
    end: number;
}
/** The ranges are in order and do not overlap. */
export declare function replaceRanges<R extends Range>(text: string, ranges: readonly R[], replace: (range: R) => string): string;
/** With spaces in place of the ranges, so that the rest keeps its offsets. */
export declare function blankedOut(text: string, ranges: readonly Range[]): string;
