import { type GitHub, writeOnce } from './client.ts';
import { statusOf } from './errors.ts';

export interface Pull {
  number: number;
  state: string;
  html_url: string;
  body: string | null;
  merged_at?: string | null;
  head: { sha: string; ref: string; repo: { full_name: string } | null };
  base: { sha: string; ref: string; repo: { full_name: string } };
}

export function isFork({ head, base }: Pull): boolean {
  return head.repo?.full_name !== base.repo.full_name;
}

export async function getPull({ api, repo }: GitHub, number: number): Promise<Pull> {
  return (await api.pulls.get({ ...repo, pull_number: number })).data;
}

/** Open and closed ones, the newest first. */
export function pullsFrom({ api, repo }: GitHub, branch: string, owner = repo.owner): Promise<Pull[]> {
  return api.paginate(api.pulls.list, { ...repo, head: `${owner}:${branch}`, state: 'all', per_page: 100 });
}

export async function createPull(
  github: GitHub,
  fields: { head: string; base: string; title: string; body: string; draft: boolean },
): Promise<Pull> {
  const findOpen = async () => (await pullsFrom(github, fields.head)).find(({ state }) => state === 'open');
  try {
    return await writeOnce<Pull>(
      github,
      async (once) => (await github.api.pulls.create({ ...github.repo, ...fields, ...once })).data,
      findOpen,
    );
  } catch (error) {
    // Another run may have been quicker.
    const found = statusOf(error) === 422 ? await findOpen() : undefined;
    if (found) return found;
    throw error;
  }
}

export async function updatePull(
  { api, repo }: GitHub,
  { number }: Pull,
  fields: { body: string; state?: 'closed' },
): Promise<void> {
  await api.pulls.update({ ...repo, pull_number: number, ...fields });
}

export async function addLabels({ api, repo }: GitHub, { number }: Pull, labels: string[]): Promise<void> {
  if (labels.length > 0) await api.issues.addLabels({ ...repo, issue_number: number, labels });
}

/**
 * GitHub refuses a whole request for one name that it does not take, so each is then asked for alone. Returns
 * the refusals by name, and throws when nobody could be asked.
 */
export async function requestReviews(
  github: GitHub,
  pull: Pull,
  names: string[],
): Promise<Map<string, unknown>> {
  const refusals = new Map<string, unknown>();
  if (names.length === 0) return refusals;
  try {
    await requestTogether(github, pull, names);
  } catch (refusalOfAll) {
    if (statusOf(refusalOfAll) !== 422 || names.length === 1) throw refusalOfAll;
    for (const name of names) {
      await requestTogether(github, pull, [name]).catch((error: unknown) => {
        if (statusOf(error) !== 422) throw error;
        refusals.set(name, error);
      });
    }
    if (names.every((name) => refusals.has(name))) throw refusalOfAll;
  }
  return refusals;
}

/** A name with a slash is a team. */
async function requestTogether({ api, repo }: GitHub, { number }: Pull, names: string[]): Promise<void> {
  const bare = names.map((name) => name.replace(/^@/, ''));
  await api.pulls.requestReviewers({
    ...repo,
    pull_number: number,
    reviewers: bare.filter((name) => !name.includes('/')),
    team_reviewers: bare.flatMap((name) => name.split('/').slice(1)),
  });
}
