import { createHash } from 'node:crypto';
import type { Repository } from './repository.ts';
import { hashOf } from './scratch.ts';

export interface TreeEntry {
  mode: string;
  sha: string;
}

/** By the path from the top of the repository. */
export type Tree<Gone = never> = Map<string, TreeEntry | Gone>;

/** The files, links and submodules of a commit. */
export function treeOf(repository: Repository, commit: string): Promise<Tree> {
  return listTree(repository, commit, []);
}

/** The folders and submodules of a commit, which are far fewer than its files. */
export function foldersOfCommit(repository: Repository, commit: string): Promise<Tree> {
  return listTree(repository, commit, ['-d']);
}

async function listTree(repository: Repository, commit: string, options: string[]): Promise<Tree> {
  const output = await repository.run(['ls-tree', '-r', '-z', '--full-tree', ...options, commit]);
  const tree: Tree = new Map();
  for (const line of output.toString().split('\0')) {
    // Each line is "mode kind id", a tab and the path.
    const tab = line.indexOf('\t');
    if (tab === -1) continue;
    const mode = line.slice(0, line.indexOf(' '));
    tree.set(line.slice(tab + 1), { mode, sha: line.slice(line.lastIndexOf(' ', tab) + 1, tab) });
  }
  return tree;
}

/** Neither a link nor a submodule. */
export function isOrdinaryFile(entry: TreeEntry | undefined): boolean {
  return entry?.mode.startsWith('100') ?? false;
}

export function changedPaths(before: Tree, after: Tree): Set<string> {
  const differs = (path: string) =>
    before.get(path)?.sha !== after.get(path)?.sha || before.get(path)?.mode !== after.get(path)?.mode;
  return new Set([...before.keys(), ...after.keys()].filter(differs));
}

export function hasBytes(entry: TreeEntry | undefined, bytes: Uint8Array): boolean {
  const hash = createHash(hashOf(entry?.sha)).update(`blob ${bytes.length}\0`).update(bytes);
  return hash.digest('hex') === entry?.sha;
}
