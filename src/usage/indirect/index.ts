// The ways to reach a key without a call that spells it out. Only the search for unused keys needs them.
import type { TranslationSet } from '../../project/translation-set.ts';
import type { CodeFile } from '../code.ts';
import type { Ledgers } from '../ledger.ts';
import type { Scope } from '../matching/scope.ts';
import { recordKnownStarts, recordUnknownStarts } from './built-keys.ts';
import { recordContexts } from './contexts.ts';
import { recordHiddenUses } from './hidden-uses.ts';
import { recordLentGroups } from './lent-groups.ts';
import { recordLibraryGroups } from './library-groups.ts';
import { recordLoadedSets } from './loaded-sets.ts';
import { recordRecasedKeys } from './recased-keys.ts';
import { recordTexts } from './texts.ts';
import { recordUnreadFiles } from './unread-files.ts';

export function recordIndirectUses(
  code: readonly CodeFile[],
  scopes: readonly Scope[],
  ledgers: Ledgers,
): void {
  const open = setsOpenToVariables(scopes, ledgers);
  for (const scope of scopes) {
    recordKnownStarts(scope, open, ledgers);
    recordUnknownStarts(scope, ledgers);
    recordUnreadFiles(scope, ledgers);
    recordLentGroups(scope, ledgers);
  }
  recordTexts(scopes, open, ledgers);
  recordContexts(code, ledgers);
  recordRecasedKeys(code, scopes, ledgers);
  recordLoadedSets(code, scopes, ledgers);
  recordLibraryGroups(code, ledgers);
  // This goes by what all the others leave unused.
  recordHiddenUses(scopes, ledgers);
}

/** The sets that a key in a variable may mean. */
function setsOpenToVariables(scopes: readonly Scope[], ledgers: Ledgers): Set<TranslationSet> {
  return new Set([
    ...scopes.filter(({ files }) => files.some(hasVariableKey)).flatMap(({ sets }) => sets),
    ...[...ledgers.keys()].filter(({ runtime }) => runtime.code?.keysForText !== undefined),
  ]);
}

function hasVariableKey({ uses }: CodeFile): boolean {
  return uses.some(({ key, isPrefix, isOptional }) => isOptional === true || (isPrefix && key === ''));
}
