// A build merges several folders into one class path, so a source file may lie apart from its translations.
import { posix } from 'node:path';
import { groupBy } from '../../model/collections.ts';

/**
 * For each bundle that has no source file, the one file that has its name, its folder's, and the most of those above.
 * `bundles` holds the paths of the members by the path without a locale.
 */
export function sourcesElsewhere(
  bundles: ReadonlyMap<string, readonly { path: string }[]>,
  files: readonly string[],
): Map<string, string> {
  const neutralOf = (path: string) => path.replace(/_en(?=\.properties$)/, '');
  const tailOf = (path: string) => neutralOf(path).split('/').slice(-2).join('/');
  const withSource = new Set(files.map(neutralOf));
  const untranslated = files.filter(
    (path) => bundles.get(neutralOf(path))?.every((member) => member.path === path) ?? true,
  );
  const byTail = groupBy(untranslated, tailOf);
  const sources = new Map<string, string>();
  for (const [neutral, members] of bundles) {
    if (withSource.has(neutral) || members.some(({ path }) => /_en_\w+\.properties$/.test(path))) continue;
    const [best, next] = (byTail.get(tailOf(neutral)) ?? [])
      .map((path) => ({ path, depth: sharedFolders(path, neutral) }))
      .sort((a, b) => b.depth - a.depth);
    if (best && best.depth !== next?.depth) sources.set(neutral, best.path);
  }
  return sources;
}

function sharedFolders(one: string, other: string): number {
  const [own = [], others = []] = [one, other].map((path) => posix.dirname(path).split('/').reverse());
  const depth = own.findIndex((name, index) => name !== others[index]);
  return depth === -1 ? own.length : depth;
}
