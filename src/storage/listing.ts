import type { Ignore } from 'ignore';
import { posix } from 'node:path';
import type { Snapshot } from './snapshot.ts';

export interface ListingOptions {
  /** Whether to pass over a file or folder, given its path from the listed folder. */
  skips?: (path: string, isFolder: boolean, siblings: readonly string[]) => boolean;
  /** Whether to list a folder that is named as those of dependencies are. */
  keeps?: (folder: string, siblings: readonly string[]) => boolean;
  /** Whether to list what `.gitignore` names. */
  withIgnored?: boolean;
}

interface FolderToVisit {
  folder: string;
  /** The ignore files that apply, the nearest first. */
  rules: { folder: string; matcher: Ignore }[];
}

const NOT_OURS = /^(?:\..*|node_modules|vendor|bower_components|site-packages|Pods)$/;
const TESTS_AND_BUILDS = /(?:^|\/)(?:_*(?:tests?|fixtures?|mocks?)_*|spec|testdata|e2e|cypress|dist|build)$/i;

/** Tests hold faults on purpose, and builds hold copies. */
export function isTestOrBuild(path: string, isFolder: boolean): boolean {
  return isFolder ? TESTS_AND_BUILDS.test(path) : /\.(?:test|spec|min|d)\.\w+$/.test(path);
}

/** The files below a folder, sorted, without links, hidden folders and dependencies. */
export async function listFiles(
  snapshot: Snapshot,
  start: string,
  options: ListingOptions = {},
): Promise<string[]> {
  const { skips, keeps, withIgnored } = options;
  const top = posix.normalize(`${start}/`).replace(/^\.\/$/, '');
  const files: string[] = [];
  let level: FolderToVisit[] = [{ folder: top, rules: withIgnored ? [] : await rulesAbove(snapshot, top) }];
  // Level by level, since a commit's ignore files are then read in a few calls of git.
  while (level.length > 0) {
    const listed = await Promise.all(
      level.map(async (visit) => ({ ...visit, names: await snapshot.list(visit.folder) })),
    );
    const guarded = withIgnored ? [] : listed.filter(({ names }) => names.includes('.gitignore'));
    const own = await rulesIn(
      snapshot,
      guarded.map(({ folder }) => folder),
    );
    level = [];
    for (const { folder, names, rules: inherited } of listed) {
      const matcher = own.get(folder);
      const rules = matcher ? [{ folder, matcher }, ...inherited] : inherited;
      for (const name of names) {
        const path = folder + name;
        const isFolder = name.endsWith('/');
        if (isFolder && NOT_OURS.test(name.slice(0, -1)) && !keeps?.(path, names)) continue;
        if (
          skips?.(path.slice(top.length, isFolder ? -1 : undefined), isFolder, names) ||
          isIgnored(rules, path)
        )
          continue;
        if (isFolder) level.push({ folder: path, rules });
        else files.push(path);
      }
    }
  }
  return files.sort();
}

/** None for a folder that is itself ignored: whoever names it means it. */
async function rulesAbove(snapshot: Snapshot, top: string): Promise<FolderToVisit['rules']> {
  if (top === '' || /^(\.\.|[a-z]:)?\//i.test(top)) return [];
  const folders = top
    .split('/')
    .slice(0, -1)
    .map((_, depth, names) =>
      names
        .slice(0, depth)
        .map((name) => `${name}/`)
        .join(''),
    );
  const rules = Array.from(await rulesIn(snapshot, folders), ([folder, matcher]) => ({
    folder,
    matcher,
  })).reverse();
  return isIgnored(rules, top) ? [] : rules;
}

async function rulesIn(snapshot: Snapshot, folders: string[]): Promise<Map<string, Ignore>> {
  const files =
    folders.length === 0 ? [] : [...(await snapshot.read(folders.map((folder) => `${folder}.gitignore`)))];
  if (files.length === 0) return new Map();
  const { default: ignore } = await import('ignore');
  return new Map(
    files.map(([path, bytes]) => [
      path.slice(0, -'.gitignore'.length),
      ignore({ ignorecase: false, allowRelativePaths: true }).add(new TextDecoder().decode(bytes)),
    ]),
  );
}

function isIgnored(rules: FolderToVisit['rules'], path: string): boolean {
  for (const { folder, matcher } of rules) {
    const { ignored, unignored } = matcher.test(path.slice(folder.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
