/** A spot in a file. Lines and columns count from 1; a column counts UTF-16 code units. */
export interface Place {
    /** The path from the working folder, with forward slashes. */
    file: string;
    line: number;
    column: number;
    /** The column after the last character, when the text at fault ends on the same line. */
    endColumn?: number;
}
export declare function formatPlace({ file, line, column }: Place): string;
/** A file's decoded text. Lines are only counted once a place is asked for. */
export declare class SourceText {
    #private;
    readonly path: string;
    readonly text: string;
    /** How it is stored, where it was read from a file. */
    readonly encoding: {
        charset: string;
        byteOrderMark: boolean;
    } | undefined;
    constructor(path: string, text: string, encoding?: SourceText['encoding']);
    placeAt(offset: number, end?: number): Place;
}
