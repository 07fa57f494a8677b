import { keyPlace } from '../model/catalog.ts';
import { isBaseInDoubt } from '../project/doubts.ts';
import { continuesList } from '../project/lists.ts';
import { needsOf } from '../project/needs.ts';
import { whyMayBeOptional } from '../project/unread.ts';
import type { Rule } from './rule.ts';

export const orphan: Rule = {
  name: 'ORPHAN',
  summary: 'A key that the locale marked `base` lacks.',
  level: 'error',
  reportsGaps: true,
  appliesTo: ({ locales }) => locales.some(({ base }) => base),
  *check(set, context) {
    // A change that itself takes the keys from the base is still told what it leaves over.
    if (isBaseInDoubt(context.base ?? set)) return;
    const base = set.reference.locale.name;
    for (const [catalog, { orphans, additions }] of needsOf(set)) {
      for (const entry of orphans) {
        const mayBeUsed = continuesList(set, entry);
        yield {
          locale: catalog.locale.name,
          key: entry.key,
          ...(mayBeUsed && { severity: 'warning' }),
          gap: 'left-over',
          problem: mayBeUsed ? 'may be left over' : 'is left over',
          detail: mayBeUsed
            ? `The list is shorter in the base locale ${base}, but the program may show all its items.`
            : `The base locale ${base} has no such key. Remove it, or add it there.`,
          place: keyPlace({ catalog, entry }),
        };
      }
      for (const [entry, reason] of additions) {
        const isOptional = reason === whyMayBeOptional(set, entry);
        const detail = isOptional ? reason : set.runtime.doubtAboutAddition?.(entry, set);
        if (detail === undefined) continue;
        yield {
          locale: catalog.locale.name,
          key: entry.key,
          severity: 'warning',
          gap: 'left-over',
          problem: 'may be left over',
          detail,
          place: keyPlace({ catalog, entry }),
        };
      }
    }
  },
};
