import type { TranslationSet } from '../project/translation-set.js';
import type { Runtime } from '../runtimes/runtime.js';
import type { CodeFile } from './code.js';
import { type SetUsage } from './ledger.js';
export type { SetUsage } from './ledger.js';
/** What the code makes of each set. Without `withReferences`, a message that includes another is no use of it. */
export declare function matchUsage(sets: readonly TranslationSet[], scanned: readonly CodeFile[], runtimes: readonly Runtime[], { withReferences }?: {
    withReferences?: boolean | undefined;
}): Map<TranslationSet, SetUsage>;
