// Finds the files that become one file of all locales.
import { posix } from 'node:path';
import type { Composer } from '../../formats/traits.ts';
import { type FileCatalog, isInFile, referenceLocale } from '../../model/catalog.ts';
import { getOrCreate } from '../../model/collections.ts';
import type { Entry } from '../../model/entry.ts';
import type { SetSettings } from '../../model/settings.ts';
import { contextOf, readCatalog } from '../../project/catalogs.ts';
import type { Project } from '../../project/project.ts';
import { loadSets } from '../../project/sets.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import { entriesOf } from '../editing/verify.ts';

/** One old file, with the keys that its set filters out. */
export interface OldFile {
  set: TranslationSet;
  catalog: FileCatalog;
  entries: Entry[];
}

/** By the paths of the new files. Half a table would lose texts, so the sets that were not asked for come too. */
export async function tablesOf(
  project: Project,
  asked: readonly TranslationSet[],
  composer: Composer,
): Promise<Map<string, OldFile[]>> {
  const hasAny = async (paths: string[]) => (await project.snapshot.read(paths)).size > 0;
  const paths = new Map<SetSettings, string>();
  for (const settings of project.configuration.sets) {
    const reference = referenceLocale(settings);
    if (reference?.store === 'file')
      paths.set(settings, await composer.pathFor(reference.path, reference.name, hasAny));
  }
  const wanted = new Set(asked.map(({ settings }) => paths.get(settings)));
  const unasked = [...paths]
    .filter(([settings, path]) => wanted.has(path) && !project.sets.includes(settings))
    .map(([settings]) => settings);
  const others = await loadSets({ ...project, sets: unasked });
  const isOtherHalf = ({ runtime, format }: TranslationSet) =>
    !format.traits?.shared && asked.some((set) => set.runtime === runtime && runtime.migration?.merge);
  const tables = new Map<string, OldFile[]>();
  for (const set of [...asked, ...others.filter(isOtherHalf)]) {
    const files = getOrCreate(tables, paths.get(set.settings) ?? '', () => []);
    for (const catalog of set.catalogs.filter(isInFile)) {
      const { state, source, locale } = catalog;
      const entries = state === 'read' && entriesOf(set.reader, source.text, contextOf(set.settings, locale));
      files.push({ set, catalog, entries: entries ? [...entries.values()] : [] });
    }
  }
  for (const files of tables.values()) files.push(...(await filesOfNoSet(project, files)));
  return tables;
}

/** The runtime may read a file beside a locale's that the configuration does not name. */
async function filesOfNoSet({ parts, snapshot }: Project, files: readonly OldFile[]): Promise<OldFile[]> {
  const known = new Set(files.map(({ catalog }) => catalog.locale.path));
  const found: OldFile[] = [];
  for (const { set, catalog: beside } of files.filter(({ set }) => set.runtime.migration?.merge)) {
    for (const path of [set.runtime.sideFileOf?.(beside.locale.path) ?? []].flat()) {
      const format = parts.formats.find(({ extensions }) => extensions.includes(posix.extname(path)));
      if (!format || format.traits?.shared || known.has(path) || !set.sideFiles?.has(path)) continue;
      const settings = { ...set.settings, filter: { include: [], exclude: [] } };
      const locale = { ...beside.locale, path };
      const catalog = await readCatalog(settings, locale, await format.load(), await snapshot.read([path]));
      found.push({ set, catalog, entries: catalog.entries.values() });
    }
  }
  return found;
}
