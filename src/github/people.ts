import type { GitHub } from './client.ts';
import { unlessAbsent } from './errors.ts';

/** Asks the API: a payload's `author_association` says nothing of permission. */
export async function mayWrite({ api, repo }: GitHub, username: string): Promise<boolean> {
  const permission = (await unlessAbsent(api.repos.getCollaboratorPermissionLevel({ ...repo, username })))
    ?.data.permission;
  return permission === 'admin' || permission === 'write';
}

/** GitHub keeps one reaction of a kind for each author, so this can be repeated. */
export async function react({ api, repo }: GitHub, comment: number): Promise<void> {
  await api.reactions.createForIssueComment({ ...repo, comment_id: comment, content: 'eyes' });
}
