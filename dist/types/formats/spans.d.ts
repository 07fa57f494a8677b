import type { InsertChange, TextEdit } from '../model/change.js';
/** A statement of a file, with the comments that belong to it. */
export interface Span {
    start: number;
    end: number;
}
export declare function textOfSpan(text: string, span: Span | undefined): string;
export interface InsertionPoint<S> {
    neighbour: S;
    side: 'after' | 'before';
}
/** Where an insertion goes among statements: by its neighbours, else after `last`. */
export declare function besideNeighbour<S>({ after, before }: Pick<InsertChange, 'after' | 'before'>, find: (key: string) => S | undefined, last: S | undefined): InsertionPoint<S> | undefined;
/** Adds lines at a neighbour's indentation, or without line ends where it shares its line. */
export declare function insertBeside(text: string, { neighbour, side }: InsertionPoint<Span>, lines: readonly string[], spaced?: boolean): TextEdit;
export declare function appendLines(text: string, lines: readonly string[]): TextEdit;
/** With `spaced`, the blank line above a statement goes with it. */
export declare function removeSpans(text: string, spans: readonly Span[], spaced?: boolean): TextEdit[];
/** Where the line above starts, if it is blank. */
export declare function blankLineAbove(text: string, offset: number): number | undefined;
/** Where the comment lines directly above `offset` start, looking no further up than `floor`. */
export declare function leadOf(text: string, offset: number, floor: number, comment: RegExp): number;
/** The text of `whole` with the spans' places filled in another order. What lies between them stays. */
export declare function reorder<S extends Span>(text: string, whole: Span, spans: readonly S[], order: readonly S[], render?: (span: S) => string): string;
