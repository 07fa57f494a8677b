import { addedAddressesIn, allFormsOf } from '../messages/links/added.ts';
import { ENDING_OF_NAME } from '../messages/links/addresses.ts';
import type * as Comparison from '../messages/links/compare.ts';
import { brokenLinkIn } from '../messages/links/markdown.ts';
import { mayHaveLink } from '../messages/links/signs.ts';
import { foldersIn } from '../messages/links/translated-pages.ts';
import { remembered } from '../model/collections.ts';
import { isBlank, textOf } from '../model/entry.ts';
import { needsOf } from '../project/needs.ts';
import { originalOf } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { located } from './located.ts';
import type { Fault, Rule, Scope, Surroundings } from './rule.ts';
import { rememberedInScope } from './scoped.ts';
import { sourceTextAt } from './source-texts.ts';
import { screenedSuspects, type Suspect, withSources } from './suspects.ts';

/** It brings the list of public suffixes, which most runs do not need. */
let comparison: typeof Comparison | undefined;

const textsWithLinks = rememberedInScope((set, scope) => screenedSuspects(set, 'link', scope));

/** A bare name counts only in place of a host, so the few keys whose source has one are enough to look at. */
function textsWithBareNames(set: TranslationSet, scope: Scope | undefined): Suspect[] {
  const withHost = set.reference.entries.table.models.filter((model, slot) => {
    const source = sourceTextAt(set, model, slot) ?? '';
    return source.includes('//') || ENDING_OF_NAME.test(source);
  });
  if (withHost.length === 0) return [];
  return set.catalogs.flatMap((catalog) => {
    const keys = scope?.(catalog);
    const entries = withHost.flatMap(({ key }) =>
      keys?.has(key) === false ? [] : (catalog.entries.get(key) ?? []),
    );
    const hasOnlyNames = (text: string) => ENDING_OF_NAME.test(text) && !mayHaveLink(text);
    return withSources(
      set,
      catalog,
      entries.filter((entry) => hasOnlyNames(textOf(entry))),
    );
  });
}

/** The translations that do more than repeat the hosts and links of their sources. */
const changedLinks = rememberedInScope((set, scope) =>
  [...textsWithLinks(set, scope), ...textsWithBareNames(set, scope)].flatMap(
    ({ catalog, entry, source, text }) => {
      // An empty source leaves the text to each locale.
      if (!source || isBlank(source) || textOf(source) === text) return [];
      const original = originalOf(set, source, needsOf(set).get(catalog)?.forms.get(entry), catalog);
      const isChanged =
        addedAddressesIn(text, allFormsOf(original)).length > 0 ||
        brokenLinkIn(text, original.text) !== undefined;
      return isChanged ? { catalog, entry, source, text, original } : [];
    },
  ),
);

export const foldersOfSources = remembered((set: TranslationSet) => {
  const sources = new Set(textsWithLinks(set).map(({ source }) => (source ? textOf(source) : '')));
  return new Set([...sources].flatMap(foldersIn));
});

export const link: Rule = {
  name: 'LINK',
  summary: "An address leads to another site than the source's.",
  level: 'warning',
  followsSource: true,
  async prepare(set, scope) {
    if (changedLinks(set, scope).length > 0) comparison ??= await import('../messages/links/compare.ts');
  },
  check: faultyLinks,
};

function* faultyLinks(set: TranslationSet, { base = set, scope }: Surroundings): Iterable<Fault> {
  // A change that takes a link out of one source is not to blame for the translations of another.
  const isFolderOfSources = (folder: string) =>
    [set, base].some((side) => foldersOfSources(side).has(folder));
  for (const { catalog, entry, source, text, original } of changedLinks(set, scope)) {
    if (!comparison) throw new Error('LINK was not prepared.');
    const message = { key: entry.key, locale: catalog.locale.name, isFolderOfSources };
    const fault = comparison.linkFault(original, text, message);
    if (fault) yield located({ ...fault, at: entry, source }, catalog);
  }
}
