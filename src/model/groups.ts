import type { Entry } from './entry.ts';

/** The keys of the groups and lists around an entry, the outermost first: `a` and `a.b` for `a.b.c`. */
export function groupKeysOf({ parents = [] }: Entry): string[] {
  return parents.map((_, depth) => parents.slice(0, depth + 1).join('.'));
}
