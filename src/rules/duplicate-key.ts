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
      for (const repeat of overridden)
        if (worst.get(repeat.key)?.same !== false) worst.set(repeat.key, repeat);
      for (const { key, offset, earlierOffset, same } of worst.values()) {
        // JSON has no comments, so a key that stands in for them is repeated on purpose.
        const entry = entries.get(key);
        if (entry && roleOf(set, entry)?.kind === 'note') continue;
        const { line } = source.placeAt(earlierOffset);
        const advice = same
          ? `Line ${line} says the same. Remove one of the two.`
          : `Line ${line} says something else, and only one of the two is used. Remove the wrong one.`;
        yield {
          locale: locale.name,
          key,
          severity: same && !failure ? 'warning' : 'error',
          problem: 'is stated twice',
          detail: failure ? `Line ${line} has it too. ${failure} Remove one of the two.` : advice,
          place: source.placeAt(offset),
          about: entry?.value ?? '',
        };
      }
    }
  },
};
