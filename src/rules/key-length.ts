import { quote } from '../model/wording.ts';
import { keyFaults } from './key-faults.ts';
import type { Rule } from './rule.ts';

export const keyLength: Rule = {
  name: 'KEY_LENGTH',
  summary: 'A part of a key is longer than `<keyLength>` allows.',
  level: 'error',
  compat: true,
  appliesTo: ({ rules }) => (rules.keyLength ?? 0) > 0,
  check(set) {
    const limit = set.settings.rules.keyLength ?? Infinity;
    return keyFaults(set, (parts) => {
      const long = parts.find((part) => lengthOf(part) > limit);
      if (long === undefined) return undefined;
      return {
        problem: 'is too long',
        detail: `${quote(long)} has ${lengthOf(long)} characters; the limit is ${limit}.`,
      };
    });
  },
};

function lengthOf(text: string): number {
  return Array.from(text).length;
}
