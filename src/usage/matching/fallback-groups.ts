// A program may name groups in which its runtime looks for each key that the stated group lacks.
import { remembered } from '../../model/collections.ts';
import { type Address, groupOf } from '../addresses.ts';
import { isScript } from '../files/languages.ts';
import type { KeyUse } from '../scanner.ts';
import type { Scope } from './scope.ts';

const NAMESPACE = /^[\w/-]+[:~|](?=\S)/;
const QUOTED = /["'`]([\w./-]+)["'`]/g;

/** Where else a key with a namespace is looked up. */
export function fallbackAddressesOf({ key, namespaces }: KeyUse, scope: Scope): Address[] {
  if (!namespaces && !NAMESPACE.test(key)) return [];
  return fallbackSetsOf(scope).map((set) => ({ set, key: key.replace(NAMESPACE, '') }));
}

const fallbackSetsOf = remembered(({ files, sets }: Scope) => {
  const options = new Set(sets.flatMap(({ runtime }) => runtime.code?.fallbackGroupsOption ?? []));
  return [...options].flatMap((option) => {
    const setting = new RegExp(String.raw`^[^/*\n]{0,200}\b${option}: ?(\[[^\]]{0,500}|[^\s,}]{1,99})`, 'm');
    const values = files
      .filter(({ source }) => isScript(source.path) && source.text.includes(option))
      .flatMap(({ source }) => setting.exec(source.text)?.[1] ?? [])
      .filter((value) => value !== 'false');
    const named = new Set(values.flatMap((value) => Array.from(value.matchAll(QUOTED), ([, name]) => name)));
    // A variable may hold any of them.
    const isOpen = values.some((value) => /\w/.test(value.replace(QUOTED, '')));
    return sets.filter(
      (set) => set.runtime.code?.fallbackGroupsOption === option && (isOpen || named.has(groupOf(set))),
    );
  });
});
