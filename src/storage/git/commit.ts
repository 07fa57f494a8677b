import { posix, win32 } from 'node:path';
import { getOrCreate, remembered } from '../../model/collections.ts';
import { foldersAbove } from '../../model/folders.ts';
import { outsideRepository, type Snapshot, type Submodule } from '../snapshot.ts';
import { readBlobs } from './blobs.ts';
import { formerNames } from './diff.ts';
import type { Repository } from './repository.ts';
import { submodulesBetween, submodulesOf } from './submodules.ts';
import { hasBytes, isOrdinaryFile, type Tree, treeOf } from './tree.ts';

/** A commit's files, read from git objects. No path or link may leave the repository. */
export function commitSnapshot(repository: Repository, commit: string): Snapshot {
  let submodules: Promise<Submodule[]> | undefined;
  return {
    ...snapshotOf(repository, commit, new Map()),
    submodules: () => (submodules ??= submodulesOf(repository, commit)),
  };
}

/** The base of a review, with each file under the name it has in `head`, or else in the working tree. */
export async function baseSnapshot(
  repository: Repository,
  base: string,
  head?: string,
  renamedEndings?: readonly string[],
): Promise<Snapshot> {
  const listing = treeOf(repository, base);
  const [renamed, submodules] = await Promise.all([
    formerNames(repository, base, head, renamedEndings),
    submodulesBetween(repository, { commit: base, listing }, head),
  ]);
  return {
    ...snapshotOf(repository, base, renamed, listing),
    submodules: () => Promise.resolve(submodules),
  };
}

function snapshotOf(
  repository: Repository,
  commit: string,
  renamed: ReadonlyMap<string, string>,
  listing?: Promise<Tree>,
): Snapshot {
  let folders: Map<string, Set<string>> | undefined;

  function fromTop(path: string): string {
    const joined = posix.join(repository.prefix, path);
    if (win32.isAbsolute(path) || joined.split('/')[0] === '..' || /[\n\r\0]/.test(path))
      throw outsideRepository(path);
    return joined;
  }

  function pathInCommit(path: string): string {
    const now = fromTop(path);
    const former = renamed.get(now);
    return former === undefined || former.includes('\n') ? now : former;
  }

  return {
    async list(folder) {
      const tree = await (listing ??= treeOf(repository, commit));
      folders ??= foldersOf(tree, renamed);
      const names = folders.get(
        fromTop(folder)
          .replace(/^\.\/?$/, '')
          .replace(/([^/])$/, '$1/'),
      );
      return [...(names ?? [])];
    },
    async read(paths, likely) {
      // A listing spares reading, but one that is made for this alone may cost more than it spares.
      const tree = await listing;
      const files = new Map<string, Uint8Array>();
      const objectNames = new Map<string, string>();
      for (const path of new Set(paths)) {
        const stored = pathInCommit(path);
        const entry = tree?.get(stored);
        const bytes = isOrdinaryFile(entry) ? likely?.get(path) : undefined;
        if (bytes && hasBytes(entry, bytes)) files.set(path, bytes);
        else if (!tree || mayLeadSomewhere(stored, tree)) objectNames.set(path, `${commit}:${stored}`);
      }
      for (const [path, bytes] of await readBlobs(repository, objectNames)) files.set(path, bytes);
      return files;
    },
  };
}

/** A path that is not listed may still be a folder, or lead through a link. */
function mayLeadSomewhere(path: string, tree: Tree): boolean {
  if (tree.has(path) || path === '.' || path.endsWith('/')) return true;
  if (foldersAbove(path).some((folder) => tree.has(folder.slice(0, -1)))) return true;
  return folderPathsOf(tree).has(path);
}

const folderPathsOf = remembered((tree: Tree): ReadonlySet<string> => {
  const folders = new Set<string>();
  for (const path of tree.keys()) {
    let end = path.lastIndexOf('/');
    while (end > 0 && !folders.has(path.slice(0, end))) {
      folders.add(path.slice(0, end));
      end = path.lastIndexOf('/', end - 1);
    }
  }
  return folders;
});

/** The names in each folder of a commit. */
function foldersOf(tree: Tree, renamed: ReadonlyMap<string, string>): Map<string, Set<string>> {
  const newNames = new Map(Array.from(renamed, ([now, former]) => [former, now]));
  const folders = new Map<string, Set<string>>();
  function enter(path: string): void {
    const nameStart = path.lastIndexOf('/', path.length - 2) + 1;
    const folder = path.slice(0, nameStart);
    if (folder !== '' && !folders.has(folder)) enter(folder);
    getOrCreate(folders, folder, () => new Set<string>()).add(path.slice(nameStart));
  }
  for (const [path, entry] of tree)
    if (isOrdinaryFile(entry) && !/[\n\r]/.test(path)) enter(newNames.get(path) ?? path);
  return folders;
}
