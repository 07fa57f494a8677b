import { catalogOf } from '../model/catalog.ts';
import { getOrCreate, groupBy } from '../model/collections.ts';
import { type Entry, isBlank, textOf } from '../model/entry.ts';
import type { Lock } from '../model/lock.ts';
import { needsOf } from '../project/needs.ts';
import { originalOf, sourceOf } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { glossaryFaultsOf } from '../rules/glossary.ts';
import { faultsOfText } from '../rules/new-text.ts';
import { staleEntries } from '../rules/stale.ts';
import { mayBeVariants, meaningOf } from './meaning.ts';
import { isPseudoTranslation } from './pseudo.ts';
import { type Task, whyIsNoProse } from './tasks.ts';

/** A translation that a locale has already. */
export interface Precedent extends Task {
  text: string;
}

export interface MemoryOptions {
  /** Each set, with its state before the change where there is one. */
  sides: readonly { head: TranslationSet; base?: TranslationSet }[];
  lock: Lock | undefined;
  /** The locales whose translations are being replaced, and so are no models. */
  force?: readonly string[] | undefined;
}

/** Finds the translation that a locale has for the same source text under another key. */
export class TranslationMemory {
  readonly #options: MemoryOptions;
  /** By locale, then by source text. */
  readonly #bySource = new Map<string, Map<string, Precedent[]>>();
  /** By meaning, with one precedent for each wording. */
  readonly #wordings = new Map<readonly Precedent[], Map<string, Precedent[]>>();
  readonly #stale = new Map<TranslationSet, Set<string>>();

  constructor(options: MemoryOptions) {
    this.#options = options;
  }

  /** Nothing unless there is exactly one sound wording. */
  find(task: Task): Precedent | undefined {
    const { set, catalog, source, form } = task;
    const locale = catalog.locale.name;
    if (this.#options.force?.includes(locale)) return undefined;
    const sourceText = textOf(source.entry);
    const precedents = getOrCreate(this.#bySource, locale, () => this.#index(locale)).get(sourceText);
    if (!precedents) return undefined;
    const wordings = getOrCreate(this.#wordings, precedents, () => wordingsOf(precedents));
    const original = originalOf(set, source.entry, form, catalog);
    const [only, rival] = (wordings.get(meaningOf(task)) ?? []).filter(
      ({ text: value }) =>
        faultsOfText(set, { ...task, value }, original).length === 0 &&
        glossaryFaultsOf(set, { ...task, value }, sourceText).length === 0,
    );
    // A word that equals its source may be right or untranslated. It casts doubt on others, and is no model itself.
    return only && !rival && only.text !== sourceText && !mayBeVariants(task, only) ? only : undefined;
  }

  #index(locale: string): Map<string, Precedent[]> {
    const precedents = this.#options.sides.flatMap(({ head: set, base }) => {
      const catalog = catalogOf(set, locale);
      if (!catalog) return [];
      const stale = getOrCreate(this.#stale, set, () => {
        const entries = staleEntries(set, { base, lock: this.#options.lock });
        return new Set(entries.map((one) => `${one.catalog.locale.name}\0${one.entry.key}`));
      });
      return catalog.entries.values().flatMap((entry): Precedent[] => {
        if (!isFinished(entry) || stale.has(`${locale}\0${entry.key}`)) return [];
        const source = sourceOf(set, catalog, entry);
        const form = needsOf(set).get(catalog)?.forms.get(entry);
        // A variant that only this locale has is worded for its own case.
        if (!source || (form ? !form.used : source.entry.key !== entry.key)) return [];
        const isForOlderSource = entry.source !== undefined && entry.source !== source.entry.source;
        return isForOlderSource ? [] : [{ set, catalog, key: entry.key, source, form, text: entry.value }];
      });
    });
    return groupBy(precedents, ({ source }) => textOf(source.entry));
  }
}

function isFinished(entry: Entry): boolean {
  return !entry.opaque && !entry.needsReview && entry.shown === undefined && !isBlank(entry);
}

function wordingsOf(precedents: readonly Precedent[]): Map<string, Precedent[]> {
  const byMeaning = groupBy(precedents.filter(isTranslation), meaningOf);
  return new Map(
    Array.from(byMeaning, ([meaning, own]) => [
      meaning,
      [...groupBy(own, ({ text }) => text).values()].flatMap((equal) => equal.slice(0, 1)),
    ]),
  );
}

function isTranslation(precedent: Precedent): boolean {
  const { set, source, text } = precedent;
  const isCopiedPhrase = text === textOf(source.entry) && /\p{L}\s+\p{L}/u.test(text);
  return !isCopiedPhrase && !whyIsNoProse(set, source.entry) && !isPseudoTranslation(precedent, text);
}
