import { type Catalog, valuePlace } from '../model/catalog.ts';
import type { Entry } from '../model/entry.ts';
import { isSeldomShown, SELDOM_SHOWN } from '../plurals/keyed.ts';
import { isBlankSource, whyMayBeBlank } from '../project/allowances.ts';
import { needsOf } from '../project/needs.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { Batcher, type Complaint } from './batching.ts';
import type { Rule } from './rule.ts';

const IS_EMPTY: Complaint = { problem: 'is empty', gap: 'empty' };
const IS_UNFINISHED: Complaint = { problem: 'is marked as unfinished', gap: 'unfinished' };

export const emptyContent: Rule = {
  name: 'EMPTY_CONTENT',
  summary: 'A value is empty or white space.',
  level: 'error',
  reportsGaps: true,
  compat: true,
  check(set) {
    const batcher = new Batcher();
    for (const [catalog, { forms }] of needsOf(set)) {
      for (const entry of catalog.entries.blanks()) {
        if (whyMayBeBlank(set, catalog, entry)) continue;
        const form = forms.get(entry);
        if (form?.used === false) continue;
        const complaint = entry.value.trim() === '' ? IS_EMPTY : IS_UNFINISHED;
        const doubt = form && isSeldomShown(form, catalog) ? SELDOM_SHOWN : doubtAbout(set, catalog, entry);
        const subject = { key: entry.key, place: valuePlace({ catalog, entry }) };
        batcher.add(
          catalog,
          subject,
          doubt ? { ...complaint, severity: 'warning', detail: doubt } : complaint,
        );
      }
    }
    return batcher.faults;
  },
};

/** Why a blank may be what its author wanted. */
function doubtAbout(set: TranslationSet, catalog: Catalog, entry: Entry): string | undefined {
  if (!set.settings.isDiscovered || set.compat) return undefined;
  if (catalog === set.reference && isBlankSource(set, entry))
    return 'It is the source, so that may be meant.';
  // Tools write an untranslated text as "", and some accept a text that is to show nothing only as a space.
  const isSpace = entry.value !== '' && entry.value.trim() === '';
  return isSpace ? 'It holds only white space, which may be meant.' : undefined;
}
