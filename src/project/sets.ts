import type { Catalog } from '../model/catalog.ts';
import { UnuhiError } from '../model/errors.ts';
import { filesOf } from '../model/settings.ts';
import { type Snapshot, submoduleExcuse } from '../storage/snapshot.ts';
import type { Files, FileSource } from './catalogs.ts';
import { inferFallbacks } from './fallbacks.ts';
import { leftOutNeighbours, linkNeighbours } from './neighbours.ts';
import { parseSet } from './parse-set.ts';
import type { Project } from './project.ts';
import type { TranslationSet } from './translation-set.ts';

export function readLocaleFiles({ sets }: Project, snapshot: Snapshot): Promise<Files> {
  return snapshot.read(sets.flatMap(filesOf));
}

/** The project's sets as its snapshot has them. A file that the configuration names must exist. */
export async function loadSets(project: Project, compat = false): Promise<TranslationSet[]> {
  const { readText } = project.snapshot;
  const parse = async (part: Project) =>
    parseSets(part, readText ? { readText } : await readLocaleFiles(part, part.snapshot), compat);
  const sets = await parse(project);
  for (const catalog of sets.flatMap(({ catalogs }) => catalogs))
    await requireFile(catalog, project.snapshot);
  const all = [...sets, ...(await parse(leftOutNeighbours(project, sets)))];
  return linkNeighbours(all.map(inferFallbacks(all))).slice(0, sets.length);
}

export async function parseSets(
  project: Project,
  files: FileSource,
  compat: boolean,
): Promise<TranslationSet[]> {
  const sets: TranslationSet[] = [];
  for (const settings of project.sets) sets.push(await parseSet(project, settings, files, { compat }));
  return sets;
}

/** The same sets as another snapshot has them. Only the files that differ are parsed. */
export async function reloadSets(
  project: Project,
  sets: readonly TranslationSet[],
  snapshot: Snapshot,
): Promise<TranslationSet[]> {
  const [before, after] = [
    await readLocaleFiles(project, project.snapshot),
    await readLocaleFiles(project, snapshot),
  ];
  const reloaded: TranslationSet[] = [];
  for (const set of sets) reloaded.push(await reparseSet(project, set, before, after));
  return linkNeighbours(reloaded);
}

/** The set itself when none of its files differs. */
export async function reparseSet(
  project: Project,
  set: TranslationSet,
  before: Files,
  after: Files,
): Promise<TranslationSet> {
  const parsed = set.catalogs.filter(
    ({ locale }) => locale.store === 'database' || !differs(locale.path, before, after),
  );
  return parsed.length === set.catalogs.length
    ? set
    : parseSet(project, set.settings, after, { compat: set.compat, parsed, like: set });
}

export function differs(path: string, one: Files, other: Files): boolean {
  const [before, after] = [one.get(path), other.get(path)];
  return before && after ? Buffer.compare(before, after) !== 0 : before !== after;
}

export async function requireFile({ state, locale }: Catalog, snapshot: Snapshot): Promise<void> {
  if (state !== 'absent' || locale.store === 'database' || locale.found) return;
  throw new UnuhiError(
    (await submoduleExcuse(snapshot, locale.path)) ??
      `The file ${locale.path} of locale ${locale.name} does not exist. Create it, or correct the path, which starts from the folder of this configuration file.`,
    locale.place,
  );
}
