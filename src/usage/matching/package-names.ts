import { getOrCreate, remembered } from '../../model/collections.ts';
import { fileOf } from '../../model/settings.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import type { Address } from '../addresses.ts';
import type { Ledgers } from '../ledger.ts';
import type { Scope } from './scope.ts';

/** Fewer keys that both a dependency and the project have may be chance. */
const KEYS_THAT_PROVE_NAME = 3;

/**
 * The addresses of a `shop::cart.title` in the sets that go by the name `shop` although no path tells so. A package
 * registers its name at run time, so the proof is that one folder has most of the keys that code names under it.
 */
export function inOwnPackage(key: string, addresses: Address[], scope: Scope, ledgers: Ledgers): Address[] {
  const name = packageOf(key);
  if (name === undefined) return [];
  const folders = foldersByName(ledgers)(scope).get(name);
  return addresses.filter((address) => address.key !== key && folders?.includes(folderOf(address.set)));
}

const foldersByName = remembered((ledgers: Ledgers) =>
  remembered(({ files, directory }: Scope) => {
    const tallies = new Map<string, { all: number; byFolder: Map<string, number> }>();
    const whole = files.flatMap(({ uses }) => uses).filter(({ isPrefix }) => !isPrefix);
    for (const key of new Set(whole.map((use) => use.key))) {
      const name = packageOf(key);
      if (name === undefined) continue;
      const tally = getOrCreate(tallies, name, () => ({ all: 0, byFolder: new Map<string, number>() }));
      const hits = directory.allAddressesOf({ key }).filter((one) => ledgers.get(one.set)?.has(one.key));
      tally.all++;
      for (const folder of new Set(hits.map(({ set }) => folderOf(set))))
        tally.byFolder.set(folder, (tally.byFolder.get(folder) ?? 0) + 1);
    }
    return new Map(
      Array.from(tallies, ([name, { all, byFolder }]) => {
        const proven = [...byFolder].filter(([, hits]) => hits >= KEYS_THAT_PROVE_NAME && hits * 2 > all);
        return [name, proven.map(([folder]) => folder)];
      }),
    );
  }),
);

function packageOf(key: string): string | undefined {
  return /^([\w-]+)::/.exec(key)?.[1];
}

/** The one above the folders of the locales. */
function folderOf({ reference: { locale } }: TranslationSet): string {
  return `/${fileOf(locale) ?? ''}`.split(`/${locale.name}/`, 1).join('');
}
