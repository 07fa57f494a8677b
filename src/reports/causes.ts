import { type FindingBatch, findingsIn } from '../model/batches.ts';
import { groupBy } from '../model/collections.ts';
import type { Finding, Severity } from '../model/finding.ts';
import { formatPlace, type Place } from '../model/place.ts';
import type { CheckedSet } from '../model/result.ts';
import { sentenceOf, type TextStyle } from './sentences.ts';

/** The findings of one cause that share a place and a detail. */
export interface CauseSpot {
  place: Place;
  detail?: string;
  locales: string[];
  findings: Finding[];
}

/** One thing that is wrong with one key or file, in any number of locales. */
export interface Cause extends Pick<Finding, 'set' | 'rule' | 'key' | 'problem' | 'severity' | 'gap'> {
  /** How many translations its set has, where that is known. */
  translations?: number | undefined;
  /** The place of the first spot. */
  place: Place;
  locales: string[];
  spots: CauseSpot[];
  findings: Finding[];
}

export interface Annotation {
  place: Place;
  severity: Severity;
  rule: string;
  title: string;
  message: string;
  /** The message in another style. */
  sentence: (style: TextStyle) => string;
  findings: Finding[];
}

/** Errors first, what is broken before gaps, and then by file and line. The order of `findings` has no bearing on the result. */
export function groupByCause(findings: readonly FindingBatch[], sets: readonly CheckedSet[] = []): Cause[] {
  const translations = new Map(sets.map((set) => [set.name, set.translations]));
  return groups(findingsIn(findings).sort(compareFindings), causeId).map((own) => {
    const { set, rule, key, problem, severity, place, gap } = own[0];
    const spots = groups(own, spotId).map((here) => {
      return { place: here[0].place, detail: here[0].detail, locales: localesOf(here), findings: here };
    });
    return {
      set,
      rule,
      key,
      problem,
      severity,
      place,
      gap,
      translations: translations.get(set),
      locales: localesOf(own),
      spots,
      findings: own,
    };
  });
}

/** One for each spot. */
export function annotationsOf(causes: readonly Cause[]): Annotation[] {
  return causes.flatMap((cause) =>
    cause.spots.map((spot) => ({
      place: spot.place,
      severity: cause.severity,
      rule: cause.rule,
      title: `${cause.rule} in ${cause.set}`,
      message: sentenceOf({ ...cause, ...spot }),
      sentence: (style: TextStyle) => sentenceOf({ ...cause, ...spot }, style),
      findings: spot.findings,
    })),
  );
}

/** By code unit, so that the order is the same on every machine. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

function compareFindings(a: Finding, b: Finding): number {
  return (
    compareText(a.severity, b.severity) ||
    Number(a.gap !== undefined) - Number(b.gap !== undefined) ||
    compareText(a.place.file, b.place.file) ||
    a.place.line - b.place.line ||
    a.place.column - b.place.column ||
    compareText(a.set, b.set) ||
    compareText(a.rule, b.rule) ||
    compareText(a.key, b.key) ||
    compareText(a.locale, b.locale)
  );
}

function causeId({ set, rule, key, problem, severity, place }: Finding): string {
  // Without a key the file is the subject, and two broken files are two causes.
  return JSON.stringify([set, rule, key, problem, severity, key === '' ? place.file : '']);
}

function spotId({ place, detail = '' }: Finding): string {
  return `${formatPlace(place)}\0${detail}`;
}

function groups(findings: Finding[], idOf: (finding: Finding) => string): [Finding, ...Finding[]][] {
  return [...groupBy(findings, idOf).values()] as [Finding, ...Finding[]][];
}

function localesOf(findings: Finding[]): string[] {
  return [...new Set(findings.map(({ locale }) => locale))].sort();
}
