import { mergeBase } from '../github/commits.ts';
import { isGitHubError, statusOf } from '../github/errors.ts';
import { branchTip } from '../github/git-data.ts';
import { messageOf } from '../model/errors.ts';
import { Repository } from '../storage/git/repository.ts';
import { GitError } from '../storage/git/run.ts';
import type { WorkflowJob } from './job.ts';
import { info } from './log.ts';

export async function withCommits<T>(
  { github, inputs }: WorkflowJob,
  commits: readonly string[],
  use: (source: Repository) => Promise<T>,
): Promise<T> {
  const clone = await Repository.open(process.cwd(), process.env);
  return clone.withCommits(commits, { url: github.url, token: inputs.token }, use);
}

/** Nothing when the two share no history, or one is gone. Git is asked when GitHub does not tell. */
export async function findMergeBase(
  job: WorkflowJob,
  base: string,
  head: string,
): Promise<string | undefined> {
  try {
    return await mergeBase(job.github, base, head);
  } catch (refusal) {
    if (!isGitHubError(refusal)) throw refusal;
    info(`GitHub did not compare the commits (${messageOf(refusal)}). Fetching their history instead.`);
    try {
      const clone = await Repository.open(process.cwd(), process.env);
      return await clone.mergeBaseOn({ url: job.github.url, token: job.inputs.token }, base, head);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      info(error.message);
      if (statusOf(refusal) === 404) return undefined;
      throw refusal;
    }
  }
}

export async function findMergeBaseWithBranch(
  job: WorkflowJob,
  branch: string,
  head: string,
): Promise<string | undefined> {
  const tip = await branchTip(job.github, branch);
  return tip === undefined ? undefined : findMergeBase(job, tip, head);
}
