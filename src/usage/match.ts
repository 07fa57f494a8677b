import type { TranslationSet } from '../project/translation-set.ts';
import type { Runtime } from '../runtimes/runtime.ts';
import { Directory, keysByName } from './addresses.ts';
import type { CodeFile } from './code.ts';
import { withDeclaredUses } from './declarations.ts';
import { recordIndirectUses } from './indirect/index.ts';
import { recordReferences } from './indirect/references.ts';
import { Ledger, type SetUsage } from './ledger.ts';
import { keyPrefixesOf, recordCalls } from './matching/calls.ts';
import { placementsOf } from './matching/mounts.ts';
import { pathOfSet, scopesOf } from './matching/scope.ts';
import { setStraysApart } from './matching/strays.ts';
import { recordUndefined } from './matching/undefined-uses.ts';
import { unlistedKeyTest } from './matching/unlisted-files.ts';

export type { SetUsage } from './ledger.ts';

/** What the code makes of each set. Without `withReferences`, a message that includes another is no use of it. */
export function matchUsage(
  sets: readonly TranslationSet[],
  scanned: readonly CodeFile[],
  runtimes: readonly Runtime[],
  { withReferences = true } = {},
): Map<TranslationSet, SetUsage> {
  const code = withDeclaredUses(scanned);
  const keyPrefixes = new Set(code.flatMap(keyPrefixesOf));
  const namesBySet = new Map(sets.map((set) => [set, keysByName(set)]));
  const placements = placementsOf(namesBySet, code, runtimes);
  const ledgers = new Map(
    Array.from(namesBySet, ([set, names]) => {
      const placement = placements.get(set);
      const isInLibrary = code[0]?.packages.of(pathOfSet(set) ?? '').isLibrary ?? false;
      return [set, new Ledger(set, { names, placement, keyPrefixes, isInLibrary, complete })];
    }),
  );
  const scopes = scopesOf(code, ledgers);
  const everything = new Directory(sets);
  const scopeOfFile = new Map(scopes.flatMap((scope) => scope.files.map((file) => [file, scope] as const)));
  const lacking = code.flatMap((file) => {
    const scope = scopeOfFile.get(file);
    return scope ? recordCalls(file, scope, { ledgers, everything, runtimes }) : [];
  });
  const mayBeUnlisted = unlistedKeyTest(code);
  // Where a key belongs is told by all other calls, and so comes after them.
  for (const { use, around } of lacking) if (!mayBeUnlisted(use, around.scope)) recordUndefined(use, around);
  if (lacking.length > 0) setStraysApart(scopeOfFile, ledgers);

  let isComplete = false;
  /** Waits until someone asks what is unused, which most runs never do. */
  function complete(): void {
    if (isComplete) return;
    isComplete = true;
    if (withReferences) recordReferences(ledgers);
    recordIndirectUses(code, scopes, ledgers);
  }
  return ledgers;
}
