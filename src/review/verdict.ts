import type { FindingBatch } from '../model/batches.ts';
import { isListed, type Result, resultOf } from '../model/result.ts';
import type { Rule } from '../rules/rule.ts';
import { isFromRuleThat } from './findings.ts';

/** Adds the verdict. When coverage thresholds decide, findings become warnings, as in PHPUnuhi. */
export function judge(
  {
    findings,
    ...outcome
  }: Omit<Result, 'passed' | 'batches' | 'findings'> & { findings: readonly FindingBatch[] },
  rules: readonly Rule[],
  thresholdsDecide: boolean,
): Result {
  const staysAsItIs = isFromRuleThat('overridesCoverage', rules);
  const soften = (batch: FindingBatch): FindingBatch =>
    staysAsItIs(batch) ? batch : { ...batch, severity: 'warning' };
  const batches = thresholdsDecide ? findings.map(soften) : findings;
  const fails =
    batches.some((batch) => batch.severity === 'error' && isListed(batch, outcome)) ||
    outcome.shortfalls.some((shortfall) => isListed(shortfall, outcome));
  return resultOf({ ...outcome, batches, passed: outcome.failOn === 'never' || !fails });
}
