import type { Snapshot } from '../../storage/snapshot.js';
/** A folder with a manifest, and all below it that has none of its own. */
export interface Package {
    /** Empty, or ends in a slash. */
    folder: string;
    names: string[];
    dependencies: string[];
    /** Whether it says that it is made to be loaded by another, which need not name it. */
    isLibrary: boolean;
}
export declare function isManifest(name: string): boolean;
/** The packages of a project. */
export declare class Packages {
    #private;
    /** Reads the manifests above some files. */
    static above(snapshot: Snapshot, files: readonly string[]): Promise<Packages>;
    get all(): Package[];
    of(file: string): Package;
    /** What the package of a file depends on, without the project's own packages. */
    librariesOf(file: string): string[];
}
/** For files that are only hints, so that one which is too large or locked stops nothing. */
export declare function readThoseReadable(snapshot: Snapshot, paths: readonly string[]): Promise<Map<string, Uint8Array>>;
