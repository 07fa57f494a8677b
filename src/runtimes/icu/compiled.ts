import type { Catalog, CatalogSet } from '../../model/catalog.ts';
import { remembered } from '../../model/collections.ts';
import type { Entry } from '../../model/entry.ts';

/** Whether a file is what `formatjs compile --ast` writes: for each message a list of nodes with a numbered `type`. */
export const isCompiled = remembered(({ entries }: Catalog) => {
  if (entries.size === 0 || !entries.table.models.some(isNodeType)) return false;
  const all = entries.values();
  return all.some(isNodeType) && all.every(isInNode);
});

export const hasCompiledFile = remembered((catalogs: CatalogSet['catalogs']) => {
  // The locales mostly share one table of keys, which is then searched once.
  const tables = [...new Set(catalogs.map(({ entries }) => entries.table))];
  return tables.some(({ models }) => models.some(isNodeType)) && catalogs.some(isCompiled);
});

export function isInNode({ parents }: Entry): boolean {
  return typeof parents?.[1] === 'number';
}

function isNodeType(entry: Entry): boolean {
  return entry.name === 'type' && entry.opaque === true && isInNode(entry) && /^[0-8]$/.test(entry.value);
}
