import type { Notice } from '../../model/finding.ts';
import type { FileLayout, FileTree, FoundFiles } from '../../runtimes/conventions.ts';
import type { Snapshot } from '../../storage/snapshot.ts';
import { type Expansion, Pattern } from '../pattern.ts';
import { expandTables } from '../tables.ts';
import { readableTexts } from '../readable-texts.ts';

export interface FoundByRuntimes {
  found: (FoundFiles & { sets: Expansion[] })[];
  /** The files that a runtime knows and that no set has. */
  explained: string[];
  notices: Notice[];
}

/** The translations that runtimes find by rules of their own. */
export async function foundByRuntimes(
  snapshot: Snapshot,
  paths: readonly string[],
  layouts: readonly FileLayout[],
): Promise<FoundByRuntimes> {
  const tree: FileTree = { paths, textsOf: (wanted) => readableTexts(snapshot, wanted) };
  const all: FoundByRuntimes = { found: [], explained: [], notices: [] };
  for (const layout of layouts) {
    const { found = [], passedOver = [] } = (await layout.discover?.(tree)) ?? {};
    for (const files of found.filter(({ pattern }) => !Pattern.objectionTo(pattern))) {
      const sets = await expandTables(new Pattern(files.pattern, layouts), paths, files, snapshot);
      if (sets.length > 0) all.found.push({ ...files, sets });
    }
    for (const { paths: own, message } of passedOver) {
      all.explained = all.explained.concat(own);
      if (message !== undefined) all.notices.push({ level: 'notice', message });
    }
  }
  return all;
}
