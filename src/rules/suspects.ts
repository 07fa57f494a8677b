import type { Holding } from '../model/catalog.ts';
import { type Entry, textOf } from '../model/entry.ts';
import { roleInLocale } from '../project/allowances.ts';
import { sourceOf } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';

/** A message that is worth a closer look. A source text is its own source, and a left-over one has none. */
export interface Suspect extends Holding {
  text: string;
  source: Entry | undefined;
}

/** The messages of all locales whose text passes a test. It meets every text of the set, so it must be quick. */
export function* suspectsIn(set: TranslationSet, isSuspect: (text: string) => boolean): Iterable<Suspect> {
  for (const catalog of set.catalogs) {
    const { entries } = catalog;
    for (const entry of entries.where((slot) => isSuspect(entries.textAt(slot) ?? ''))) {
      if (entry.opaque || roleInLocale(set, entry)?.kind === 'note') continue;
      yield { catalog, entry, text: textOf(entry), source: sourceOf(set, catalog, entry)?.entry };
    }
  }
}
