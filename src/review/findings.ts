import { speaksSourceLanguage } from '../model/catalog.ts';
import type { Finding, Severity } from '../model/finding.ts';
import type { CheckedSet } from '../model/result.ts';
import { fileOf } from '../model/settings.ts';
import { isIgnored } from '../project/exemptions.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Rule, Surroundings } from '../rules/rule.ts';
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

/** Comes before `findingsOf`. */
export async function prepareRules(set: TranslationSet, rules: readonly Rule[]): Promise<void> {
  for (const rule of rules) await rule.prepare?.(set);
}

export function findingsOf(
  set: TranslationSet,
  rules: readonly Rule[],
  surroundings: Surroundings = {},
  gapLevel?: Severity,
): Finding[] {
  const { settings } = set;
  const findings: Finding[] = [];
  for (const rule of rules) {
    const stated = settings.checks.levels.get(rule.name);
    for (const fault of rule.check(set, surroundings)) {
      if (isIgnored(settings, rule.name, fault.locale, fault.key)) continue;
      // A gap that may be meant stays a warning.
      const level =
        fault.gap && gapLevel ? (fault.severity ?? gapLevel) : (stated ?? fault.severity ?? rule.level);
      const severity = level === 'warning' ? 'warning' : 'error';
      findings.push({ ...fault, set: settings.name, rule: rule.name, severity });
    }
  }
  return withoutOutranked(findings, rules);
}

function withoutOutranked(findings: Finding[], rules: readonly Rule[]): Finding[] {
  const spotOf = (rule: string, { locale, key, place }: Finding) =>
    [rule, locale, key, place.line, place.column].join('\0');
  const outranked = new Map(rules.map(({ name, outranks = [] }) => [name, outranks]));
  const taken = new Set(
    findings.flatMap((finding) => outranked.get(finding.rule)?.map((rule) => spotOf(rule, finding)) ?? []),
  );
  if (taken.size === 0) return findings;
  return findings.filter(
    (finding) => finding.severity === 'error' || !taken.has(spotOf(finding.rule, finding)),
  );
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
