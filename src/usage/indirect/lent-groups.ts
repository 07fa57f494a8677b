import { isScript } from '../files/languages.ts';
import type { Ledgers } from '../ledger.ts';
import { GAP } from '../matching/patterns.ts';
import type { Scope } from '../matching/scope.ts';

const SEVERAL_LEVELS = /^\w+(?:\.\w+)+$/;

/** A script that is handed one group may look into it with any function, so each dotted text may end a key. */
export function recordLentGroups({ files, sets }: Scope, ledgers: Ledgers): void {
  const lenders = sets.filter(({ runtime }) => runtime.code?.handsGroupsToScripts);
  if (lenders.length === 0) return;
  const texts = files.flatMap(({ source, literals = [] }) => (isScript(source.path) ? literals : []));
  for (const text of new Set(texts.filter((one) => SEVERAL_LEVELS.test(one))))
    for (const set of lenders) ledgers.get(set)?.usePattern(`${GAP}.${text}`);
}
