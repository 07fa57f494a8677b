import type { Catalog, Holding } from '../model/catalog.ts';
import { isBlank, textOf } from '../model/entry.ts';
import { list, quote } from '../model/wording.ts';
import { type KeyedPlural, keyOfForm } from '../plurals/keyed.ts';
import { roleOf, whyMayBeBlank, whyMayOmit } from '../project/allowances.ts';
import { needsOf } from '../project/needs.ts';
import { mergedCatalogs } from '../project/neighbours.ts';
import { originalOf } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { whyMayHaveUnread } from '../project/unread.ts';
import { baseDecides, lacksBase, wantedOf } from '../project/wanted.ts';
import { comparedWith } from '../rules/message-faults.ts';

// The rules give the verdicts. These sentences only put into words what the rules went by.

/** What an entry is compared with, and what its runtime allows it. */
export function factsOfEntry(set: TranslationSet, holding: Holding): string[] {
  const { catalog, entry } = holding;
  const needs = needsOf(set).get(catalog);
  const form = needs?.forms.get(entry);
  const addition = needs?.additions.get(entry);
  const facts = addition === undefined ? [] : [`It is not left over. ${addition}`];
  if (form?.name === '') facts.push('This one text stands for all plural forms.');
  if (form?.used === false) facts.push('It is a plural form that the language does not need.');
  if (isBlank(entry)) {
    const reason = whyMayBeBlank(set, catalog, entry);
    return reason === undefined ? facts : [...facts, `It may be empty. ${reason}`];
  }
  const { source, reason } = comparedWith(set, holding, form);
  if (!source) return [...facts, `Its placeholders are not checked. ${reason}`];
  if (source.entry === entry) return [...facts, 'It is the source text.'];
  const under = source.entry.key === entry.key ? '' : ` of ${quote(source.entry.key)}`;
  const isStated = source.catalog.entries.get(source.entry.key)?.value !== source.entry.value;
  const origin = isStated ? 'the source that the file states' : `the ${source.catalog.locale.name} text`;
  facts.push(`Compared with ${origin}${under}: ${quote(textOf(source.entry))}.`);
  const { supplied = [] } = originalOf(set, source.entry, form, catalog);
  if (supplied.length > 0)
    facts.push(`The runtime also supplies ${list(supplied.map((name) => quote(name)))}.`);
  return facts;
}

/** Why a locale can do without a key. Nothing when it needs it. */
export function whyNotMissed(set: TranslationSet, catalog: Catalog, key: string): string | undefined {
  if (catalog.state === 'broken') return 'The file does not parse, so its keys are not known.';
  if (lacksBase(set)) return 'The base locale cannot be read, so it is not known which keys are needed.';
  const needs = needsOf(set).get(catalog);
  if (needs?.gaps.some((gap) => gap.key === key)) return undefined;
  for (const { entries, source, state } of mergedCatalogs(set).get(catalog.locale.name) ?? []) {
    if (entries.has(key)) return `It stands in ${source.path}, which the runtime merges with this file.`;
    if (state === 'broken') return `${source.path} does not parse, and may have it.`;
  }
  const origin = wantedOf(set).keys.get(key);
  const omission =
    origin &&
    (whyMayHaveUnread(catalog, origin.catalog, origin.entry) ?? whyMayOmit(set, catalog, origin.entry));
  if (omission) return `It may be left out. ${omission}`;
  const plural = pluralOfKey(set, key);
  const ownForms = [...(needs?.forms.values() ?? [])].filter(
    (form) => form.plural.key === (plural?.key ?? key),
  );
  if (ownForms.some(({ name }) => name === '')) return 'One text stands for all its plural forms here.';
  if (plural) {
    const { needed } = plural.scheme.formsFor(plural, catalog);
    const isNeeded = needed.some((name) => keyOfForm(plural, name) === key);
    if (!isNeeded) return 'The language does not need this plural form.';
  }
  if (origin) return ownForms.length > 0 && !plural ? 'Plural forms stand in its place here.' : undefined;
  const [entry] = set.catalogs.flatMap(({ entries }) => entries.get(key) ?? []);
  const role = entry && roleOf(set, entry);
  if (role) return `No locale needs it. ${role.reason}`;
  return baseDecides(set) && !plural ? 'It is not needed, since the base locale lacks it.' : undefined;
}

/** The plural that a key is a form of, in any language. */
function pluralOfKey(set: TranslationSet, key: string): KeyedPlural | undefined {
  const { plurals } = wantedOf(set);
  const hasForm = (plural: KeyedPlural) =>
    key.startsWith(plural.key) && plural.scheme.possibleForms.some((form) => keyOfForm(plural, form) === key);
  return plurals.get(key) ?? [...plurals.values()].find(hasForm);
}
