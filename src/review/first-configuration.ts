import { discovered } from '../config/find.ts';
import type { KnownParts } from '../config/known-parts.ts';
import { openProject } from '../project/project.ts';
import { loadSets } from '../project/sets.ts';
import { isKnown } from '../runtimes/evidence.ts';
import type { Snapshot } from '../storage/snapshot.ts';
import { evidenceOfLaterTranslation } from './later-translation.ts';

/** For a project without a configuration: one that states the files, runtimes, fallbacks and way of working that are found. */
export async function firstConfiguration(
  snapshot: Snapshot,
  parts: KnownParts,
): ReturnType<typeof discovered> {
  const sets = await loadSets(await openProject(snapshot, parts));
  const loaded = await Promise.all(
    sets.map(async (set) => ({
      settings: set.settings,
      runtime: isKnown(set) ? set.runtime.name : undefined,
      fallbacks: set.fallbacks,
      hasKeysOfRuntime: set.reader !== (await set.format.load()),
    })),
  );
  const translatesLater = (await evidenceOfLaterTranslation(snapshot, sets)) !== undefined;
  const lenient = translatesLater ? parts.rules.filter(({ reportsGaps }) => reportsGaps) : [];
  return discovered(snapshot, parts, { sets: loaded, lenientRules: lenient.map(({ name }) => name) });
}
