// Some code loads a set as a plain object, such as the names of countries, and picks from it without any call.
import { posix } from 'node:path';
import { groupBy } from '../model/collections.ts';
import type { CodeFile } from './code.ts';
import { isScript } from './languages.ts';
import type { Ledgers } from './ledger.ts';
import { pathOfSet } from './scope.ts';

const LAST_FOLDER = /(?:^|\/)([^/\s]{1,99})\/(?:[^/\s]{1,40}\.\w{2,5})?$/;

/** Counts all keys as used where a script names a folder of sets, and no call finds a key in it. */
export function recordTables(code: readonly CodeFile[], ledgers: Ledgers): void {
  const texts = code.flatMap(({ source, literals = [] }) => (isScript(source.path) ? literals : []));
  const named = new Set(texts.flatMap((text) => LAST_FOLDER.exec(text)?.[1] ?? []));
  for (const [folder, sets] of groupBy([...ledgers], ([set]) => posix.dirname(pathOfSet(set) ?? ''))) {
    const isCalled = sets.some(([, ledger]) => ledger.calls.length > 0);
    if (!isCalled && named.has(posix.basename(folder))) for (const [, ledger] of sets) ledger.use('');
  }
}
