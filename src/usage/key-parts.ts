import { distinctKeys } from '../model/catalog.ts';
import { groupOf, namesFileInKey } from './addresses.ts';
import type { Ledgers } from './ledger.ts';
import type { Scope } from './scope.ts';

const LONGEST_KEY = 200;

/** `$type . '.title'` may be any key that ends so, and `$type . '.empty.' . $name` any that has this middle. */
export function recordKeyParts(scopes: readonly Scope[], ledgers: Ledgers): void {
  for (const { files, sets } of scopes) {
    if (!files.some(({ uses }) => uses.some(({ key, isPrefix }) => isPrefix && key === ''))) continue;
    const endings = new Set(files.flatMap((file) => file.keyEndings ?? []));
    const middles = new Set(files.flatMap((file) => file.keyMiddles ?? []));
    if (endings.size + middles.size === 0) continue;
    const lengths = [...new Set(Array.from(middles, ({ length }) => length))];
    const startsWithPart = (rest: string) =>
      endings.has(rest) || lengths.some((length) => middles.has(rest.slice(0, length)));
    for (const set of sets) {
      const start = namesFileInKey(set) ? `::${groupOf(set)}.` : '';
      for (const key of distinctKeys(set).keys()) {
        const whole = (start + key).slice(-LONGEST_KEY);
        const joints = Array.from(whole.matchAll(/::|[._-]/g), ({ index }) => index);
        if (joints.some((index) => startsWithPart(whole.slice(index)))) ledgers.get(set)?.use(key);
      }
    }
  }
}
