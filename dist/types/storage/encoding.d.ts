import { ParseError } from '../model/errors.js';
/** How a file's text is stored, with the way back to bytes. */
export interface Encoding {
    charset: string;
    byteOrderMark: boolean;
    encode: (text: string) => Uint8Array;
    canEncode: (text: string) => boolean;
}
export interface Decoded {
    text: string;
    encoding: Encoding;
}
/** Bytes that are no text. `text` is as much as could be read, for placing the offset. */
export declare class EncodingError extends ParseError {
    readonly text: string;
    constructor(message: string, text: string, offset: number);
}
/** The charset that a file declares, given its start read as Latin-1. */
export type CharsetFinder = (start: string, bytes: Uint8Array) => string | undefined;
/**
 * Decodes by the byte-order mark, else as UTF-16 where zero bytes show it, else by the charset that the file
 * declares, else as UTF-8. Line ends stay as they are, so the text encodes to the same bytes again.
 * The caller may reuse `bytes` as soon as this returns.
 */
export declare function decode(bytes: Uint8Array, charsetOf?: CharsetFinder): Promise<Decoded>;
