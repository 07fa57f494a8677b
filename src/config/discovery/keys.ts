import type { FormatDefinition } from '../../formats/format.ts';
import { rethrowBug } from '../../model/bugs.ts';
import type { Entry } from '../../model/entry.ts';
import { ParseError } from '../../model/errors.ts';
import { decode } from '../../storage/encoding.ts';
import type { Snapshot } from '../../storage/snapshot.ts';

export interface LocaleFile {
  name: string;
  path: string;
}

/** The keys that hold text. */
export async function keysIn(
  snapshot: Snapshot,
  definition: FormatDefinition,
  file: LocaleFile,
): Promise<Set<string>> {
  return keysOfTexts(await entriesIn(snapshot, definition, file));
}

export function keysOfTexts(entries: readonly Entry[]): Set<string> {
  return new Set(entries.filter(({ opaque }) => !opaque).map(({ key }) => key));
}

/** None for a file that is absent, cannot be read or does not parse. */
export async function entriesIn(
  snapshot: Snapshot,
  definition: FormatDefinition,
  { name, path }: LocaleFile,
): Promise<Entry[]> {
  const format = await definition.load();
  const bytes = (await snapshot.read([path]).catch(rethrowBug))?.get(path);
  if (!bytes) return [];
  try {
    const { text } = await decode(bytes, format.charset);
    const { entries } = format.parse(text, {
      path,
      locale: name,
      reference: false,
      referenceLocale: name,
      options: {},
    });
    return entries;
  } catch (error) {
    if (error instanceof ParseError) return [];
    throw error;
  }
}

export function areMostlyAmong(keys: ReadonlySet<string>, known: ReadonlySet<string>): boolean {
  return keys.size > 0 && [...keys].filter((key) => known.has(key)).length * 2 >= keys.size;
}
