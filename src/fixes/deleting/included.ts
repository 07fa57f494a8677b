import { includedKeysIn } from '../../messages/included-keys.ts';
import type { Catalog } from '../../model/catalog.ts';
import { getOrCreate, groupBy } from '../../model/collections.ts';
import { type Entry, textOf } from '../../model/entry.ts';
import { isSameLanguage } from '../../model/language.ts';
import { quote } from '../../model/wording.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import { Directory } from '../../usage/addresses.ts';
import type { Candidate } from '../spared.ts';

const MAY_INCLUDE = /\$t\(|@[.:]|^@/;

/**
 * The candidates that a text which stays includes, as with `$t(key)` or `@:key`, each with the reason. What such a
 * candidate includes in turn stays too.
 */
export function includedAmong(
  candidates: readonly Candidate[],
  sets: readonly TranslationSet[],
): Map<Candidate, string> {
  const doomed = groupBy(candidates, ({ catalog }) => catalog);
  const staying = sets.flatMap((set) =>
    set.catalogs.flatMap((catalog) => {
      const keys = new Set(doomed.get(catalog)?.map(({ key }) => key));
      return catalog.entries
        .where((slot) => MAY_INCLUDE.test(catalog.entries.textAt(slot) ?? ''))
        .filter(({ key }) => !keys.has(key))
        .map(({ key }) => ({ set, catalog, key }));
    }),
  );
  const reasons = new Map<Candidate, string>();
  if (staying.length === 0) return reasons;
  const directory = new Directory(sets);
  const index = new CandidateIndex(candidates);
  // The list grows while it is walked.
  for (const holder of staying) {
    for (const reference of referencesOf(holder.set, holder.catalog.entries.get(holder.key))) {
      const [name = '', ...variableParts] = reference.replace(/\[(\d+)\]/g, '.$1').split('{');
      const isPrefix = variableParts.length > 0;
      const addresses = Object.values(directory.addressesOf({ key: name }) ?? {}).flat();
      for (const candidate of addresses.flatMap(({ set, key }) => index.find(set, key, isPrefix))) {
        if (reasons.has(candidate) || !areShownTogether(holder, candidate)) continue;
        const verb = isPrefix || candidate.set !== holder.set ? 'may include' : 'includes';
        reasons.set(candidate, `${quote(holder.key)} in ${holder.catalog.source.path} ${verb} it.`);
        staying.push(candidate);
      }
    }
  }
  return reasons;
}

function referencesOf({ dialect, runtime }: TranslationSet, entry: Entry | undefined): string[] {
  if (!entry) return [];
  const target = runtime.aliasTargetOf?.(entry);
  return target === undefined ? includedKeysIn(textOf(entry), dialect) : [target];
}

/** A text and what it includes may each come from a locale that the user's falls back on. */
function areShownTogether(one: Candidate, other: Candidate): boolean {
  const standsIn = ({ set, catalog }: Candidate, { locale }: Catalog) =>
    catalog === set.reference || set.fallbacks.get(locale.name)?.parent === catalog.locale.name;
  const [name, otherName] = [one.catalog.locale.name, other.catalog.locale.name];
  return (
    name === otherName ||
    isSameLanguage(name, otherName) ||
    standsIn(one, other.catalog) ||
    standsIn(other, one.catalog)
  );
}

/** Finds candidates by the names that reach them: the key, its groups, and the stem of a plural form or context. */
class CandidateIndex {
  readonly #bySet = new Map<TranslationSet, Map<string, Candidate[]>>();

  constructor(candidates: readonly Candidate[]) {
    for (const candidate of candidates) {
      const { set, key } = candidate;
      const byName = getOrCreate(this.#bySet, set, () => new Map<string, Candidate[]>());
      // Where the base has the stem, the runtime has said already whether this is a variant of it.
      const stems = Array.from(key.matchAll(/[._]/g), ({ index }) => key.slice(0, index)).filter(
        (stem) => !set.reference.entries.has(stem),
      );
      for (const name of [key, ...stems]) getOrCreate(byName, name, () => []).push(candidate);
    }
  }

  find(set: TranslationSet, name: string, isPrefix: boolean): Candidate[] {
    const byName = this.#bySet.get(set);
    if (!byName || name === '') return [];
    if (!isPrefix) return byName.get(name) ?? [];
    return [...byName].flatMap(([known, own]) => (known.startsWith(name) ? own : []));
  }
}
