import type { CodeFile } from '../code.ts';
import type { Ledgers } from '../ledger.ts';
import { pathOfSet } from '../matching/scope.ts';

/** A library looks up the texts in its own groups itself. */
export function recordLibraryGroups([file]: readonly CodeFile[], ledgers: Ledgers): void {
  for (const [set, ledger] of ledgers) {
    for (const name of file?.packages.librariesOf(pathOfSet(set) ?? '') ?? [])
      for (const group of set.runtime.code?.groupsOfLibrary?.(name, set) ?? []) ledger.usePattern(group);
  }
}
