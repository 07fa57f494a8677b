import type { context } from '@actions/github';
import type { GitHub } from '../github/client.ts';
import { mergeBase } from '../github/commits.ts';
import { UnuhiError } from '../model/errors.ts';

type Event = Pick<typeof context, 'eventName' | 'payload' | 'sha'>;

export interface Pull {
  number: number;
  head: { sha: string; ref: string; repo: { full_name: string } | null };
  base: { sha: string; ref: string; repo: { full_name: string } };
}

/** What a run reviews. */
export interface Subject {
  head: string;
  /** The commit to compare with. Without one, everything is checked. */
  base?: string | undefined;
  pull?: Pull;
}

interface Push {
  ref: string;
  before: string;
  deleted?: boolean;
  forced?: boolean;
  repository: { default_branch: string };
}

/** Nothing when the event leaves nothing to review. */
export async function subjectOf(
  github: GitHub,
  { eventName, payload, sha }: Event,
): Promise<Subject | undefined> {
  if (eventName === 'pull_request' || eventName === 'pull_request_target') {
    return pullSubject(github, payload.pull_request as Pull);
  }
  if (eventName === 'merge_group') {
    const group = payload.merge_group as { base_sha: string; head_sha: string };
    return { head: group.head_sha, base: group.base_sha };
  }
  if (eventName !== 'push') return { head: sha };
  const push = payload as unknown as Push;
  return push.deleted ? undefined : { head: sha, base: await baseOfPush(github, push, sha) };
}

async function pullSubject(github: GitHub, pull: Pull): Promise<Subject> {
  const base = await mergeBase(github, pull.base.sha, pull.head.sha);
  if (base !== undefined) return { head: pull.head.sha, base, pull };
  throw new UnuhiError('GitHub finds no merge base for this pull request. Give the token contents: read.');
}

/** A new or rebased branch is compared with the default branch, whose faults are not its own. */
async function baseOfPush(github: GitHub, { ref, before, forced, repository }: Push, head: string) {
  const isNew = /^0+$/.test(before);
  if (!isNew && !forced) return before;
  if (ref !== `refs/heads/${repository.default_branch}`)
    return mergeBase(github, repository.default_branch, head);
  return isNew ? undefined : mergeBase(github, before, head);
}

export function isFork({ head, base }: Pull): boolean {
  return head.repo?.full_name !== base.repo.full_name;
}
