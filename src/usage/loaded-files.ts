import { posix } from 'node:path';
import type { CodeFile } from './code.ts';
import { isScript } from './languages.ts';
import type { Ledgers } from './ledger.ts';
import { pathOfSet } from './scope.ts';

/** A program that opens a set's file by its name, and calls for none of its keys, takes it as a table. */
export function recordLoadedFiles(code: readonly CodeFile[], ledgers: Ledgers): void {
  const programs = code.filter(({ source }) => !isScript(source.path));
  const names = new Set(
    programs.flatMap(({ literals = [] }) => literals.map((text) => posix.basename(text))),
  );
  for (const [set, ledger] of ledgers) {
    const path = pathOfSet(set);
    if (path && ledger.calls.length === 0 && names.has(posix.basename(path))) ledger.prefixes.add('');
  }
}
