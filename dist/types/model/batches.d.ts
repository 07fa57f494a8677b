import type { Finding } from './finding.js';
/** What a finding is about. One object can serve all locales that lack a key. */
export type Subject = Readonly<Pick<Finding, 'key' | 'place'>>;
/**
 * A finding that may stand for many, which differ in nothing but key and place. A real project has a hundred thousand
 * gaps, and most reports only count them. A single finding is a batch too.
 */
export interface FindingBatch extends Finding {
    /** All of them, in order. The batch's own key and place are those of the first. */
    subjects?: readonly Subject[] | undefined;
}
type Batch = Pick<FindingBatch, 'key' | 'place' | 'subjects'>;
export declare function subjectsOf(batch: Batch): readonly Subject[];
export declare function countFindings(batches: readonly Batch[]): number;
/** The finding of one of a batch's subjects. */
export declare function findingOf(batch: FindingBatch, { key, place }: Subject): FindingBatch;
export declare function findingsIn(batches: readonly FindingBatch[]): Finding[];
/** The batch with only the subjects that pass the test, or nothing if none does. */
export declare function narrowBatch<B extends Batch>(batch: B, test: (subject: Subject) => boolean): B | undefined;
/** Cuts a batch wherever the test's answer changes, so that the findings keep their order. */
export declare function splitBatch<B extends Batch>(batch: B, test: (subject: Subject) => boolean): {
    part: B;
    passes: boolean;
}[];
export {};
