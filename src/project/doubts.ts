import { remembered, sumOf } from '../model/collections.ts';
import type { Notice } from '../model/finding.ts';
import { isEnglish } from '../model/language.ts';
import { count } from '../model/wording.ts';
import { needsOf } from './needs.ts';
import type { TranslationSet } from './translation-set.ts';

const FEWEST_KEYS = 10;

/** How many keys the base lacks that most of the other locales have. */
const lackOfBase = remembered((set: TranslationSet): number => {
  const holders = new Map<string, number>();
  for (const { orphans } of needsOf(set).values())
    for (const { key } of orphans) holders.set(key, (holders.get(key) ?? 0) + 1);
  const others = set.catalogs.filter((catalog) => catalog !== set.reference && catalog.entries.size > 0);
  return [...holders.values()].filter((locales) => locales * 2 >= others.length).length;
});

/**
 * Whether a base that was found lacks a third of the keys, in this set or together with its neighbours. It may then
 * not be the source, so nothing counts as left over. A configuration settles that by naming the file, or ORPHAN an error.
 */
export function isBaseInDoubt(set: TranslationSet): boolean {
  const { settings, reference } = set;
  const isFound = settings.isDiscovered || (reference.locale.store === 'file' && reference.locale.found);
  if (!isFound || set.compat || settings.checks.levels.get('ORPHAN') === 'error') return false;
  const lacksMuch = (sets: readonly TranslationSet[]) => {
    const lacking = sumOf(sets, lackOfBase);
    return lacking >= FEWEST_KEYS && lacking * 2 >= sumOf(sets, (one) => one.reference.entries.size);
  };
  return lackOfBase(set) > 0 && (lacksMuch([set]) || lacksMuch([set, ...set.neighbours]));
}

export function doubtfulBaseNotices(sets: readonly TranslationSet[]): Notice[] {
  const doubted = sets.filter(isBaseInDoubt);
  const [first] = doubted.toSorted((a, b) => lackOfBase(b) - lackOfBase(a));
  if (!first) return [];
  const { reference } = first;
  const fuller = first.catalogs
    .filter((catalog) => catalog !== reference && needsOf(first).get(catalog)?.orphans.length)
    .sort((a, b) => b.entries.size - a.entries.size);
  const likelier =
    fuller.find(({ locale, entries }) => isEnglish(locale.name) && entries.size > reference.entries.size) ??
    fuller[0];
  const where = doubted.length > 1 ? `${doubted.length} sets` : `the set ${first.settings.name}`;
  const message =
    `The base ${reference.locale.name} lacks ${count(sumOf(doubted, lackOfBase), 'key')} that most locales have in ${where}, so they may not be left over. ` +
    `The source may be ${likelier?.locale.name}: if so, ${first.settings.isDiscovered ? 'run unuhi init and ' : ''}write base="${likelier?.locale.name}". ` +
    'If the keys are left over, write <check name="ORPHAN" level="error"/> under <checks>.';
  return [{ level: 'warning', message, place: reference.source.placeAt(0) }];
}
