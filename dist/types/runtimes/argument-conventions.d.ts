import type { CatalogSet } from '../model/catalog.js';
import type { Evidence } from './evidence.js';
/** A call, as far as it tells who else may fill in its message. */
export interface CallSite {
    /** As the code writes it. */
    key: string;
    /** The message. */
    text: string;
    /** The code that leads up to the key, from the line before. */
    before: string;
    passes: readonly string[];
    /** The texts of the set's side files. */
    sideFiles: readonly string[];
}
/** Where a message gets values from, beside the call. */
export interface ArgumentConventions {
    /** The options by which a program gives values to all its messages. */
    defaultsOptions?: readonly string[];
    /** The argument that makes it show another text in place of the key's. */
    choosesVariant?: string;
    /** Whether a call without values shows the placeholders as they are written. */
    showsUnfilled?(set: CatalogSet & {
        evidence: Evidence;
    }): boolean;
    /** Whether it puts nothing in the place of a value that it does not get. `hasValues` holds for an empty list too. */
    blanksUnfilled?(set: CatalogSet & {
        evidence: Evidence;
    }, hasValues: boolean): boolean;
    /** The names that it fills in itself, in the call or in the text that the call returns. */
    suppliedAt?(site: CallSite): readonly string[];
}
