import { distinctKeys, keyPlace } from '../model/catalog.ts';
import { quote } from '../model/wording.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { hasMostlyTextKeys, readsAsText, speaksLanguageOfKeys } from '../runtimes/text-keys.ts';
import type { SetUsage, UndefinedUse } from '../usage/ledger.ts';
import type { Fault, Rule } from './rule.ts';

export const undefinedKey: Rule = {
  name: 'UNDEFINED',
  summary: 'Code uses a key that no locale has.',
  level: 'error',
  readsCode: true,
  reportsEachUse: true,
  check: (set, { usage, baseUsage }) =>
    withoutStrays(usage?.undefinedUses ?? [], baseUsage).map(({ key, written, place, line }) => ({
      locale: set.reference.locale.name,
      key,
      problem: 'is used but not defined',
      detail: `No locale has ${written === key ? 'it' : quote(written)}, so users would see the key. Correct it, or run unuhi scan:missing --add.`,
      ...(set.runtime.code?.takesTextsAsKeys && readsAsText(written) && lackOfText(set)),
      place,
      about: line,
    })),
};

/** A key that the base had is surely meant for the set, and one that was a stray there is not the change's fault. */
function withoutStrays(uses: readonly UndefinedUse[], base: SetUsage | undefined): UndefinedUse[] {
  if (uses.length === 0) return [];
  const found = new Set(base?.calls.map(({ use }) => use.key));
  const strays = new Set(base?.undefinedUses.flatMap(({ written, isStray }) => (isStray ? written : [])));
  return uses.filter(({ written, isStray }) => (isStray ? found.has(written) : !strays.has(written)));
}

/** A key that is its own text looks right to those who read its language. */
function lackOfText(set: TranslationSet): Pick<Fault, 'severity' | 'detail'> {
  const advice = 'To have it translated, run unuhi scan:missing --add.';
  return hasMostlyTextKeys(set) || !set.catalogs.every(speaksLanguageOfKeys)
    ? { detail: `No locale has it, so it would be shown as it is written, in every language. ${advice}` }
    : {
        severity: 'warning',
        detail: `It is shown as it is written, and there is no other language yet. ${advice}`,
      };
}

export const unusedKey: Rule = {
  name: 'UNUSED',
  summary: 'No code uses a key.',
  level: 'off',
  readsCode: true,
  check: (set, { usage }) =>
    [...distinctKeys(set).values()]
      .filter(({ entry }) => usage?.isUsed(entry.key) === false)
      .map((holding) => ({
        locale: holding.catalog.locale.name,
        key: holding.entry.key,
        severity: 'warning',
        problem: 'is not used',
        detail: 'No scanned file names it. Look for other uses before you remove it.',
        place: keyPlace(holding),
      })),
};
