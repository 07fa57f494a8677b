import type { Result } from '../model/result.ts';
import { messageOf, type TestCase, testSuitesOf } from './test-cases.ts';

export function jsonReport(result: Result): string {
  const suites = Array.from(testSuitesOf(result), ([name, cases]) => ({
    name,
    tests: cases.length,
    failures: cases.filter(({ fault }) => fault).length,
    testCases: cases.map((testCase) => describe(testCase, result.base !== undefined)),
  }));
  return `${JSON.stringify({ suites }, null, 2)}\n`;
}

function describe(testCase: TestCase, inReview: boolean): object {
  const { name, rule, locale, file, fault } = testCase;
  const finding = fault && 'place' in fault ? fault : undefined;
  return {
    name,
    key: finding?.key ?? '',
    location: file,
    lineNumber: finding?.place.line ?? 0,
    success: !fault,
    failureType: fault ? rule : '',
    failureMessage: messageOf(testCase),
    locale,
    ...(fault && { column: finding?.place.column ?? 0, severity: finding?.severity ?? 'error' }),
    ...(finding?.fix !== undefined && { fix: finding.fix }),
    ...(fault && inReview && { new: !fault.old }),
  };
}
