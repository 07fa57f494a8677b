import type { CodeFile } from '../code.ts';
import type { Ledgers } from '../ledger.ts';
import { pathOfSet } from '../matching/scope.ts';

/** A dependency looks up the texts in its own groups itself, unless its code is among the project's. */
export function recordLibraryGroups([file]: readonly CodeFile[], ledgers: Ledgers): void {
  if (!file) return;
  const own = new Set(file.packages.all.flatMap(({ names }) => names));
  for (const [set, ledger] of ledgers) {
    const libraries = file.packages.of(pathOfSet(set) ?? '').dependencies.filter((name) => !own.has(name));
    for (const name of libraries)
      for (const group of set.runtime.code?.groupsOfLibrary?.(name) ?? []) ledger.use(group);
  }
}
