import { groupBy } from '../model/collections.ts';
import type { Finding } from '../model/finding.ts';
import { type Figure, isListed, type Result, type Shortfall } from '../model/result.ts';
import { count, list } from '../model/wording.ts';
import { compareText } from './causes.ts';

export interface Summary {
  findings: Finding[];
  shortfalls: Shortfall[];
  /** Whether all that is listed came with the change. */
  onlyNew: boolean;
  mood: 'failed' | 'warned' | 'clean';
  /** "2 new errors and 1 new warning". */
  headline: string;
  /** Sentences on what was fixed and what is not counted. They hold no text from users. */
  remarks: string[];
}

/** What the terminal and Markdown reports list, and their verdict in words. */
export function summarise(result: Result): Summary {
  const findings = result.findings.filter((finding) => isListed(finding, result));
  const shortfalls = result.shortfalls.filter((shortfall) => isListed(shortfall, result));
  const onlyNew = result.base !== undefined && result.failOn !== 'any';
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const age = onlyNew ? 'new ' : '';
  const faults = [
    ...counted(errors, `${age}error`),
    ...counted(findings.length - errors, `${age}warning`),
    ...counted(shortfalls.length, 'coverage shortfall'),
  ];
  const untouched = result.base !== undefined && result.sets.length === 0;
  const faultless = untouched ? 'no translations changed' : `no ${age}findings`;
  const wouldFail = result.passed && errors + shortfalls.length > 0;
  const old = [
    ...counted(result.findings.length - findings.length, 'older finding'),
    ...counted(result.shortfalls.length - shortfalls.length, 'older coverage shortfall'),
  ];
  const passedMood = faults.length > 0 ? 'warned' : 'clean';
  return {
    findings,
    shortfalls,
    onlyNew,
    mood: result.passed ? passedMood : 'failed',
    headline: faults.length > 0 ? list(faults) : faultless,
    remarks: [
      ...counted(result.base?.fixed.length ?? 0, 'finding').map((fixed) => `${fixed} fixed.`),
      ...(old.length > 0 ? [`Not caused by this change: ${list(old)}.`] : []),
      ...(wouldFail ? ['This run is set never to fail.'] : []),
    ],
  };
}

function counted(amount: number, noun: string): string[] {
  return amount === 0 ? [] : [count(amount, noun)];
}

/** How many findings each rule or locale has, the most first. */
export function tally(findings: readonly Finding[], by: 'rule' | 'locale'): [string, number][] {
  return Array.from(
    groupBy(findings, (finding) => finding[by]),
    ([name, own]): [string, number] => [name, own.length],
  ).sort(([nameA, a], [nameB, b]) => b - a || compareText(nameA, nameB));
}

/** Full only at 100%. */
export function bar({ percent }: Pick<Figure, 'percent'>, width: number): string {
  return '█'.repeat(Math.floor((percent * width) / 100)).padEnd(width, '░');
}

export function digits(amount: number): string {
  return count(amount, '', '').trimEnd();
}
