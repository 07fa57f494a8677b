import { type FindingBatch, findingsIn, narrowBatch, type Subject, subjectsOf } from '../model/batches.ts';
import { speaksSourceLanguage } from '../model/catalog.ts';
import { getOrCreate } from '../model/collections.ts';
import type { Finding, Severity } from '../model/finding.ts';
import type { CheckedSet } from '../model/result.ts';
import { fileOf } from '../model/settings.ts';
import { isIgnored } from '../project/exemptions.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Rule, Scope, Surroundings } from '../rules/rule.ts';
import type { ReviewedProject } from './reviewed-project.ts';

/** The rules that run on a set: those named, or else those that are not off. */
export function rulesFor(
  set: TranslationSet,
  { parts, configuration }: ReviewedProject,
  named?: readonly string[],
): Rule[] {
  return parts.rules.filter((rule) => {
    if (rule.readsCode && configuration.usage.length === 0) return false;
    const level = set.settings.checks.levels.get(rule.name);
    if (level === 'off' || (set.compat && !rule.compat)) return false;
    const isWanted = named
      ? named.includes(rule.name)
      : !rule.onlyOnRequest && (level ?? rule.level) !== 'off';
    return isWanted && (rule.appliesTo?.(set.settings) ?? true);
  });
}

/** Comes before `batchesOf` and `findingsOf`. */
export async function prepareRules(
  set: TranslationSet,
  rules: readonly Rule[],
  scope?: Scope,
): Promise<void> {
  for (const rule of rules) await rule.prepare?.(set, scope);
}

/** The findings one by one. Where the rules report gaps, `batchesOf` is much cheaper. */
export function findingsOf(...run: Parameters<typeof batchesOf>): Finding[] {
  return findingsIn(batchesOf(...run));
}

export function batchesOf(
  set: TranslationSet,
  rules: readonly Rule[],
  surroundings: Surroundings = {},
  gapLevel?: Severity,
): FindingBatch[] {
  const { settings } = set;
  const batches: FindingBatch[] = [];
  for (const rule of rules) {
    const stated = settings.checks.levels.get(rule.name);
    for (const found of rule.check(set, surroundings)) {
      const fault =
        settings.checks.ignores.length === 0
          ? found
          : narrowBatch(found, ({ key }) => !isIgnored(settings, rule.name, found.locale, key));
      if (!fault) continue;
      // A gap that may be meant stays a warning.
      const level =
        fault.gap && gapLevel ? (fault.severity ?? gapLevel) : (stated ?? fault.severity ?? rule.level);
      const severity = level === 'warning' ? 'warning' : 'error';
      batches.push({ ...fault, set: settings.name, rule: rule.name, severity });
    }
  }
  return withoutOutranked(batches, rules);
}

function withoutOutranked(batches: FindingBatch[], rules: readonly Rule[]): FindingBatch[] {
  const spotOf = ({ locale }: Finding, { key, place }: Subject) =>
    [locale, key, place.line, place.column].join('\0');
  const outranked = new Map(rules.map(({ name, outranks = [] }) => [name, outranks]));
  const takenFrom = new Map<string, Set<string>>();
  for (const batch of batches) {
    for (const rule of outranked.get(batch.rule) ?? []) {
      const taken = getOrCreate(takenFrom, rule, () => new Set());
      for (const subject of subjectsOf(batch)) taken.add(spotOf(batch, subject));
    }
  }
  if (takenFrom.size === 0) return batches;
  return batches.flatMap((batch) => {
    const taken = takenFrom.get(batch.rule);
    if (!taken || batch.severity === 'error') return batch;
    return narrowBatch(batch, (subject) => !taken.has(spotOf(batch, subject))) ?? [];
  });
}

export function describeSet(
  { settings, reference, fallbacks }: TranslationSet,
  rules: readonly Rule[],
): CheckedSet {
  return {
    name: settings.name,
    locales: settings.locales.map((locale) => ({ name: locale.name, path: fileOf(locale) ?? '' })),
    rules: rules.map(({ name }) => name),
    translations: settings.locales.length - fallbacks.size - Number(speaksSourceLanguage(reference)),
  };
}

/** Whether a rule's findings depend on the code that `<usage>` names. */
export function dependsOnCode({ readsCode = false, consultsCode = false }: Rule): boolean {
  return readsCode || consultsCode;
}

/** Tells whether a finding comes from a rule that has the trait. */
export function isFromRuleThat(
  trait: 'overridesCoverage' | 'reportsEachUse' | 'followsSource',
  rules: readonly Rule[],
): (finding: Finding) => boolean {
  const names = new Set(rules.filter((rule) => rule[trait]).map(({ name }) => name));
  return (finding) => names.has(finding.rule);
}
