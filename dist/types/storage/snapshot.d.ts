import { UnuhiError } from '../model/errors.js';
import type { CharsetFinder, Decoded } from './encoding.js';
/** Nothing for a file that does not exist. */
export type TextReader = (path: string, charsetOf?: CharsetFinder) => Promise<Decoded | undefined>;
/** The files of a project at one moment: the working tree, or a git commit. */
export interface Snapshot {
    /**
     * The bytes of those files that exist. Paths are from the working folder, with forward slashes.
     * Throws `UnuhiError` for a file that cannot be read, or that lies outside a confined snapshot.
     * `likely` has the bytes that files probably hold. A commit reads only those that differ from them.
     */
    read(paths: readonly string[], likely?: Pick<ReadonlyMap<string, Uint8Array>, 'get'>): Promise<Map<string, Uint8Array>>;
    /** One file's text, without keeping its bytes. Present where files cost no more one by one. */
    readText?: TextReader;
    /** The links that a path leads through, and last its file, each by one name. Present for files on disk. */
    wayToFile?: (path: string) => string[];
    /** The names in a folder, without links. `folder` is empty or ends in a slash, as the names of folders do. */
    list(folder: string): Promise<string[]>;
    /** Present for a commit, which lacks the files of its submodules. */
    submodules?: () => Promise<Submodule[]>;
}
export interface Submodule {
    /** From the working folder, without a last slash. */
    path: string;
    /** Whether it differs between the base of a review and the head. */
    isChanged: boolean;
}
export declare function liesIn({ path: folder }: Submodule, path: string): boolean;
/** Why the snapshot lacks a path, if a submodule is the cause. */
export declare function submoduleExcuse(snapshot: Snapshot, path: string): Promise<string | undefined>;
/** The snapshot with some files in place of its own. */
export declare function overlaid(snapshot: Snapshot, files: ReadonlyMap<string, Uint8Array>): Snapshot;
export declare function outsideRepository(path: string): UnuhiError;
export declare function notAFile(path: string): UnuhiError;
export declare function checkFileSize(path: string, bytes: number): void;
