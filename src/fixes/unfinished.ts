// A new locale of a shared file starts with copies that are marked as untranslated. Blanks would be shown.
import { catalogOf, textIn } from '../model/catalog.ts';
import type { InsertChange } from '../model/change.ts';
import { isBlank, textOf } from '../model/entry.ts';
import type { Notice } from '../model/finding.ts';
import { parentOfNewLocale } from '../project/fallbacks.ts';
import { needsOf } from '../project/needs.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { LocaleChanges } from './rewrite.ts';

/** A regional locale gets the texts of its language, and any other those of the source. */
export function planUnfinished(set: TranslationSet, locale: string): LocaleChanges[] {
  const catalog = catalogOf(set, locale);
  if (!catalog) return [];
  const parent = catalogOf(set, parentOfNewLocale(set, locale) ?? '');
  const changes = (needsOf(set).get(catalog)?.gaps ?? [])
    .filter(({ origin }) => !isBlank(origin.entry))
    .map(({ key, segments, origin: { entry } }): InsertChange => {
      const inherited = textIn(parent, key) ?? '';
      const value = inherited === '' ? textOf(entry) : inherited;
      return { kind: 'insert', key, segments, value, origin: entry, isUnfinished: true };
    });
  return [{ set, catalog, changes }];
}

export function noticesOfStarts(plan: readonly LocaleChanges[], locale: string): Notice[] {
  const messages = plan.map(({ catalog, changes }) =>
    changes.length > 0
      ? `${locale} starts with copies that are marked as untranslated. Translate them, or run unuhi translate.`
      : `${catalog.source.path} has no text that ${locale} could start with. To add it there, run unuhi init first.`,
  );
  return Array.from(new Set(messages), (message) => ({ level: 'notice', message }));
}
