import type { Holding } from '../model/catalog.js';
import type { TranslationSet } from '../project/translation-set.js';
import type { CodeFile } from './code.js';
import type { Call, SetUsage } from './ledger.js';
/** A call that does not pass all that its message needs. */
export interface ShortCall {
    call: Call;
    /** The names that it should pass as well. */
    lacks: string[];
    /** The source text that needs the first of them, and where in it. */
    message: Holding;
    offset: number;
}
/** All files that were scanned, and what they make of each set. */
export interface ScannedCode {
    files: readonly CodeFile[];
    usage: ReadonlyMap<TranslationSet, SetUsage>;
}
export declare function shortCallsOf(set: TranslationSet, code: ScannedCode): ShortCall[];
