import { type FindingBatch, subjectsOf } from '../model/batches.ts';
import { remembered } from '../model/collections.ts';
import { isListed, type Result, type Shortfall } from '../model/result.ts';
import { count, list } from '../model/wording.ts';
import { type Cause, compareText, groupByCause } from './causes.ts';
import { gapSentence, MANY_GAPS } from './gaps.ts';

export interface Summary {
  /** The findings that are listed, as the rules gave them. */
  findings: FindingBatch[];
  /** The causes among them that are no gaps. */
  broken: Cause[];
  /** The gaps among them, as people see them. There can be a great many, so they are grouped only on demand. */
  gaps: FindingBatch[];
  /** "1 text is missing in 104 locales". */
  gapsInWords: string;
  /** Whether the gaps have too many causes to list. */
  hasManyGaps: boolean;
  shortfalls: Shortfall[];
  /** Whether all that is listed came with the change. */
  onlyNew: boolean;
  mood: 'failed' | 'warned' | 'clean';
  /** It counts causes: "2 new errors; 1 text is missing in 104 locales". */
  headline: string;
  /** Sentences on what was fixed and what is not counted. They hold no text from users. */
  remarks: string[];
}

/** What the reports for people list, and their verdict in words. */
export const summarise = remembered((result: Result): Summary => {
  const findings = result.batches.filter((finding) => isListed(finding, result));
  const shortfalls = result.shortfalls.filter((shortfall) => isListed(shortfall, result));
  const broken = groupByCause(
    findings.filter(({ gap }) => !gap),
    result.sets,
  );
  const gaps = findings.filter(({ gap }) => gap).map(whereDeleted);
  const onlyNew = result.base !== undefined && result.failOn !== 'any';
  const age = onlyNew ? 'new ' : '';
  const counts = [...countsOf(broken, age), ...counted(shortfalls.length, 'coverage shortfall')];
  const gapsInWords = gapSentence(gaps);
  const parts = [list(counts), gapsInWords].filter((part) => part !== '');
  const untouched = result.base !== undefined && result.sets.length === 0;
  const faultless = untouched ? 'no translations changed' : `no ${age}findings`;
  const wouldFail =
    result.passed && (shortfalls.length > 0 || findings.some(({ severity }) => severity === 'error'));
  const passedMood = parts.length > 0 ? 'warned' : 'clean';
  return {
    findings,
    broken,
    gaps,
    gapsInWords,
    hasManyGaps: hasMoreKeysThan(MANY_GAPS, gaps),
    shortfalls,
    onlyNew,
    mood: result.passed ? passedMood : 'failed',
    headline: parts.length > 0 ? parts.join('; ') : faultless,
    remarks: [...pastRemarks(result), ...(wouldFail ? ['This run is set never to fail.'] : [])],
  };
});

/** One deleted key is one cause in one place, however many translations it leaves behind. */
function whereDeleted(finding: FindingBatch): FindingBatch {
  if (!finding.deletion) return finding;
  const { key, place, locale } = finding.deletion;
  const isCertain = finding.problem === 'is left over';
  const remedy = isCertain
    ? 'Remove its translations too: unuhi fix:orphans does that.'
    : (finding.detail ?? '');
  return {
    ...finding,
    key,
    place,
    subjects: undefined,
    detail: `This change deletes it from ${locale}. ${remedy}`,
  };
}

function hasMoreKeysThan(most: number, batches: readonly FindingBatch[]): boolean {
  const keys = new Set<string>();
  return batches.some((batch) =>
    subjectsOf(batch).some(({ key }) => keys.add(`${batch.set}\0${key}`).size > most),
  );
}

/** Gaps that the change filled are told by locale, and old ones are in the coverage. */
function pastRemarks(result: Result): string[] {
  const fixed = groupByCause(result.base?.fixed.filter(({ gap }) => !gap) ?? []);
  const older = result.batches.filter((finding) => !isListed(finding, result));
  const withGaps = new Set(older.filter(({ gap }) => gap).map(({ locale }) => locale));
  const olderShortfalls = result.shortfalls.filter((shortfall) => !isListed(shortfall, result));
  const old = [
    ...countsOf(groupByCause(older.filter(({ gap }) => !gap)), 'older '),
    ...counted(withGaps.size, 'locale').map((locales) => `older gaps in ${locales}`),
    ...counted(olderShortfalls.length, 'older coverage shortfall'),
  ];
  return [
    ...counted(fixed.length, 'finding').map((amount) => `${amount} fixed.`),
    ...(old.length > 0 ? [`Not caused by this change: ${list(old)}.`] : []),
  ];
}

function countsOf(causes: readonly Cause[], age: string): string[] {
  const errors = causes.filter(({ severity }) => severity === 'error').length;
  return [...counted(errors, `${age}error`), ...counted(causes.length - errors, `${age}warning`)];
}

/** What a report lists one by one: all that is broken, and the gaps unless they are many. Errors come first. */
export function listedCauses(result: Result, withAllGaps = false): Cause[] {
  const { broken, gaps, hasManyGaps } = summarise(result);
  const causes = hasManyGaps && !withAllGaps ? broken : [...broken, ...groupByCause(gaps, result.sets)];
  return causes.toSorted((a, b) => compareText(a.severity, b.severity));
}

function counted(amount: number, noun: string): string[] {
  return amount === 0 ? [] : [count(amount, noun)];
}
