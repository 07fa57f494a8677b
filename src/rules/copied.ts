import { isSentence } from '../messages/sentences.ts';
import { speaksSourceLanguage, valuePlace } from '../model/catalog.ts';
import { getOrCreate } from '../model/collections.ts';
import { textOf } from '../model/entry.ts';
import { isEnglish, isKnownLanguage, languageOf } from '../model/language.ts';
import { quote } from '../model/wording.ts';
import { needsOf } from '../project/needs.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { comparedWith } from './message-faults.ts';
import type { Fault, Rule } from './rule.ts';
import { sourceTextAt } from './source-texts.ts';
import { suspectsIn } from './suspects.ts';

export const copied: Rule = {
  name: 'COPIED',
  summary: "A sentence is still the source's.",
  level: 'off',
  check: copiedSentences,
};

function* copiedSentences(set: TranslationSet): Iterable<Fault> {
  const sources = new Set(
    set.reference.entries.table.models.map((model, slot) => sourceTextAt(set, model, slot)),
  );
  const sentences = new Map<string, boolean>();
  for (const { catalog, entry, text } of suspectsIn(set, (text) => sources.has(text))) {
    const locale = catalog.locale.name;
    if (set.fallbacks.has(locale)) continue;
    const { source } = comparedWith(set, { catalog, entry }, needsOf(set).get(catalog)?.forms.get(entry));
    if (!source || textOf(source.entry) !== text || !speaksSourceLanguage(source.catalog)) continue;
    if (source.entry === entry || sharesLanguage(locale, source.catalog.locale.name)) continue;
    if (!getOrCreate(sentences, text, () => isSentence(text, set.dialect))) continue;
    yield {
      locale,
      key: entry.key,
      severity: 'warning',
      problem: 'is the same as its source',
      detail: `It may not have been translated. Text: ${quote(text)}.`,
      place: valuePlace({ catalog, entry }),
      about: text,
    };
  }
}

/** A source locale that is named `default` or `base` is taken to be English. */
function sharesLanguage(locale: string, sourceLocale: string): boolean {
  if (!isKnownLanguage(sourceLocale)) return isEnglish(locale);
  return languageOf(locale)?.code === languageOf(sourceLocale)?.code;
}
