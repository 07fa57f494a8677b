import { placeholdersOf } from '../messages/placeholders.ts';
import { SYNTAXES } from '../messages/syntaxes/index.ts';
import { mayHaveUnread } from '../model/catalog.ts';
import { groupBy } from '../model/collections.ts';
import { textOf } from '../model/entry.ts';
import type { Place } from '../model/place.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Runtime } from '../runtimes/runtime.ts';
import { holdsShopwareSnippets } from '../runtimes/shopware.ts';
import { type Address, Directory, groupOf, keysByName, namesFileInKey } from './addresses.ts';
import type { CodeFile } from './code.ts';
import type { KeyUse } from './scanner.ts';

export interface UndefinedUse {
  /** In the terms of its set. */
  key: string;
  /** As the code writes it. */
  written: string;
  place: Place;
  /** The line of code, trimmed. */
  line: string;
  /** Whether the key could as well belong to another set. */
  isGuess: boolean;
}

/** What the code makes of one set. */
export interface SetUsage {
  undefinedUses: UndefinedUse[];
  isUsed(key: string): boolean;
  /** Whether a use of it was seen. `isUsed` also allows for those that no scanner could see. */
  isNamed(key: string): boolean;
}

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
      const { text } = file.source;
      const line =
        text
          .slice(Math.max(use.offset - 200, 0), use.offset)
          .split('\n')
          .slice(-1)
          .join('') +
        text
          .slice(use.offset, use.offset + 200)
          .split('\n', 1)
          .join('');
      ledgers.get(home.set)?.undefinedUses.push({
        key: home.key,
        written: use.key,
        place: file.source.placeAt(use.offset),
        line: line.trim(),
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

function isOutOfScannersReach({ runtime, format }: TranslationSet): boolean {
  return runtime.code?.isUnscanned ?? format.traits?.isReadByPlatform ?? false;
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

class Ledger implements SetUsage {
  readonly undefinedUses: UndefinedUse[] = [];
  readonly prefixes = new Set<string>();
  readonly #set: TranslationSet;
  readonly #keys: Map<string, string[]>;
  readonly #usedNames = new Set<string>();
  #used: Set<string> | undefined;
  #prefixLengths: number[] | undefined;

  constructor(set: TranslationSet) {
    this.#set = set;
    this.#keys = keysByName(set);
  }

  has(name: string): boolean {
    return this.#keys.has(name);
  }

  /** Returns whether the set has it. The empty name stands for the whole set. */
  use(name: string): boolean {
    if (name === '') this.prefixes.add('');
    else if (this.has(name)) this.#usedNames.add(name);
    return name === '' || this.has(name);
  }

  /** A text that may be a key counts only when it names one message, and not a whole group. */
  mention(name: string): void {
    if (this.#keys.get(name)?.some((key) => !/\.(?!other$)/.test(key.slice(name.length)))) this.use(name);
  }

  isUsed(key: string): boolean {
    const set = this.#set;
    if (isOutOfScannersReach(set) && this.#usedNames.size === 0) return true;
    if (namesFileInKey(set) && set.runtime.code?.frameworkKeys?.test(`${groupOf(set)}.${key}`)) return true;
    return this.isNamed(key);
  }

  isNamed(key: string): boolean {
    this.#used ??= new Set([...this.#usedNames].flatMap((name) => this.#keys.get(name) ?? []));
    this.#prefixLengths ??= [...new Set(Array.from(this.prefixes, ({ length }) => length))];
    return (
      this.#used.has(key) || this.#prefixLengths.some((length) => this.prefixes.has(key.slice(0, length)))
    );
  }
}
