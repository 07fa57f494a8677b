import { remembered } from '../model/collections.ts';
import type { GitHub } from './client.ts';
import { isDenied } from './errors.ts';

export interface Post {
  body?: string | null | undefined;
  user: { login: string; type: string } | null;
}

/**
 * The posts that start with the marker and that we wrote. A person can copy a marker, so the author must be a
 * bot, or the owner of a personal token.
 */
export async function ownPosts<T extends Post>(
  github: GitHub,
  posts: readonly T[],
  marker: string,
): Promise<T[]> {
  const marked = posts.filter(({ body }) => body?.startsWith(marker));
  const login = marked.some(({ user }) => user?.type !== 'Bot') ? await ownLogin(github) : undefined;
  return marked.filter(({ user }) => user?.type === 'Bot' || (login !== undefined && user?.login === login));
}

/** Nothing for the token of a workflow or an App, which may not ask. */
const ownLogin = remembered(({ api }: GitHub): Promise<string | undefined> =>
  api.users.getAuthenticated().then(
    ({ data }) => data.login,
    (error: unknown) => {
      if (isDenied(error)) return undefined;
      throw error;
    },
  ),
);
