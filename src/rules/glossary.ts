import type { Catalog } from '../model/catalog.ts';
import { remembered } from '../model/collections.ts';
import { isBlank, textOf } from '../model/entry.ts';
import { glossaryFor } from '../model/glossary.ts';
import { isSameLanguage } from '../model/language.ts';
import { quote } from '../model/wording.ts';
import { roleInLocale } from '../project/allowances.ts';
import { isIgnored } from '../project/exemptions.ts';
import { sourceOf } from '../project/sources.ts';
import { missedTerms, type Term, termFinderOf } from '../project/terms.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { located } from './located.ts';
import type { TextFault } from './new-text.ts';
import type { Fault, Rule } from './rule.ts';
import { sourceTextAt } from './source-texts.ts';

export const glossary: Rule = {
  name: 'GLOSSARY',
  summary: 'A translation does not use a term of `<glossary>`.',
  level: 'warning',
  followsSource: true,
  appliesTo: (settings) => (settings.glossary?.terms.size ?? 0) > 0,
  check: (set) => set.catalogs.flatMap((catalog) => [...faultsIn(set, catalog)]),
};

/** What the rule would say of a text before it is written, at its configured level. */
export function glossaryFaultsOf(
  set: TranslationSet,
  { catalog, key, value }: { catalog: Catalog; key: string; value: string },
  sourceText: string,
): TextFault[] {
  const { name } = catalog.locale;
  const missed = missedTerms(set, name, sourceText, value);
  const level = set.settings.checks.levels.get(glossary.name) ?? glossary.level;
  if (missed.length === 0 || level === 'off' || isIgnored(set.settings, glossary.name, name, key)) return [];
  return [{ severity: level, problem: problemOfMissed(missed) }];
}

function problemOfMissed(terms: readonly Term[]): string {
  const pairs = terms.map(({ source, translation }) => `${quote(translation)} for ${quote(source)}`);
  return `does not seem to use ${pairs.join(' and ')}`;
}

function* faultsIn(set: TranslationSet, catalog: Catalog): Iterable<Fault> {
  const locale = catalog.locale.name;
  if (!glossaryFor(set.settings, locale)?.wordings.size) return;
  const mayHaveTerm = keysWithTerms(set);
  for (const entry of catalog.entries.where((slot) => mayHaveTerm[slot] !== false)) {
    if (entry.opaque || isBlank(entry) || roleInLocale(set, entry)) continue;
    const source = sourceOf(set, catalog, entry);
    if (!source || source.entry === entry) continue;
    const [sourceText, text] = [textOf(source.entry), textOf(entry)];
    const missed = missedTerms(set, locale, sourceText, text);
    if (missed.length === 0) continue;
    // A sentence that nobody has translated yet has chosen no words.
    const isUntranslated = text === sourceText && /\s/.test(text);
    if (isUntranslated && !isSameLanguage(locale, source.catalog.locale.name)) continue;
    const consequence = 'If it is right as it stands, add its wording to the term in <glossary>.';
    yield located(
      {
        at: entry,
        source: source.entry,
        problem: problemOfMissed(missed),
        consequence,
        meant: missed[0]?.source,
      },
      catalog,
    );
  }
}

/** For each key, whether its source may have a term. The other keys are passed over without being read. */
const keysWithTerms = remembered((set: TranslationSet): boolean[] => {
  const finder = set.settings.glossary && termFinderOf(set.settings.glossary);
  return set.reference.entries.table.models.map((model, slot) => {
    const sourceText = set.reference.entries.has(model.key) ? sourceTextAt(set, model, slot) : undefined;
    return sourceText === undefined || finder?.mayHaveTerm(sourceText) === true;
  });
});
