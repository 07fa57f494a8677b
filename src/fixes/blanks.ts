// An empty text is inserted to be filled in, but until then most runtimes show it in place of their fallback.
import { type Catalog, isInFile } from '../model/catalog.ts';
import type { Notice } from '../model/finding.ts';
import { entityOf } from '../model/settings.ts';
import { list } from '../model/wording.ts';
import { standInsOf } from '../project/fallbacks.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { isKnown } from '../runtimes/evidence.ts';
import { genericRuntime } from '../runtimes/generic.ts';
import type { LocaleChanges } from './rewrite.ts';

/** Why a locale gets no empty texts at all. */
export function whyTakesNoBlanks(set: TranslationSet, { locale }: Catalog): string | undefined {
  if (entityOf(set.settings) === 'snippet')
    return "Shopware's snippet table holds only overrides, so an empty row would hide the text of the snippet files.";
  const parent = set.fallbacks.get(locale.name)?.parent;
  if (parent !== undefined) return `The locale falls back on ${parent}, whose text an empty one would hide.`;
  return set.format.traits?.takesNoBlanks ?? set.runtime.takesNoBlanks;
}

/** One sentence on what users will see of the empty texts in these locales. Nothing where no blank is expected. */
export function whatBlanksShow(
  locales: readonly Pick<LocaleChanges, 'set' | 'catalog'>[],
): string | undefined {
  const certain = new Set<string>();
  const possible = new Set<string>();
  for (const { set, catalog } of locales) {
    if (!isInFile(catalog)) continue;
    const shown = standInsOf(set)?.forEmpty;
    if (set.format.traits?.shared && !set.format.traits.takesNoBlanks) certain.add('Shopware');
    else if (shown === 'blank' && isKnown(set)) certain.add(set.runtime.title);
    else if ((shown ?? 'blank') === 'blank' && set.runtime !== genericRuntime)
      possible.add(set.runtime.title);
  }
  const [titles, verb] = certain.size > 0 ? [certain, 'will'] : [possible, 'may'];
  if (titles.size === 0) return undefined;
  return `${list([...titles])} ${verb} show blank text for an empty key, and not fall back on another language.`;
}

/** At most one warning, however many files have gained empty texts. */
export function blankWarnings(applied: readonly LocaleChanges[]): Notice[] {
  const shown = whatBlanksShow(applied);
  if (shown === undefined) return [];
  return [
    { level: 'warning', message: `${shown} Fill the keys in before you release, or run unuhi translate.` },
  ];
}
