import type { TranslationSet } from '../../project/translation-set.ts';
import { Directory } from '../addresses.ts';
import type { Ledgers } from '../ledger.ts';
import type { Scope } from '../matching/scope.ts';
import { isStartOfKey, possibleKeysIn } from './possible-keys.ts';

/** A variable key may hold any text of the project, even one that a server or a data file sends. */
export function recordTexts(
  scopes: readonly Scope[],
  open: ReadonlySet<TranslationSet>,
  ledgers: Ledgers,
): void {
  const directory = new Directory([...ledgers.keys()]);
  for (const { files, sets } of scopes) {
    const isUnread = files.some(({ kind }) => kind === 'unread');
    if (open.size === 0 && !isUnread) continue;
    const inReach = new Set(sets);
    const called = new Set(files.flatMap(({ uses }) => uses.map(({ key }) => key)));
    // What a call names is translated on the spot, and so is not sent to another application.
    const mayReach = (set: TranslationSet, text: string) =>
      inReach.has(set) ? open.has(set) || isUnread : open.has(set) && !called.has(text);
    for (const text of new Set(files.flatMap(possibleKeysIn))) {
      for (const { set, key } of directory.allAddressesOf({ key: text })) {
        if (key === '' && !text.endsWith('.')) continue;
        if (!mayReach(set, text)) continue;
        for (const name of set.runtime.code?.keysForText?.(key) ?? [key]) ledgers.get(set)?.mention(name);
        if (isStartOfKey(text)) ledgers.get(set)?.prefixes.add(key);
      }
    }
  }
}
