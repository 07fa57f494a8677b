import { includedKeysIn } from '../../messages/included-keys.ts';
import { textOf } from '../../model/entry.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import { Directory } from '../addresses.ts';
import type { Ledgers } from '../ledger.ts';

const KEY_IN_BRACES = /(?<=\{\{ ?)[\w-]+(?:\.[\w-]+)+(?= ?\}\})/g;

/** A message that another includes is used. */
export function recordReferences(ledgers: Ledgers): void {
  const directory = new Directory([...ledgers.keys()]);
  for (const key of new Set([...ledgers.keys()].flatMap(referencesIn)))
    for (const address of directory.allAddressesOf({ key })) ledgers.get(address.set)?.mention(address.key);
}

/** The keys that messages include, as in `$t(other)`, `@:other` and Transloco's `{{group.other}}`. */
function referencesIn({ catalogs, dialect }: TranslationSet): string[] {
  const texts = catalogs.flatMap(({ entries }) =>
    Array.from(entries.values(), textOf).filter((text) => /\$t\(|@[.:]|\{\{/.test(text)),
  );
  return texts.flatMap((text) => [...includedKeysIn(text, dialect), ...(text.match(KEY_IN_BRACES) ?? [])]);
}
