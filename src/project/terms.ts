import { placeholdersOf } from '../messages/placeholders.ts';
import { TermFinder, withoutPartsOfSource } from '../messages/terms/finder.ts';
import { mayUseWording } from '../messages/terms/inflections.ts';
import { getOrCreate, remembered } from '../model/collections.ts';
import { glossaryFor } from '../model/glossary.ts';
import type { GlossarySettings } from '../model/settings.ts';
import type { TranslationSet } from './translation-set.ts';

/** A term of the glossary, with the wording that a locale prefers for it. */
export interface Term {
  source: string;
  translation: string;
}

export const termFinderOf = remembered(
  ({ terms }: GlossarySettings) => new TermFinder([...terms.values()].map(({ source }) => source)),
);

/** Every locale asks about the same source texts. */
const termsBySourceText = remembered<TranslationSet, Map<string, string[]>>(() => new Map());

/** The terms that a source text has, as far as the glossary words them for the locale. */
export function termsIn(set: TranslationSet, locale: string, sourceText: string): Term[] {
  const { settings, dialect } = set;
  const wordings = glossaryFor(settings, locale)?.wordings;
  if (!settings.glossary || !wordings) return [];
  const finder = termFinderOf(settings.glossary);
  const sources = getOrCreate(termsBySourceText(set), sourceText, () =>
    finder.inMessage(sourceText, dialect, settings.protect.terms),
  );
  return sources.flatMap((source) => {
    const translation = wordings.get(source)?.[0];
    return translation === undefined ? [] : { source, translation };
  });
}

/** The terms of a source text that its translation has in none of their wordings. */
export function missedTerms(set: TranslationSet, locale: string, sourceText: string, text: string): Term[] {
  const wordings = glossaryFor(set.settings, locale)?.wordings;
  const terms = termsIn(set, locale, sourceText);
  if (terms.length === 0) return [];
  const words = withoutPartsOfSource(text, sourceText, set.dialect);
  const missed = terms.filter(
    ({ source }) =>
      !(isQuotedIn(sourceText, source) && isQuotedIn(text, source)) &&
      !wordings?.get(source)?.some((wording) => mayUseWording(words, wording, locale)),
  );
  // The term may stand in another message that this one takes in.
  return missed.length > 0 && placeholdersOf(text, set.dialect).some(({ refersTo }) => refersTo)
    ? []
    : missed;
}

/** A word that stays as it is in quotes is the name of a field or a value. */
function isQuotedIn(text: string, word: string): boolean {
  return text
    .split(/["'\p{Pi}\p{Pf}„‚「」]/u)
    .slice(1, -1)
    .some((part) => part.trim().toLowerCase() === word.toLowerCase());
}
