// Keys that code puts together from parts.
import { distinctKeys } from '../../model/catalog.ts';
import { getOrCreate } from '../../model/collections.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import { groupOf, namesFileInKey } from '../addresses.ts';
import type { Ledgers } from '../ledger.ts';
import { startsWithAny } from '../matching/patterns.ts';
import type { Scope } from '../matching/scope.ts';
import { possibleKeysIn } from './possible-keys.ts';

/** As `.title` and `_hint` are. */
const END_OF_KEY = /^[._-]\w[\w.-]{0,99}$/;
const JOINT = /::|[._-]/g;
const LONGEST_KEY = 200;

/** `${section}.title`, where some text of the scope is the section. `open` are the sets that a variable may mean. */
export function recordKnownStarts(scope: Scope, open: ReadonlySet<TranslationSet>, ledgers: Ledgers): void {
  const sets = scope.sets.filter((set) => open.has(set));
  if (sets.length === 0) return;
  // A text that a function is bound to stands for no key.
  const bound = new Set(scope.files.flatMap(({ scopes = [] }) => scopes));
  const texts = new Set(scope.files.flatMap(possibleKeysIn).filter((text) => !bound.has(text)));
  const endings = new Set([...texts].filter((text) => END_OF_KEY.test(text)));
  const qualified = qualifiedTexts(texts, scope);
  const joinsLevels = scope.files.some(({ uses }) => uses.some((use) => use.joinsLevels));
  for (const set of sets) {
    const ledger = ledgers.get(set);
    const isBuiltAt = (key: string, joint: number) => {
      const start = key.slice(0, joint);
      if (!texts.has(start) && !qualified.get(set)?.has(start)) return false;
      // A text of several levels is no group's name by chance.
      const isInnerGroup = key[joint] === '.' && start.includes('.') && !ledger?.hasMessage(start);
      const isOwnGroup = joinsLevels && joint === key.lastIndexOf('.');
      return isInnerGroup || isOwnGroup || endings.has(key.slice(joint));
    };
    for (const own of set.reference.entries.keys()) {
      for (const key of ledger?.spellings.inCode(own) ?? [])
        if (jointsIn(key.slice(0, LONGEST_KEY)).some((joint) => isBuiltAt(key, joint))) ledger?.use(own);
    }
  }
}

/** `$type . '.title'` may be any key that ends so, and `$type . '.empty.' . $name` any that has this middle. */
export function recordUnknownStarts({ files, sets }: Scope, ledgers: Ledgers): void {
  if (!files.some(({ uses }) => uses.some(({ key, isPrefix }) => isPrefix && key === ''))) return;
  const endings = new Set(files.flatMap((file) => file.keyEndings ?? []));
  const middles = new Set(files.flatMap((file) => file.keyMiddles ?? []));
  if (endings.size + middles.size === 0) return;
  const startsWithMiddle = startsWithAny(middles);
  for (const set of sets) {
    const start = namesFileInKey(set) ? `::${groupOf(set)}.` : '';
    for (const key of distinctKeys(set).keys()) {
      const whole = (start + key).slice(-LONGEST_KEY);
      const rests = jointsIn(whole).map((joint) => whole.slice(joint));
      if (rests.some((rest) => endings.has(rest) || startsWithMiddle(rest))) ledgers.get(set)?.use(key);
    }
  }
}

/** The offsets at which two parts of a key may meet. */
function jointsIn(key: string): number[] {
  return Array.from(key.matchAll(JOINT), ({ index }) => index);
}

/** The texts that name a set's file before a key, each in the terms of that set. */
function qualifiedTexts(texts: ReadonlySet<string>, { directory }: Scope): Map<TranslationSet, Set<string>> {
  const bySet = new Map<TranslationSet, Set<string>>();
  for (const text of [...texts].filter((one) => /^[\w/-]+[.:][\w.-]+$/.test(one))) {
    for (const { set, key } of directory.allAddressesOf({ key: text }))
      if (key !== text) getOrCreate(bySet, set, () => new Set()).add(key);
  }
  return bySet;
}
