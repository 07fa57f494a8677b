import type { Finding } from '../model/finding.ts';
import { isListed, type Result } from '../model/result.ts';

/**
 * Adds the verdict. When coverage thresholds decide, findings become warnings, as in PHPUnuhi.
 * A file that does not parse stays an error: no figure can vouch for it.
 */
export function judge(outcome: Omit<Result, 'passed'>, thresholdsDecide: boolean): Result {
  const soften = (finding: Finding): Finding =>
    finding.rule === 'SYNTAX' ? finding : { ...finding, severity: 'warning' };
  const findings = thresholdsDecide ? outcome.findings.map(soften) : outcome.findings;
  const result = { ...outcome, findings, passed: true };
  const fails =
    findings.some((finding) => finding.severity === 'error' && isListed(finding, result)) ||
    result.shortfalls.some((shortfall) => isListed(shortfall, result));
  return { ...result, passed: result.failOn === 'never' || !fails };
}
