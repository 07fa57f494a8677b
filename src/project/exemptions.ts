import { splitId } from '../model/entry.ts';
import type { SetSettings } from '../model/settings.ts';
import { matchesWildcard } from '../model/wildcard.ts';
import type { TranslationSet } from './translation-set.ts';

/** Whether an `<ignore>` under `<checks>` covers this rule, locale and key. */
export function isIgnored({ checks }: SetSettings, rule: string, locale: string, key: string): boolean {
  if (checks.ignores.length === 0) return false;
  return checks.ignores.some(
    (ignore) =>
      (ignore.check ?? rule) === rule &&
      matchesWildcard(ignore.locale ?? '*', locale) &&
      matchesWildcard(ignore.key ?? '*', key),
  );
}

export function mayBeEmpty({ rules }: SetSettings, locale: string, key: string): boolean {
  return (
    (rules.emptyAllowed.get(key) ?? rules.emptyAllowed.get(splitId(key).key))?.some(
      (allowed) => allowed === '*' || allowed === locale,
    ) ?? false
  );
}

/** Whether `<checks>` leaves a rule on. A fix repairs only what its rule would report. */
export function isOn({ settings }: TranslationSet, rule: string): boolean {
  return settings.checks.levels.get(rule) !== 'off';
}
