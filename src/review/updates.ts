import { catalogOf, speaksSourceLanguage } from '../model/catalog.ts';
import { getOrCreate } from '../model/collections.ts';
import type { LocaleUpdate } from '../model/result.ts';
import { keysWithChangedText, writtenText } from './changed-keys.ts';
import type { Sides } from './sides.ts';

/** What a change did to each translation, summed over the sets. The source locale is none. */
export function updatesIn(sides: readonly Sides[]): LocaleUpdate[] {
  const updates = new Map<string, LocaleUpdate>();
  for (const { base, head } of sides) {
    for (const after of head.catalogs) {
      const { name: locale } = after.locale;
      const before = catalogOf(base, locale);
      const isSource = after === head.reference && speaksSourceLanguage(after);
      if (!before || before === after || isSource || before.state === 'broken' || after.state === 'broken')
        continue;
      const update = getOrCreate(updates, locale, () => ({ locale, added: 0, changed: 0, removed: 0 }));
      for (const key of keysWithChangedText(before)(after)) {
        const old = writtenText(before, key);
        const now = writtenText(after, key);
        if (old === now) continue;
        if (old === undefined) update.added++;
        else if (now === undefined) update.removed++;
        else update.changed++;
      }
    }
  }
  return [...updates.values()].filter(({ added, changed, removed }) => added + changed + removed > 0);
}
