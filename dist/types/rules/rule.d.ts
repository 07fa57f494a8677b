import type { FindingBatch } from '../model/batches.js';
import type { Catalog } from '../model/catalog.js';
import type { Severity } from '../model/finding.js';
import type { Lock } from '../model/lock.js';
import type { Level, SetSettings } from '../model/settings.js';
import type { TranslationSet } from '../project/translation-set.js';
import type { Misspelt } from '../spelling/proofread.js';
import type { SetUsage } from '../usage/match.js';
import type { ScannedCode } from '../usage/short-calls.js';
/** A finding as a rule states it, or a batch of them. Without `severity` it takes the rule's level. */
export type Fault = Omit<FindingBatch, 'set' | 'rule' | 'severity' | 'old'> & {
    severity?: Severity;
};
/** The keys of a catalog whose texts need judging. Nothing when all do. */
export type Scope = (catalog: Catalog) => ReadonlySet<string> | undefined;
/** What is known of a set beyond its files. */
export interface Surroundings {
    /** From which percentage two keys are similar. */
    threshold?: number | undefined;
    misspelt?: readonly Misspelt[] | undefined;
    /** What the code makes of it. */
    usage?: SetUsage | undefined;
    code?: ScannedCode | undefined;
    /** In a review: the set before the change. */
    base?: TranslationSet | undefined;
    /** In a review: what the code made of it before the change. */
    baseUsage?: SetUsage | undefined;
    /** For the base of a review. It only spares work, so a rule may ignore it. A rule that reports gaps must. */
    scope?: Scope | undefined;
    lock?: Lock | undefined;
}
export interface Rule {
    name: string;
    /** What it finds, in one line. */
    summary: string;
    /** A rule that is off runs when a command asks for it or `<checks>` gives it a level. */
    level: Level;
    /** Whether PHPUnuhi fails on the same, so that the rule runs under `--compat`. */
    compat?: boolean;
    /** Whether only a command of its own runs it. */
    onlyOnRequest?: boolean;
    /** Whether it needs `<usage>`, and so also runs when only code changes. */
    readsCode?: boolean;
    /** Whether it does without `<usage>`, but with it knows more, and so also runs when only code changes. */
    consultsCode?: boolean;
    /** Whether a finding stays an error when `<coverage>` decides the verdict. */
    overridesCoverage?: boolean;
    /** Whether its findings are mostly gaps, so that `init` gives it the level that gaps are to have. */
    reportsGaps?: boolean;
    /** Whether it can report one key in many places, each of which is old or new by itself. */
    reportsEachUse?: boolean;
    /** Whether a change to the source alone can cause a finding, which is then shown on the source. */
    followsSource?: boolean;
    /** The rules whose warnings are dropped where a finding of this one starts at the same place. */
    outranks?: readonly string[];
    /** Whether the set states what the rule needs. A rule that cannot fail is not listed as passed. */
    appliesTo?(settings: SetSettings): boolean;
    /** Loads what `check` needs for this set, and is too heavy to load for all. */
    prepare?(set: TranslationSet, scope?: Scope): Promise<void>;
    check(set: TranslationSet, surroundings: Surroundings): Iterable<Fault>;
}
