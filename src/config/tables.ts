import { posix } from 'node:path';
import type { Snapshot } from '../storage/snapshot.ts';
import { readableTexts } from './readable-texts.ts';
import type { Expansion, Pattern, PatternOptions } from './pattern.ts';

/** As `pattern.expand`. In folders whose files form one table, those that hold only colours, say, make no set. */
export async function expandTables(
  pattern: Pattern,
  files: readonly string[],
  options: PatternOptions,
  snapshot: Snapshot,
): Promise<Expansion[]> {
  const all = pattern.expand(files, options);
  const { tables } = pattern;
  if (!tables || !posix.basename(pattern.text).includes('*')) return all;
  const present = new Set(files);
  const holdTexts = async (paths: string[]) => {
    const texts = await readableTexts(snapshot, paths);
    return [...texts.values()].some((text) => tables.holdsTexts(text));
  };
  const others = new Set<string>();
  for (const { locales } of all) {
    const paths = locales.map(({ path }) => path).filter((path) => present.has(path));
    // The first file mostly settles it.
    if ((await holdTexts(paths.slice(0, 1))) || (await holdTexts(paths.slice(1)))) continue;
    for (const path of paths) others.add(path);
  }
  return others.size === 0
    ? all
    : pattern.expand(
        files.filter((path) => !others.has(path)),
        options,
      );
}
