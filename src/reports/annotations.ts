import { type FindingBatch, findingsIn } from '../model/batches.ts';
import { groupBy } from '../model/collections.ts';
import type { Result } from '../model/result.ts';
import { type Annotation, annotationsOf, compareText, groupByCause } from './causes.ts';
import { gapSentence } from './gaps.ts';
import { listedCauses, summarise } from './summary.ts';

/** The annotations of a review. Many gaps that do not fail it are one annotation for each set. */
export function annotationsFor(result: Result): Annotation[] {
  const { broken, gaps, hasManyGaps } = summarise(result);
  if (!hasManyGaps) return annotationsOf(listedCauses(result));
  const failing = groupByCause(
    gaps.filter(({ severity }) => severity === 'error'),
    result.sets,
  );
  const causes = [...broken, ...failing].toSorted((a, b) => compareText(a.severity, b.severity));
  const tolerated = groupBy(
    gaps.filter(({ severity }) => severity === 'warning'),
    ({ set }) => set,
  );
  return [...annotationsOf(causes), ...Array.from(tolerated.values(), foldedAnnotation)];
}

function foldedAnnotation(batches: FindingBatch[]): Annotation {
  const [{ place, rule, set }] = batches as [FindingBatch];
  const message = `${gapSentence(batches)}. The first is here, and the report's coverage has each locale.`;
  return {
    place,
    rule,
    severity: 'warning',
    title: `Gaps in ${set}`,
    message,
    sentence: () => message,
    findings: findingsIn(batches),
  };
}
