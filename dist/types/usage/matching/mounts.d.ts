import type { TranslationSet } from '../../project/translation-set.js';
import type { Runtime } from '../../runtimes/runtime.js';
import type { CodeFile } from '../code.js';
/** Code writes `inCode` where the keys of the file have `inFile`. One is empty, and the other ends in a dot. */
export interface Mount {
    inCode: string;
    inFile: string;
}
export interface Placement {
    mounts: readonly Mount[];
    /** Whether code mostly finds the keys below a level, so that one without that level cannot be in the file. */
    isBelowLevel: boolean;
}
type Names = ReadonlyMap<string, unknown>;
export declare function placementsOf(namesBySet: ReadonlyMap<TranslationSet, Names>, code: readonly CodeFile[], runtimes: readonly Runtime[]): Map<TranslationSet, Placement>;
export {};
