import type { Mount, Placement } from './matching/mounts.js';
/** The names of a set as its files have them, and as code writes them once the program has joined its files. */
export declare class Spellings {
    #private;
    /** The keys that each name stands for, in either spelling. */
    readonly names: Map<string, readonly string[]>;
    readonly isBelowLevel: boolean;
    constructor(own: Map<string, string[]>, placement: Placement | undefined);
    /** Each way to write a name of the file, beginning with its own. */
    inCode(name: string): string[];
    /** What the file calls a name that it has. Empty for a group that holds all of the file. */
    inFile(name: string): string;
    /** The deepest place of the file that a key lies below. */
    mountOf(key: string): Mount | undefined;
}
