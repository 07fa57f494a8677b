import type { Catalog, Holding } from '../model/catalog.ts';
import { getOrCreate } from '../model/collections.ts';
import type { Entry } from '../model/entry.ts';
import type { KeyedPlural, KeyedScheme, PluralName } from './keyed.ts';

/** The plural of each key that is a form of one. Where two schemes claim a key, the earlier has it. */
export function findPlurals(
  schemes: readonly KeyedScheme[],
  keys: ReadonlyMap<string, Holding>,
  catalogs: readonly Catalog[],
): Map<string, KeyedPlural> {
  const candidates = new Map<string, { plural: KeyedPlural; keys: string[] }>();
  for (const { catalog, entry } of keys.values()) {
    const claim = claimOn(entry, schemes);
    if (!claim) continue;
    const { form, ...name } = claim;
    const candidate = getOrCreate(candidates, name.scheme.keyOf(name, ''), () => ({
      plural: { ...name, catalog, forms: new Map<string, Entry>() },
      keys: [],
    }));
    if (candidate.plural.catalog === catalog) candidate.plural.forms.set(form, entry);
    candidate.keys.push(entry.key);
  }
  if (candidates.size === 0) return new Map();

  // A group is a plural only when it holds nothing else: `{card, other}` is none.
  for (const { entry } of keys.values()) {
    if (!entry.parents?.length) continue;
    const { parents } = entry;
    const depth = claimOn(entry, schemes)?.scheme.isGroup ? parents.length - 1 : parents.length;
    let prefix = '';
    for (const parent of parents.slice(0, depth)) {
      prefix += `${parent}.`;
      candidates.delete(prefix);
    }
  }
  for (const { plural, keys: own } of candidates.values()) {
    const { bareForm } = plural.scheme;
    const bare = keys.get(plural.key);
    if (bareForm === undefined || !bare) continue;
    if (bare.catalog === plural.catalog) plural.forms = new Map([[bareForm, bare.entry], ...plural.forms]);
    own.push(plural.key);
  }
  const found = [...candidates.values()].filter(({ plural }) => plural.scheme.isPlural(plural, catalogs));
  return new Map(found.flatMap(({ plural, keys: own }) => own.map((key) => [key, plural] as const)));
}

/** The plural that a locale makes of a message which its source states as one text. */
export function pluralInPlaceOf(
  schemes: readonly KeyedScheme[],
  origin: Holding,
  catalog: Catalog,
): KeyedPlural | undefined {
  const name = { key: origin.entry.key, ordinal: false };
  for (const scheme of schemes) {
    const generalKey = generalKeysOf(scheme, name).find((key) => catalog.entries.has(key));
    const general = generalKey === undefined ? undefined : catalog.entries.get(generalKey);
    if (general && scheme.formOf(general) && scheme.acceptsFormsFor(origin.entry, catalog))
      return { ...name, scheme, catalog: origin.catalog, forms: new Map([['other', origin.entry]]) };
  }
  return undefined;
}

/** The keys by which such a plural is known. Where only fractions take `other`, a locale may have left it out. */
export function generalKeysOf(scheme: KeyedScheme, name: PluralName): string[] {
  return [scheme.keyOf(name, 'other'), scheme.keyOf(name, 'many')];
}

function claimOn(entry: Entry, schemes: readonly KeyedScheme[]) {
  for (const scheme of schemes) {
    const form = scheme.formOf(entry);
    if (form) return { ...form, scheme };
  }
  return undefined;
}
