// A locale's .strings and .stringsdict files of one name are one table, in which the .stringsdict wins.
import { posix } from 'node:path';
import { parsePlist } from '../../formats/stringsdict/plist.ts';
import { isPropertyList } from '../../formats/strings/property-list.ts';
import { readStrings } from '../../formats/strings/read.ts';
import type { Catalog } from '../../model/catalog.ts';
import { getOrCreate, remembered } from '../../model/collections.ts';
import { ParseError } from '../../model/errors.ts';
import type { RuntimeSet } from '../runtime.ts';

/** The texts of a file by their keys, which are empty for a plural. */
type OtherHalf = ReadonlyMap<string, string> | 'broken';

export function isDictionary({ source }: Catalog): boolean {
  return source.path.endsWith('.stringsdict');
}

export function otherHalfPath(path: string): string | undefined {
  if (path.endsWith('.stringsdict')) return path.slice(0, -'dict'.length);
  return path.endsWith('.strings') ? `${path}dict` : undefined;
}

/** The string catalog that a table in an `.lproj` folder would be migrated to. */
export function successorPath(path: string): string | undefined {
  const { dir, name } = posix.parse(path);
  return dir.endsWith('.lproj') && otherHalfPath(path)
    ? posix.join(dir, '..', `${name}.xcstrings`)
    : undefined;
}

/** Nothing when there is no such file. */
export function otherHalfOf(catalog: Catalog, { sideFiles }: RuntimeSet): OtherHalf | undefined {
  const path = otherHalfPath(catalog.source.path) ?? '';
  const text = sideFiles?.get(path);
  if (!sideFiles || text === undefined) return undefined;
  return getOrCreate(halvesByPath(sideFiles), path, () =>
    read(text, !isDictionary(catalog) || isPropertyList(text)),
  );
}

/** A file that does not parse may have any key. */
export function isInOtherHalf(message: string, catalog: Catalog, set: RuntimeSet): boolean {
  const half = otherHalfOf(catalog, set);
  return half === 'broken' || (half?.has(message) ?? false);
}

export function textInOtherHalf(message: string, catalog: Catalog, set: RuntimeSet): string | undefined {
  const half = isDictionary(catalog) ? otherHalfOf(catalog, set) : undefined;
  return half === 'broken' ? undefined : half?.get(message);
}

const halvesByPath = remembered<ReadonlyMap<string, string>, Map<string, OtherHalf>>(() => new Map());

function read(text: string, isPlist: boolean): OtherHalf {
  if (text.trim() === '') return new Map();
  try {
    return isPlist
      ? new Map(parsePlist(text).members?.map(({ name, text: own }) => [name, own ?? '']))
      : new Map(readStrings(text).map(({ key, value }) => [key, value]));
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return 'broken';
  }
}
