import { type FindingBatch, findingOf, type Subject, subjectsOf } from '../model/batches.ts';
import { getOrCreate, groupBy } from '../model/collections.ts';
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

/** A cause whose findings are yet to be made. */
export interface PendingCause extends Pick<Finding, 'rule' | 'severity'> {
  complete(): Cause;
}

/** One finding of a batch. */
interface Member {
  batch: FindingBatch;
  subject: Subject;
  /** Settles the order of findings that compare as equal. */
  position: number;
}

/** Errors first, what is broken before gaps, and then by file and line. The order of `batches` has no bearing on the result. */
export function groupByCause(batches: readonly FindingBatch[], sets: readonly CheckedSet[] = []): Cause[] {
  return pendingCauses(batches, sets).map((cause) => cause.complete());
}

/** The same for a report that shows only the first few. */
export function pendingCauses(batches: readonly FindingBatch[], sets: readonly CheckedSet[]): PendingCause[] {
  const translations = new Map(sets.map((set) => [set.name, set.translations]));
  return membersByCause(batches)
    .map((members) => ({ members, first: members.reduce((a, b) => (compareMembers(a, b) <= 0 ? a : b)) }))
    .sort((a, b) => compareMembers(a.first, b.first))
    .map(({ members, first: { batch } }) => ({
      rule: batch.rule,
      severity: batch.severity,
      complete: () => causeOf(members, translations.get(batch.set)),
    }));
}

function membersByCause(batches: readonly FindingBatch[]): Member[][] {
  const byComplaint = new Map<string, Map<string, Member[]>>();
  let position = 0;
  for (const batch of batches) {
    const byKey = getOrCreate(byComplaint, complaintId(batch), () => new Map<string, Member[]>());
    for (const subject of subjectsOf(batch))
      getOrCreate(byKey, subject.key, () => []).push({ batch, subject, position: position++ });
  }
  return [...byComplaint.values()].flatMap((byKey) =>
    // Without a key the file is the subject, and two broken files are two causes.
    [...byKey].flatMap(([key, members]) =>
      key === '' ? [...groupBy(members, ({ subject }) => subject.place.file).values()] : [members],
    ),
  );
}

function causeOf(members: readonly Member[], translations: number | undefined): Cause {
  const findings = members.toSorted(compareMembers).map(({ batch, subject }) => findingOf(batch, subject));
  const [{ set, rule, key, problem, severity, place, gap }] = findings as [Finding];
  const spots = Array.from(groupBy(findings, spotId).values(), (here) => {
    const [first] = here as [Finding];
    return { place: first.place, detail: first.detail, locales: localesOf(here), findings: here };
  });
  const locales = localesOf(findings);
  return { set, rule, key, problem, severity, place, gap, translations, locales, spots, findings };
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

/** How many causes each rule has, the most first. */
export function tallyByRule(causes: readonly Cause[]): [string, number][] {
  return Array.from(
    groupBy(causes, ({ rule }) => rule),
    ([name, own]): [string, number] => [name, own.length],
  ).sort(([nameA, a], [nameB, b]) => b - a || compareText(nameA, nameB));
}

/** By code unit, so that the order is the same on every machine. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

function compareMembers(a: Member, b: Member): number {
  return (
    compareText(a.batch.severity, b.batch.severity) ||
    Number(a.batch.gap !== undefined) - Number(b.batch.gap !== undefined) ||
    comparePlaces(a.subject.place, b.subject.place) ||
    compareText(a.batch.set, b.batch.set) ||
    compareText(a.batch.rule, b.batch.rule) ||
    compareText(a.subject.key, b.subject.key) ||
    compareText(a.batch.locale, b.batch.locale) ||
    a.position - b.position
  );
}

function comparePlaces(a: Place, b: Place): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column;
}

function complaintId({ set, rule, problem, severity }: Finding): string {
  return JSON.stringify([set, rule, problem, severity]);
}

function spotId({ place, detail = '' }: Finding): string {
  return `${formatPlace(place)}\0${detail}`;
}

function localesOf(findings: Finding[]): string[] {
  return [...new Set(findings.map(({ locale }) => locale))].sort();
}
