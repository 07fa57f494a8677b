import { placeholdersOf } from '../messages/placeholders.ts';
import { SYNTAXES } from '../messages/syntaxes/index.ts';
import { mayHaveUnread } from '../model/catalog.ts';
import { groupBy } from '../model/collections.ts';
import { textOf } from '../model/entry.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Runtime } from '../runtimes/runtime.ts';
import { holdsShopwareSnippets } from '../runtimes/shopware.ts';
import { type Address, Directory, groupOf, namesFileInKey } from './addresses.ts';
import { type CodeFile, lineAt } from './code.ts';
import { isOutOfScannersReach, Ledger, type SetUsage } from './ledger.ts';
import type { KeyUse } from './scanner.ts';

export type { SetUsage } from './ledger.ts';

export function matchUsage(
  sets: readonly TranslationSet[],
  code: readonly CodeFile[],
  runtimes: readonly Runtime[],
  { withReferences = true } = {},
): Map<TranslationSet, SetUsage> {
  const conventions = runtimes.flatMap((runtime) => runtime.code ?? []);
  const defaultGroups = conventions.flatMap((one) => one.defaultGroups ?? []);
  const directory = new Directory(sets);
  const ledgers = new Map(sets.map((set) => [set, new Ledger(set)]));
  const record = ({ set, key }: Address) => ledgers.get(set)?.use(key) ?? false;
  const spread = (use: Pick<KeyUse, 'key' | 'namespaces'>) =>
    Object.values(directory.addressesOf(use) ?? {}).flat();

  for (const file of code) {
    const isOwn = ({ set }: Address) => file.sets?.includes(set.settings.name) ?? true;
    const found: TranslationSet[] = [];
    const lacking = file.uses.filter((use) => {
      const addresses = spread(use);
      if (use.isPrefix)
        for (const { set, key } of use.key === '' ? [] : addresses) ledgers.get(set)?.prefixes.add(key);
      const hits = use.isPrefix ? [] : addresses.filter(record);
      for (const { set, key: name } of hits) {
        const ledger = ledgers.get(set);
        ledger?.calls.push({ use, file, name, keys: ledger.keysOf(name), isAmbiguous: hits.length > 1 });
      }
      found.push(...hits.map(({ set }) => set));
      return hits.length === 0 && !use.isPrefix && !use.isOptional && use.key !== '';
    });
    const favourite = [...groupBy(found, (set) => set)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
    for (const use of lacking) {
      const { stated = [], others = [] } = directory.addressesOf(use) ?? {};
      // A file that does not parse may have the key, and so may a spread, and a namespace without a set is a dependency's.
      if (
        (stated.length > 0 ? stated : others).some(
          ({ set, key }) =>
            set.catalogs.some(({ state }) => state === 'broken') || mayHaveUnread(set.reference, key),
        )
      )
        continue;
      if (
        (use.namespaces &&
          stated.length === 0 &&
          sets.every((set) => groupOf(set) !== set.settings.name || set.settings.group)) ||
        conventions.some(({ frameworkKeys }) => frameworkKeys?.test(use.key))
      )
        continue;
      const choices =
        stated.length > 0
          ? stated.slice(0, 1)
          : likeliest(
              others.filter((one) => one.key === use.key && isOwn(one)),
              ledgers,
              favourite,
              defaultGroups,
            );
      const [home] = choices;
      if (!home || isPlatformKey(home, ledgers)) continue;
      ledgers.get(home.set)?.undefinedUses.push({
        key: home.key,
        written: use.key,
        place: file.source.placeAt(use.offset),
        line: lineAt(file, use.offset),
        isGuess: choices.length > 1,
      });
    }
  }

  const references = (withReferences ? sets : []).flatMap((set) => referencesIn(set).map((key) => ({ key })));
  const hasVariableKey = code.some(({ uses }) =>
    uses.some(({ key, isPrefix, isOptional }) => isOptional === true || (isPrefix && key === '')),
  );
  const literals = hasVariableKey
    ? [...new Set(code.flatMap((file) => file.literals ?? []))].filter(Boolean).map((key) => ({ key }))
    : [];
  for (const mention of [...references, ...literals])
    for (const { set, key } of spread(mention)) ledgers.get(set)?.mention(key);
  return ledgers;
}

/** The sets that an unknown key fits best. */
function likeliest(
  addresses: Address[],
  ledgers: ReadonlyMap<TranslationSet, Ledger>,
  favourite: TranslationSet | undefined,
  defaultGroups: readonly string[],
): Address[] {
  const isGroupFile = ({ set }: Address) => namesFileInKey(set) && set.settings.group !== undefined;
  const tests: ((address: Address) => boolean)[] = [
    ({ set }) => !isOutOfScannersReach(set) || set === favourite,
    (address) => !isGroupFile(address),
    ({ set, key }) => ledgers.get(set)?.has(key.split('.', 1).join('')) ?? false,
    ({ set }) => set === favourite,
    ({ set }) => defaultGroups.includes(groupOf(set)),
  ];
  return tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), addresses);
}

function isPlatformKey({ set, key }: Address, ledgers: ReadonlyMap<TranslationSet, Ledger>): boolean {
  return holdsShopwareSnippets(set) && !ledgers.get(set)?.has(key.split('.', 1).join(''));
}

/** The keys that messages include, as in `$t(other)` and `@:other`. */
function referencesIn({ catalogs, dialect }: TranslationSet): string[] {
  const linked = { ...dialect, syntaxes: SYNTAXES.filter(({ includesMessages }) => includesMessages) };
  const texts = catalogs.flatMap(({ entries }) =>
    Array.from(entries.values(), textOf).filter((text) => /\$t\(|@[.:]/.test(text)),
  );
  return texts.flatMap((text) => placeholdersOf(text, linked).flatMap(({ refersTo }) => refersTo ?? []));
}
