import { type FindingBatch, subjectsOf } from '../model/batches.ts';
import { getOrCreate } from '../model/collections.ts';
import type { Severity } from '../model/finding.ts';
import type { GapAssumption, LocaleUpdate, Result } from '../model/result.ts';
import { count, digits, list } from '../model/wording.ts';
import { compareText } from './causes.ts';

/** More causes than this are a state of the project, which a table shows better than a list. */
export const MANY_GAPS = 15;

/** "1 text is missing in 104 locales", and the same for left-over keys and for files. */
export function gapSentence(gaps: readonly FindingBatch[]): string {
  const ofTexts = gaps.filter(({ key, gap }) => key !== '' && gap !== 'left-over');
  const kinds = new Set(ofTexts.map(({ gap }) => gap));
  const [onlyKind] = kinds.size === 1 ? kinds : [];
  const files = gaps.filter(({ key }) => key === '');
  return list([
    ...phrase(ofTexts, 'text', onlyKind ?? 'untranslated'),
    ...phrase(files, 'file', 'missing'),
    ...phrase(
      gaps.filter(({ key, gap }) => key !== '' && gap === 'left-over'),
      'key',
      'left over',
    ),
  ]);
}

function phrase(gaps: readonly FindingBatch[], noun: string, state: string): string[] {
  if (gaps.length === 0) return [];
  const keysBySet = new Map<string, Set<string>>();
  for (const batch of gaps) {
    const keys = getOrCreate(keysBySet, batch.set, () => new Set());
    for (const { key } of subjectsOf(batch)) keys.add(key);
  }
  const amount = [...keysBySet.values()].reduce((sum, { size }) => sum + size, 0);
  const locales = new Set(gaps.map(({ locale }) => locale)).size;
  return [`${count(amount, noun)} ${amount === 1 ? 'is' : 'are'} ${state} in ${count(locales, 'locale')}`];
}

/** What `auto` assumed, and how to change it. `setting` spells the option as its reader would write it. */
export function assumptionSentence(
  { level, evidence }: GapAssumption,
  setting: (level: Severity) => string,
  prose = (text: string) => text,
): string {
  if (level === 'warning')
    return `Gaps are warnings, because ${prose(evidence ?? '')}. To fail on them, set ${setting('error')}.`;
  return evidence === undefined
    ? `Gaps are errors, because nothing shows that this project translates later. If it does, set ${setting('warning')}.`
    : `Gaps are errors here. A review makes them warnings, because ${prose(evidence)}. For the same here, set ${setting('warning')}.`;
}

/** "412 texts added, 3 changed". */
export function updatePhrase({ added, changed, removed }: LocaleUpdate): string {
  const parts = Object.entries({ added, changed, removed }).filter(([, amount]) => amount > 0);
  return parts
    .map(([verb, amount], index) => `${index === 0 ? count(amount, 'text') : digits(amount)} ${verb}`)
    .join(', ');
}

/** The largest first. */
export function updatesOf({ base }: Result): LocaleUpdate[] {
  const sizeOf = ({ added, changed, removed }: LocaleUpdate) => added + changed + removed;
  return (base?.updates ?? []).toSorted((a, b) => sizeOf(b) - sizeOf(a) || compareText(a.locale, b.locale));
}
