import type { Dialect } from './dialect.ts';
import { placeholdersOf } from './placeholders.ts';
import { SYNTAXES } from './syntaxes/index.ts';

const INCLUDING_SYNTAXES = SYNTAXES.filter(({ inclusionMark }) => inclusionMark !== undefined);

/** The keys that a text includes, as with `$t(key)` or `@:key`, whichever syntaxes its set is known to have. */
export function includedKeysIn(text: string, dialect: Dialect): string[] {
  const placeholders = placeholdersOf(text, { ...dialect, syntaxes: INCLUDING_SYNTAXES });
  return placeholders.flatMap(({ refersTo }) => refersTo ?? []);
}
