import type { Place } from '../model/place.ts';
import { type GitHub, unlessAbsent } from './client.ts';

/** Nothing when the two share no history, or one is gone. */
export async function mergeBase(
  { api, repo }: GitHub,
  base: string,
  head: string,
): Promise<string | undefined> {
  const request = api.repos.compareCommitsWithBasehead({
    ...repo,
    basehead: `${base}...${head}`,
    per_page: 1,
  });
  return (await unlessAbsent(request))?.data.merge_base_commit.sha;
}

export function lineUrl({ url }: GitHub, commit: string, { file, line }: Place): string {
  return `${url}/blob/${commit}/${file.split('/').map(encodeURIComponent).join('/')}#L${line}`;
}
