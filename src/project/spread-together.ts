import { posix } from 'node:path';
import type { CatalogSet } from '../model/catalog.ts';

/**
 * The sets that one module spreads into itself, with that module's set. A key may stand in any file of such a family.
 * The reference locale's files decide.
 */
export function familiesAmong<Own extends CatalogSet>(sets: readonly Own[]): Own[][] {
  const heads = sets.filter(({ reference }) => reference.spreads?.length);
  if (heads.length === 0) return [];
  const byModule = new Map(sets.map((set) => [moduleNameOf(set.reference.source.path), set]));
  const families = new Map<Own, Own[]>();
  for (const head of heads) {
    const { spreads = [], source } = head.reference;
    for (const specifier of spreads) {
      const part = byModule.get(moduleNameOf(posix.join(posix.dirname(source.path), specifier)));
      if (!part) continue;
      const joined = [...new Set([head, part].flatMap((set) => families.get(set) ?? [set]))];
      for (const member of joined) families.set(member, joined);
    }
  }
  return [...new Set(families.values())];
}

/** An import may leave out the extension, or name `.js` for a `.ts` file. */
function moduleNameOf(path: string): string {
  return path.replace(/\.[cm]?[jt]sx?$/, '');
}
