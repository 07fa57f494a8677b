import type { KnownFormat } from '../../formats/traits.ts';
import type { FormatSettings } from '../../model/settings.ts';
import type { Snapshot } from '../../storage/snapshot.ts';
import { lenientText } from '../readable-texts.ts';

/** A file that holds all its locales. */
export interface SharedFile {
  path: string;
  format: FormatSettings;
  /** The base first. */
  locales: string[];
}

export async function sharedFilesIn(
  snapshot: Snapshot,
  paths: readonly string[],
  formats: readonly KnownFormat[],
): Promise<SharedFile[]> {
  const found: SharedFile[] = [];
  for (const { name, traits } of formats) {
    const store = traits?.shared;
    if (!store) continue;
    for (const [path, bytes] of await snapshot.read(paths.filter((one) => store.paths.test(one)))) {
      const locales = await store.localesIn(lenientText(bytes));
      if (locales.length > 0)
        found.push({ path, format: { name, options: store.optionsFor(path) }, locales });
    }
  }
  return found;
}
