import type { Overridden } from '../model/entry.ts';
import { roleOf } from '../project/allowances.ts';
import type { Rule } from './rule.ts';

export const duplicateKey: Rule = {
  name: 'DUPLICATE_KEY',
  summary: 'A key is stated twice in a file.',
  level: 'error',
  *check(set) {
    const failure = set.runtime.ifDuplicated?.(set);
    for (const { locale, source, overridden, entries } of set.catalogs) {
      // A key stated three times is still one finding, and the graver one.
      const worst = new Map<string, Overridden>();
      for (const repeat of overridden) if (isHarmless(worst.get(repeat.key))) worst.set(repeat.key, repeat);
      for (const repeat of worst.values()) {
        const { key, offset, earlierOffset } = repeat;
        // JSON has no comments, so a key that stands in for them is repeated on purpose.
        const entry = entries.get(key);
        if (entry && roleOf(set, entry)?.kind === 'note') continue;
        const { line } = source.placeAt(earlierOffset);
        yield {
          locale: locale.name,
          key,
          severity: isHarmless(repeat) && !failure ? 'warning' : 'error',
          problem: 'is stated twice',
          detail: failure
            ? `Line ${line} has it too. ${failure} Remove one of the two.`
            : adviceOn(repeat, line),
          place: source.placeAt(offset),
          about: entry?.value ?? '',
        };
      }
    }
  },
};

function isHarmless(repeat: Overridden | undefined): boolean {
  return !repeat || repeat.same || repeat.isObsolete === true;
}

function adviceOn({ same, isObsolete }: Overridden, line: number): string {
  if (isObsolete)
    return `Line ${line} has the one in use. Other tools may refuse this obsolete one, so remove it.`;
  return same
    ? `Line ${line} says the same. Remove one of the two.`
    : `Line ${line} says something else, and only one of the two is used. Remove the wrong one.`;
}
