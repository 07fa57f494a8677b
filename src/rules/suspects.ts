import { mayHaveBrokenCharacters } from '../messages/characters/index.ts';
import type { Dialect } from '../messages/dialect.ts';
import { mayHaveLink } from '../messages/links/signs.ts';
import { mayBeUnsafe, mayNameHazard } from '../messages/unsafe/signs.ts';
import type { Catalog, Holding } from '../model/catalog.ts';
import { remembered } from '../model/collections.ts';
import { type Entry, textOf } from '../model/entry.ts';
import { roleInLocale } from '../project/allowances.ts';
import { sourceOf } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Scope } from './rule.ts';
import { MAY_HAVE, sift } from './sieve.ts';

/** A message that is worth a closer look. A source text is its own source, and a left-over one has none. */
export interface Suspect extends Holding {
  text: string;
  source: Entry | undefined;
}

type Concern = 'unsafe' | 'link' | 'characters';

/** The messages of all locales whose text passes a test. It meets every text of the set, so it must be quick. */
export function* suspectsIn(set: TranslationSet, isSuspect: (text: string) => boolean): Iterable<Suspect> {
  for (const catalog of set.catalogs) {
    const { entries } = catalog;
    yield* withSources(
      set,
      catalog,
      entries.where((slot) => isSuspect(entries.textAt(slot) ?? '')),
    );
  }
}

/** The same for the tests that every run makes, which share one pass over each catalog. */
export function screenedSuspects(set: TranslationSet, concern: Concern, scope?: Scope): Suspect[] {
  return set.catalogs.flatMap((catalog) => {
    const keys = scope?.(catalog);
    const entries = screen(set.dialect)(catalog)[concern];
    return withSources(set, catalog, keys ? entries.filter(({ key }) => keys.has(key)) : entries);
  });
}

const screen = remembered((dialect: Dialect) =>
  remembered(({ entries, locale }: Catalog): Record<Concern, Entry[]> => {
    const signs = sift(dialect, entries);
    const having = (sign: number, test: (text: string) => boolean) =>
      entries.where((slot) => ((signs[slot] ?? 0) & sign) !== 0 && test(entries.textAt(slot) ?? ''));
    const marked = having(MAY_HAVE.markupOrAddress, (text) => isUnsafeSuspect(text) || mayHaveLink(text));
    return {
      unsafe: marked.filter((entry) => isUnsafeSuspect(textOf(entry))),
      link: marked.filter((entry) => mayHaveLink(textOf(entry))),
      characters: having(MAY_HAVE.brokenCharacters, (text) => mayHaveBrokenCharacters(text, locale.name)),
    };
  }),
);

function isUnsafeSuspect(text: string): boolean {
  return mayBeUnsafe(text) && mayNameHazard(text);
}

export function withSources(set: TranslationSet, catalog: Catalog, entries: readonly Entry[]): Suspect[] {
  return entries
    .filter((entry) => isShown(set, catalog, entry))
    .map((entry) => ({
      catalog,
      entry,
      text: textOf(entry),
      source: comparedSourceOf(set, { catalog, entry }),
    }));
}

function isShown(set: TranslationSet, catalog: Catalog, entry: Entry): boolean {
  if (entry.opaque && !isCodeWithText(entry)) return false;
  const role = roleInLocale(set, entry);
  return role?.kind !== 'note' || (role.isShown === true && catalog !== set.reference);
}

/** An expression is no source to other rules, but the markup and addresses in its strings can be compared. */
export function comparedSourceOf(set: TranslationSet, { catalog, entry }: Holding): Entry | undefined {
  const model = set.reference.entries.get(entry.key);
  return model && (entry.opaque || isCodeWithText(model)) ? model : sourceOf(set, catalog, entry)?.entry;
}

function isCodeWithText({ opaque = false, value }: Entry): boolean {
  return opaque && /['"`]/.test(value);
}
