import { filesOf, type SetSettings } from '../model/settings.ts';
import { inferFallbacks } from '../project/fallbacks.ts';
import { leftOutNeighbours, linkNeighbours } from '../project/neighbours.ts';
import type { Project } from '../project/project.ts';
import { differs, parseSets, readLocaleFiles, reparseSet, requireFile } from '../project/sets.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Snapshot, Submodule } from '../storage/snapshot.ts';
import { comparableBase, submoduleNotices } from './outside-commits.ts';

/** One set on both sides of a change. An unchanged file has the same catalog on both. */
export interface Sides {
  base: TranslationSet;
  /** The same object as `base`, unless the set or a neighbour has changed. */
  head: TranslationSet;
  /** Whether the change touches the set's files or configuration. */
  touched: boolean;
}

/** Both sides are read by the head's configuration, so adopting Unuhi or a rule brings no blame. */
export async function loadSides(project: Project, baseSnapshot: Snapshot, compat = false): Promise<Sides[]> {
  const submodules = (await baseSnapshot.submodules?.()) ?? [];
  const own = await parseSides(project, baseSnapshot, compat, submodules);
  const others = leftOutNeighbours(
    project,
    own.map(({ head }) => head),
  );
  const isReconfigured = await reconfigurationTest(project, baseSnapshot);
  const all = linked(
    withFallbacks([...own, ...(await parseSides(others, baseSnapshot, compat, submodules))]),
  );
  const result: Sides[] = [];
  for (const sides of all.slice(0, own.length)) {
    const { base, head } = sides;
    const reconfigured = isReconfigured(head.settings);
    // A path that leads nowhere on either side is a mistake in the configuration, not a deleted file.
    const unchanged = reconfigured
      ? head.catalogs.filter(({ source }) => base.catalogs.some((old) => old.source === source))
      : [];
    for (const catalog of unchanged) await requireFile(catalog, project.snapshot);
    result.push(reconfigured ? { ...sides, touched: true } : sides);
  }
  project.configuration.notices.push(...submoduleNotices(project, submodules));
  return result;
}

async function parseSides(
  project: Project,
  baseSnapshot: Snapshot,
  compat: boolean,
  submodules: readonly Submodule[],
): Promise<Sides[]> {
  if (project.sets.length === 0) return [];
  const headFiles = await readLocaleFiles(project, project.snapshot);
  const baseFiles = await baseSnapshot.read(project.sets.flatMap(filesOf), headFiles);
  const { files, unseen } = comparableBase(project, baseFiles, headFiles, submodules);
  const sides: Sides[] = [];
  for (const head of await parseSets(project, headFiles, compat)) {
    const base = await reparseSet(project, head, headFiles, files);
    const touched = base !== head || filesOf(head.settings).some((path) => unseen.has(path));
    sides.push({ base, head, touched });
  }
  return sides;
}

/** The base decides, so that no change turns a translation into an overlay by deleting its texts. */
function withFallbacks(sides: readonly Sides[]): Sides[] {
  const inferred = inferFallbacks(
    sides.map(({ base }) => base),
    sides.map(({ head }) => head),
  );
  return sides.map(({ base, head, touched }) => ({ base: inferred(base), head: inferred(head), touched }));
}

function linked(sides: readonly Sides[]): Sides[] {
  const heads = linkNeighbours(sides.map(({ head }) => head));
  const bases = linkNeighbours(
    sides.map(({ base, touched }, index) => (touched ? base : (heads[index] ?? base))),
  );
  return sides.map(({ base, head, touched }, index) => ({
    base: bases[index] ?? base,
    head: heads[index] ?? head,
    touched,
  }));
}

/** Tells whether the change touches a configuration file that has a say in a set. */
async function reconfigurationTest(
  { configuration: { files, sets }, snapshot }: Project,
  baseSnapshot: Snapshot,
): Promise<(settings: SetSettings) => boolean> {
  const after = await snapshot.read(files);
  const before = await baseSnapshot.read(files, after);
  const changed = files.filter((path) => differs(path, before, after));
  const servesAll = (path: string) => path === files[0] || !sets.some(({ place }) => place.file === path);
  return ({ place }) => changed.some((path) => path === place.file || servesAll(path));
}
