import { keyFaults } from './key-faults.ts';
import type { Rule } from './rule.ts';

export const nesting: Rule = {
  name: 'NESTING',
  summary: 'A key has more parts than `<nestingDepth>` allows.',
  level: 'error',
  compat: true,
  appliesTo: ({ rules }) => (rules.nestingDepth ?? 0) > 0,
  check(set) {
    const limit = set.settings.rules.nestingDepth ?? Infinity;
    return keyFaults(set, ({ length }) =>
      length > limit
        ? { problem: 'is nested too deeply', detail: `It has ${length} levels; the limit is ${limit}.` }
        : undefined,
    );
  },
};
