import { posix } from 'node:path';
import { groupBy } from '../model/collections.ts';
import type { Notice } from '../model/finding.ts';
import { formatPlace } from '../model/place.ts';
import { list, quote, shorten } from '../model/wording.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { SetUsage } from './ledger.ts';

type Usage = ReadonlyMap<TranslationSet, SetUsage>;

/** Says why UNUSED is silent for some of the sets. */
export function unusedNotices(usage: Usage, sets: readonly TranslationSet[]): Notice[] {
  const unreadOf = (set: TranslationSet) => usage.get(set)?.unreadFiles() ?? [];
  const kindsOf = (set: TranslationSet) =>
    list([...new Set(unreadOf(set).map((path) => posix.extname(path)))].sort());
  const reasonOf = (set: TranslationSet) => usage.get(set)?.whyUsesAreHidden();
  const hidden = sets.filter((set) => reasonOf(set) !== undefined);
  const unread = sets.filter((set) => unreadOf(set).length > 0 && reasonOf(set) === undefined);
  const messages = [
    ...Array.from(groupBy(unread, kindsOf), ([kinds, group]) => {
      const [example = ''] = group.flatMap((set) => unreadOf(set).slice(0, 1));
      return `No scanner could read some ${kinds} files, such as ${example}. They may use the keys of ${namesOf(group)}, so none of those is reported as unused. To leave such files out, name a scanner or a narrower folder.`;
    }),
    ...Array.from(
      groupBy(hidden, reasonOf),
      ([reason = '', group]) => `No key of ${namesOf(group)} is reported as unused. ${reason}.`,
    ),
  ];
  return messages.map((message) => ({ level: 'notice', message }));
}

/** Says why UNDEFINED is silent for some of the calls. */
export function undefinedNotices(usage: Usage, sets: readonly TranslationSet[]): Notice[] {
  const strays = sets.flatMap((set) => usage.get(set)?.undefinedUses.filter(({ isStray }) => isStray) ?? []);
  return strays.slice(0, 1).map(({ written, place }) => ({
    level: 'warning',
    message: `Some calls are not reported as undefined, such as that of ${quote(written)} at ${formatPlace(place)}. Hardly any key of their function is in a set, so it may have other texts. If it does use a set, put a <usage> into that <set>.`,
  }));
}

function namesOf(sets: readonly TranslationSet[]): string {
  return shorten(list(sets.map(({ settings }) => settings.name)), 200);
}
