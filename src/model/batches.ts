import { sumOf } from './collections.ts';
import type { Finding } from './finding.ts';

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

export function subjectsOf(batch: Batch): readonly Subject[] {
  return batch.subjects ?? [batch];
}

export function countFindings(batches: readonly Batch[]): number {
  return sumOf(batches, ({ subjects }) => subjects?.length ?? 1);
}

/** The finding of one of a batch's subjects. */
export function findingOf(batch: FindingBatch, { key, place }: Subject): FindingBatch {
  return batch.subjects ? { ...batch, key, place, subjects: undefined } : batch;
}

export function findingsIn(batches: readonly FindingBatch[]): Finding[] {
  return batches.flatMap((batch) => subjectsOf(batch).map((subject) => findingOf(batch, subject)));
}

/** The batch with only the subjects that pass the test, or nothing if none does. */
export function narrowBatch<B extends Batch>(batch: B, test: (subject: Subject) => boolean): B | undefined {
  if (!batch.subjects) return test(batch) ? batch : undefined;
  const subjects = batch.subjects.filter(test);
  const [first] = subjects;
  return first && { ...batch, key: first.key, place: first.place, subjects };
}

/** Cuts a batch wherever the test's answer changes, so that the findings keep their order. */
export function splitBatch<B extends Batch>(
  batch: B,
  test: (subject: Subject) => boolean,
): { part: B; passes: boolean }[] {
  if (!batch.subjects) return [{ part: batch, passes: test(batch) }];
  const parts: { part: B; passes: boolean }[] = [];
  let subjects: Subject[] = [];
  let latest: boolean | undefined;
  for (const subject of batch.subjects) {
    const passes = test(subject);
    if (passes !== latest) {
      subjects = [];
      latest = passes;
      parts.push({ part: { ...batch, key: subject.key, place: subject.place, subjects }, passes });
    }
    subjects.push(subject);
  }
  return parts;
}
