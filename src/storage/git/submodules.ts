import { posix } from 'node:path';
import type { Submodule } from '../snapshot.ts';
import type { Repository } from './repository.ts';
import { changedPaths, foldersOfCommit, type Tree } from './tree.ts';

const SUBMODULE_MODE = '160000';

export async function submodulesOf(repository: Repository, commit: string): Promise<Submodule[]> {
  const links = linksIn(await foldersOfCommit(repository, commit));
  return Array.from(links.keys(), (path) => ({
    path: fromWorkingFolder(repository, path),
    isChanged: false,
  }));
}

/** The submodules of `base` and of `head`, or else of the working tree. */
export async function submodulesBetween(
  repository: Repository,
  base: { commit: string; listing: Promise<Tree> },
  head?: string,
): Promise<Submodule[]> {
  const [before, after] = await Promise.all([
    base.listing.then(linksIn),
    foldersOfCommit(repository, head ?? 'HEAD').then(linksIn),
  ]);
  const paths = [...new Set([...before.keys(), ...after.keys()])];
  if (paths.length === 0) return [];
  const changed = head ? changedPaths(before, after) : await changedOnDisk(repository, base.commit, paths);
  return paths.map((path) => ({ path: fromWorkingFolder(repository, path), isChanged: changed.has(path) }));
}

function linksIn(tree: Tree): Tree {
  return new Map([...tree].filter(([, { mode }]) => mode === SUBMODULE_MODE));
}

function fromWorkingFolder({ prefix }: Repository, path: string): string {
  return posix.relative(`/${prefix}`, `/${path}`);
}

async function changedOnDisk(repository: Repository, base: string, paths: string[]): Promise<Set<string>> {
  const options = ['--no-relative', '--name-only', '-z', '--no-renames', '--ignore-submodules=untracked'];
  const patterns = paths.map((path) => `:(top,literal)${path}`);
  const names = await repository.run(['diff', ...options, base, '--', ...patterns]);
  return new Set(names.toString().split('\0'));
}
