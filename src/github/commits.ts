import type { Commit } from '../follow-up/history.ts';
import type { Place } from '../model/place.ts';
import type { GitHub } from './client.ts';

export async function mergeBase({ api, repo }: GitHub, base: string, head: string): Promise<string> {
  const { data } = await api.repos.compareCommitsWithBasehead({
    ...repo,
    basehead: `${base}...${head}`,
    per_page: 1,
    // Every page names the merge base, and only the first carries the diff.
    page: 2,
  });
  return data.merge_base_commit.sha;
}

/** The commits that `head` has and `base` lacks. */
export async function commitsBetween(
  { api, repo }: GitHub,
  base: string,
  head: string,
): Promise<{ commits: Commit[]; mergeBase: string }> {
  const commits: Commit[] = [];
  for (let page = 1; ; page++) {
    const { data } = await api.repos.compareCommitsWithBasehead({
      ...repo,
      basehead: `${base}...${head}`,
      per_page: 100,
      page,
    });
    commits.push(
      ...data.commits.map(({ sha, parents, commit }) => ({
        sha,
        tree: commit.tree.sha,
        parents: parents.map((parent) => parent.sha),
        message: commit.message,
      })),
    );
    if (data.commits.length === 0 || commits.length >= data.total_commits)
      return { commits, mergeBase: data.merge_base_commit.sha };
  }
}

export function lineUrl({ url }: GitHub, commit: string, { file, line }: Place): string {
  return `${url}/blob/${commit}/${file.split('/').map(encodeURIComponent).join('/')}#L${line}`;
}
