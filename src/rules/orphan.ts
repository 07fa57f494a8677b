import { keyPlace } from '../model/catalog.ts';
import type { Entry } from '../model/entry.ts';
import { isBaseInDoubt } from '../project/doubts.ts';
import { continuesList } from '../project/lists.ts';
import { needsOf } from '../project/needs.ts';
import { whyMayBeOptional } from '../project/unread.ts';
import { Batcher, type Complaint } from './batching.ts';
import type { Rule } from './rule.ts';

export const orphan: Rule = {
  name: 'ORPHAN',
  summary: 'A key that the locale marked `base` lacks.',
  level: 'error',
  reportsGaps: true,
  appliesTo: ({ locales }) => locales.some(({ base }) => base),
  check(set, context) {
    // A change that itself takes the keys from the base is still told what it leaves over.
    if (isBaseInDoubt(context.base ?? set)) return [];
    const base = set.reference.locale.name;
    const isLeftOver: Complaint = {
      gap: 'left-over',
      problem: 'is left over',
      detail: `The base locale ${base} has no such key. Remove it, or add it there.`,
    };
    const mayBeUsed = mayBeLeftOver(
      `The list is shorter in the base locale ${base}, but the program may show all its items.`,
    );
    const batcher = new Batcher();
    for (const [catalog, { orphans, additions }] of needsOf(set)) {
      const report = (entry: Entry, complaint: Complaint) => {
        batcher.add(catalog, { key: entry.key, place: keyPlace({ catalog, entry }) }, complaint);
      };
      for (const entry of orphans) report(entry, continuesList(set, entry) ? mayBeUsed : isLeftOver);
      for (const [entry, reason] of additions) {
        const isOptional = reason === whyMayBeOptional(set, entry);
        const doubt = isOptional ? reason : set.runtime.doubtAboutAddition?.(entry, set);
        if (doubt !== undefined) report(entry, mayBeLeftOver(doubt));
      }
    }
    return batcher.faults;
  },
};

function mayBeLeftOver(detail: string): Complaint {
  return { severity: 'warning', gap: 'left-over', problem: 'may be left over', detail };
}
