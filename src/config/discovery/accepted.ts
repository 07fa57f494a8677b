import type { Snapshot } from '../../storage/snapshot.ts';
import { type KnownParts, layoutsOf } from '../known-parts.ts';
import { type Expansion, Pattern } from '../pattern.ts';
import { englishOf } from './base.ts';
import { type Candidate, candidatesIn } from './candidates.ts';
import { contentsOf, isGenerated } from './holds-translations.ts';

/** A candidate that holds translations. */
export interface Accepted {
  candidate: Candidate;
  pattern: Pattern;
  /** The files below the pattern's folder. */
  below: string[];
  sets: Expansion[];
}

/** The candidates that hold translations, and those that would, if they did not look like settings. */
export async function acceptedIn(
  snapshot: Snapshot,
  files: string[],
  parts: KnownParts,
): Promise<{ accepted: Accepted[]; settings: Candidate[] }> {
  const present = new Set(files);
  const claimed = new Set<string>();
  const layouts = layoutsOf(parts);
  const toldByPath = parts.formats.filter(
    ({ traits }) => !traits?.isCompiled && !traits?.shared && !traits?.isFoundByRuntime,
  );
  const accepted: Accepted[] = [];
  const settings: Candidate[] = [];
  for (const candidate of candidatesIn(files, toldByPath, layouts)) {
    if (candidate.files.some((path) => claimed.has(path)) || Pattern.objectionTo(candidate.pattern)) continue;
    if (isGenerated(candidate, parts.formats, present)) continue;
    const pattern = new Pattern(candidate.pattern, layouts);
    const below = files.filter((path) => path.startsWith(pattern.folder));
    const sets = candidate.listed ?? pattern.expand(below);
    if (sets.length === 0) continue;
    const withBase =
      candidate.listed ?? pattern.expand(below, { base: englishOf(candidate.locales) ?? 'en' });
    const hasBase = withBase.some(({ locales }) =>
      locales.some(({ base, path }) => base && present.has(path)),
    );
    const contents = layouts.some(({ loadsAll }) => loadsAll?.test(candidate.pattern))
      ? 'translations'
      : await contentsOf(snapshot, candidate, hasBase ? withBase : sets, hasBase);
    if (contents === 'settings') settings.push(candidate);
    if (contents !== 'translations') continue;
    for (const path of pathsOf({ sets })) claimed.add(path);
    accepted.push({ candidate, pattern, below, sets });
  }
  return { accepted, settings };
}

export function pathsOf({ sets }: { sets: readonly Expansion[] }): string[] {
  return sets.flatMap(({ locales }) => locales.map(({ path }) => path));
}
