import { type BranchHistory, historyOf } from '../../follow-up/history.ts';
import { digestOfPlan, type RepairStep } from '../../follow-up/plan.ts';
import { commitsBetween } from '../../github/commits.ts';
import { branchTip, deleteBranch, moveBranch } from '../../github/git-data.ts';
import {
  addLabels,
  createPull,
  type Pull,
  pullsFrom,
  requestReviews,
  updatePull,
} from '../../github/pulls.ts';
import { messageOf } from '../../model/errors.ts';
import { code, link } from '../../reports/markdown-text.ts';
import type { Review } from '../examine.ts';
import type { WorkflowJob } from '../job.ts';
import { annotate } from '../log.ts';
import { followUpBranchOf, markerOf } from '../scope.ts';
import { isSuperseded } from '../subject.ts';
import { asPatch, type Delivery, obstacleOf, undelivered } from './delivery.ts';
import { commitRepair, repairFor } from './repair.ts';

/** Stays in the description until labels and reviewers are set, so that a later run finishes that and no more. */
const UNFINISHED = '<!-- unuhi:unfinished -->';

export async function asPullRequest(
  job: WorkflowJob,
  review: Review,
  steps: readonly RepairStep[],
  target: string,
): Promise<Delivery> {
  const { github, scope } = job;
  const { subject } = review;
  const branch = followUpBranchOf(subject.pull?.number ?? target, scope);
  const pulls = await pullsFrom(github, branch);
  const tip = await branchTip(github, branch);
  const open = pulls.find(({ state }) => state === 'open');
  const stamp = `${markerOf('follow-up', scope)}\n<!-- unuhi:change ${digestOfPlan(steps)} -->`;
  const refused =
    open || subject.command
      ? undefined
      : pulls.find(({ merged_at, body }) => !merged_at && body?.replaceAll('\r', '').includes(stamp));
  if (refused)
    return {
      note: `The follow-up ${link(`#${refused.number}`, refused.html_url)} was closed, and is not opened again for the same change.`,
    };

  // A squashed follow-up leaves its branch behind, with nothing on it that is not merged.
  const isMerged = pulls.some(({ merged_at, head }) => merged_at && head.sha === tip);
  const ahead = tip === undefined || isMerged ? undefined : await commitsBetween(github, subject.head, tip);
  const history = tip === undefined || !ahead ? undefined : historyOf(tip, ahead.commits, ahead.mergeBase);
  const hasPeople = (history?.byPeople.length ?? 0) > 0;
  const repair =
    steps.length === 0 ? undefined : await repairFor(job, review, steps, history ?? { declined: new Map() });
  if ((repair || tip) && (await isSuperseded(github, subject))) return {};
  if (!repair || repair.files.size + repair.kept.size === 0) {
    if (open)
      await updatePull(github, open, {
        state: 'closed',
        body: `${markerOf('follow-up', scope)}\nNothing is left to fix.\n`,
      });
    if (history && !hasPeople) await deleteBranch(github, branch);
    return repair ? undelivered(repair) : {};
  }

  let permission = 'contents';
  try {
    if (!repair.isOnBranch) {
      const startsOver = isMerged || (history?.wasForcePushed === true && !hasPeople);
      const parents = parentsFor(subject.head, startsOver ? undefined : history);
      const commit = await commitRepair(job, review, repair, parents);
      const isMoved = await moveBranch(github, branch, tip, commit, { force: startsOver });
      if (!isMoved)
        return await asPatch(
          job,
          review,
          repair,
          `${branch} moved meanwhile, and the next run builds on it.`,
        );
    }
    permission = 'pull-requests';
    const opening = subject.pull
      ? `Repairs the translations that #${subject.pull.number} leaves incomplete.`
      : `Fills the gaps in the translations of ${code(target)}.`;
    const pull = await openOrUpdate(
      job,
      open,
      { head: branch, base: target, body: `${stamp}\n${repair.describe(opening)}` },
      subject.pull,
    );
    return {
      pull,
      hasFix: true,
      note: `🔧 The follow-up ${link(`#${pull.number}`, pull.html_url)} has the fixes. Merge it into this branch.`,
    };
  } catch (error) {
    return asPatch(job, review, repair, obstacleOf(error, permission));
  }
}

/** A branch that is behind its target gets a merge commit, so that no commit on it is lost. */
function parentsFor(head: string, history: BranchHistory | undefined): string[] {
  if (!history) return [head];
  return history.builtOn === head ? [history.tip] : [history.tip, head];
}

async function openOrUpdate(
  { github, inputs, optionalSteps, scope }: WorkflowJob,
  open: Pull | undefined,
  fields: { head: string; base: string; body: string },
  original: Pull | undefined,
): Promise<Pull> {
  const { labels, reviewers, draft } = inputs;
  const usualTitle = `Update translations${original ? ` for #${original.number}` : ''}${scope.label && ` (${scope.label})`}`;
  const unfinished = labels.length + reviewers.length > 0 ? fields.body + UNFINISHED : fields.body;
  const pull =
    open ??
    (await createPull(github, { ...fields, body: unfinished, title: inputs.title ?? usualTitle, draft }));
  const attempts = pull.body?.includes(UNFINISHED)
    ? [
        await optionalSteps.attempt('label the follow-up', 'pull-requests', () =>
          addLabels(github, pull, labels),
        ),
        await optionalSteps.attempt('request reviews', 'pull-requests', async () => {
          // A partial refusal is final: another try would ask again those who have reviewed meanwhile.
          for (const [name, error] of await requestReviews(github, pull, reviewers))
            annotate('warning', `Could not request a review from ${name}: ${messageOf(error)}`);
        }),
      ]
    : [];
  const body = attempts.includes(false) ? unfinished : fields.body;
  if (pull.body?.replaceAll('\r', '').trim() !== body.trim())
    await optionalSteps.attempt('describe the follow-up', 'pull-requests', () =>
      updatePull(github, pull, { body }),
    );
  return pull;
}
