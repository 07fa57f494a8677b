import { isUtf8 } from 'node:buffer';
import type { Tree } from '../storage/git/tree.ts';
import { type GitHub, writeOnce } from './client.ts';
import { statusOf, unlessAbsent } from './errors.ts';

type Mode = '100644' | '100755' | '120000' | '160000';

export interface NewCommit {
  /** The tree that the changes lie on. */
  baseTree: string;
  files: ReadonlyMap<string, { bytes: Uint8Array; mode: string }>;
  /** Entries whose objects GitHub has already. Null deletes. */
  entries: Tree<null>;
  parents: string[];
  message: (tree: string) => string;
}

// Text goes inside the request for the tree, which spares a write for each file.
const INLINE_BYTES = 8 * 2 ** 20;

export async function branchTip({ api, repo }: GitHub, branch: string): Promise<string | undefined> {
  return (await unlessAbsent(api.git.getRef({ ...repo, ref: `heads/${branch}` })))?.data.object.sha;
}

/** It names no author, so that GitHub signs it. */
export async function createCommit(
  { api, repo }: GitHub,
  { baseTree, files, entries, parents, message }: NewCommit,
): Promise<string> {
  const entryFor = (path: string, mode = '100644') => ({
    path,
    mode: mode as Mode,
    type: mode === '160000' ? ('commit' as const) : ('blob' as const),
  });
  const items: (ReturnType<typeof entryFor> & ({ sha: string | null } | { content: string }))[] = Array.from(
    entries,
    ([path, entry]) => ({ ...entryFor(path, entry?.mode), sha: entry?.sha ?? null }),
  );
  let room = INLINE_BYTES;
  for (const [path, { bytes, mode }] of files) {
    const buffer = Buffer.from(bytes);
    const isText = isUtf8(buffer) && !buffer.includes(0);
    if (isText) room -= buffer.length;
    if (isText && room >= 0) {
      items.push({ ...entryFor(path, mode), content: buffer.toString() });
    } else {
      const { data } = await api.git.createBlob({
        ...repo,
        content: buffer.toString('base64'),
        encoding: 'base64',
      });
      items.push({ ...entryFor(path, mode), sha: data.sha });
    }
  }
  const tree = (await api.git.createTree({ ...repo, base_tree: baseTree, tree: items })).data.sha;
  return (await api.git.createCommit({ ...repo, tree, parents, message: message(tree) })).data.sha;
}

/** Returns false when the branch has moved from `from`, so that this would lose a commit. */
export async function moveBranch(
  github: GitHub,
  branch: string,
  from: string | undefined,
  sha: string,
  { force = false } = {},
): Promise<boolean> {
  const { api, repo } = github;
  if (force && (await branchTip(github, branch)) !== from) return false;
  try {
    await writeOnce<unknown>(
      github,
      (once) =>
        from === undefined
          ? api.git.createRef({ ...repo, ref: `refs/heads/${branch}`, sha, ...once })
          : api.git.updateRef({ ...repo, ref: `heads/${branch}`, sha, force, ...once }),
      async () => ((await branchTip(github, branch)) === sha ? sha : undefined),
    );
    return true;
  } catch (error) {
    if (statusOf(error) === 422 && (await branchTip(github, branch)) !== from) return false;
    throw error;
  }
}

export async function deleteBranch(github: GitHub, branch: string): Promise<void> {
  await writeOnce<unknown>(
    github,
    (once) => github.api.git.deleteRef({ ...github.repo, ref: `heads/${branch}`, ...once }),
    async () => ((await branchTip(github, branch)) === undefined ? branch : undefined),
  );
}
