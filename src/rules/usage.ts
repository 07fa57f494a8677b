import { distinctKeys, keyPlace } from '../model/catalog.ts';
import { quote } from '../model/wording.ts';
import type { SetUsage, UndefinedUse } from '../usage/ledger.ts';
import type { Rule } from './rule.ts';

export const undefinedKey: Rule = {
  name: 'UNDEFINED',
  summary: 'Code uses a key that no locale has.',
  level: 'error',
  readsCode: true,
  reportsEachUse: true,
  check: ({ reference }, { usage, baseUsage }) =>
    withoutStrays(usage?.undefinedUses ?? [], baseUsage).map(({ key, written, place, line }) => ({
      locale: reference.locale.name,
      key,
      problem: 'is used but not defined',
      detail: `No locale has ${written === key ? 'it' : quote(written)}, so users would see the key. Correct it, or run unuhi scan:missing --add.`,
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
