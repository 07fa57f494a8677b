import type { FindingBatch } from '../model/batches.ts';
import { getOrCreate, groupBy } from '../model/collections.ts';
import type { Finding } from '../model/finding.ts';
import type { CheckedSet, Result, Shortfall } from '../model/result.ts';
import { sentenceOf, shortfallSentence } from './sentences.ts';

/** A pass has no `fault`. */
export interface TestCase {
  name: string;
  rule: string;
  locale: string;
  file: string;
  fault?: Finding | Shortfall;
}

/** The cases of the JUnit and JSON reports, by suite. Shortfalls of no one set go to a suite "coverage". */
export function testSuitesOf(result: Result): Map<string, TestCase[]> {
  const bySet = groupBy(result.batches, ({ set }) => set);
  const suites = new Map(result.sets.map((set) => [set.name, passesOf(set, bySet.get(set.name) ?? [])]));
  const add = (suite: string, testCase: TestCase) => getOrCreate(suites, suite, () => []).push(testCase);
  for (const finding of result.findings) add(finding.set, findingCase(finding));
  for (const shortfall of result.shortfalls) add(shortfall.set ?? 'coverage', shortfallCase(shortfall));
  return suites;
}

/** Empty for a pass. */
export function messageOf({ fault }: TestCase): string {
  if (!fault) return '';
  if (!('place' in fault)) return shortfallSentence(fault);
  const { key, problem, detail, place, locale } = fault;
  return sentenceOf({ key, problem, detail, place, locales: [locale] });
}

function passesOf({ locales, rules }: CheckedSet, batches: FindingBatch[]): TestCase[] {
  const failed = new Set(batches.map(({ locale, rule }) => `${locale}\0${rule}`));
  return locales.flatMap(({ name: locale, path: file }) =>
    rules
      .filter((rule) => !failed.has(`${locale}\0${rule}`))
      .map((rule) => ({ name: `[${locale}] ${rule}`, rule, locale, file })),
  );
}

function findingCase(fault: Finding): TestCase {
  const { rule, locale, key, place } = fault;
  return {
    name: `[${locale}] ${rule}: ${key || place.file}`,
    rule,
    locale,
    file: place.file,
    fault,
  };
}

function shortfallCase(fault: Shortfall): TestCase {
  const { locale = '' } = fault;
  const name = locale ? `[${locale}] COVERAGE` : 'COVERAGE';
  return { name, rule: 'COVERAGE', locale, file: '', fault };
}
