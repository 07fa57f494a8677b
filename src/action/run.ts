import * as core from '@actions/core';
import { context } from '@actions/github';
import { connect, type Delays } from '../github/client.ts';
import { isFork } from '../github/pulls.ts';
import { countFindings } from '../model/batches.ts';
import { requireLocales } from '../project/project.ts';
import { reportFormats } from '../reports/index.ts';
import { terminalReport } from '../reports/terminal.ts';
import { checkSets } from '../review/check.ts';
import { OlderBranchError } from './adoption.ts';
import { runCommentCommand } from './commands.ts';
import { examine, type Review } from './examine.ts';
import { reportFailure } from './failures.ts';
import { upload, writeReport } from './files.ts';
import type { Delivery } from './follow-up/delivery.ts';
import { withPatchNote } from './follow-up/patch-note.ts';
import { readInputs } from './inputs.ts';
import type { WorkflowJob } from './job.ts';
import { annotate, info } from './log.ts';
import { OptionalSteps } from './optional-steps.ts';
import { publish, touchesTranslations } from './publish.ts';
import { scopeOf } from './scope.ts';
import { type ReviewSubject, subjectOf } from './subject.ts';

export async function run(delays: Delays): Promise<void> {
  process.on('uncaughtException', (error) => {
    reportFailure(error);
    process.exit();
  });
  try {
    const job = startJob(delays);
    await respond(job);
  } catch (error) {
    if (error instanceof OlderBranchError) passUnreviewed(error.message);
    else reportFailure(error);
  }
}

function passUnreviewed(reason: string): void {
  annotate('notice', reason);
  for (const count of ['errors', 'warnings', 'new-errors']) core.setOutput(count, 0);
}

function startJob(delays: Delays): WorkflowJob {
  const inputs = readInputs();
  const { apiUrl, serverUrl, repo } = context;
  const onWait = (seconds: number) => info(`GitHub's rate limit is reached. Waiting ${seconds} s.`);
  const github = connect({ token: inputs.token, apiUrl, serverUrl, repo, delays, onWait });
  return { inputs, github, scope: scopeOf(inputs), optionalSteps: new OptionalSteps() };
}

async function respond(job: WorkflowJob): Promise<void> {
  if (context.eventName === 'issue_comment')
    return runCommentCommand(job, context, (subject) => handle(job, subject));
  const subject = await subjectOf(job, context);
  if (subject) await handle(job, subject);
  else info('This event leaves nothing to review.');
}

function handle(job: WorkflowJob, subject: ReviewSubject): Promise<{ review: Review; delivery: Delivery }> {
  const mode = job.inputs.fix === 'false' && subject.command ? 'pull-request' : job.inputs.fix;
  return examine(job, subject, async (first) => {
    requireLocales(first.project.configuration.sets, subject.command?.locales ?? []);
    const delivery =
      mode === 'false' ? {} : await (await import('./follow-up/index.ts')).followUp(job, first, mode);
    const finish = (review: Review) =>
      conclude(job, review, delivery).then((told) => ({ review, delivery: told }));
    // A push made with the workflow's token starts no run, so this one reviews it.
    return delivery.commit === undefined
      ? finish(first)
      : examine(job, { ...subject, head: delivery.commit, isOwnCommit: true }, finish);
  });
}

/** Returns the delivery as the posts tell of it. */
async function conclude(job: WorkflowJob, review: Review, untold: Delivery): Promise<Delivery> {
  const { inputs, optionalSteps } = job;
  const { result, subject } = review;
  core.info(terminalReport(result, { colour: false }));
  const hasJunit = await writeReport(job, inputs.junit, () => reportFormats.junit.render(result));
  const artifact = await upload(job, [
    ...(hasJunit && touchesTranslations(review) ? [inputs.junit] : []),
    ...(untold.patch ? [untold.patch] : []),
  ]);
  const delivery = withPatchNote(job, untold, artifact);
  await publish(job, review, delivery);
  // Code scanning compares runs itself, and would take a finding that is left out for a fixed one.
  const hasSarif = await writeReport(job, inputs.sarif, async () =>
    reportFormats.sarif.render(
      await checkSets(review.project, review.sets, {
        compat: inputs.compat,
        untranslated: result.assumption?.level ?? inputs.untranslated,
      }),
    ),
  );
  const advice = optionalSteps.permissionAdvice(subject.pull !== undefined && isFork(subject.pull));
  if (advice !== undefined) annotate('notice', advice);

  const errors = result.batches.filter(({ severity }) => severity === 'error');
  core.setOutput('errors', countFindings(errors));
  core.setOutput('warnings', countFindings(result.batches) - countFindings(errors));
  core.setOutput('new-errors', countFindings(errors.filter(({ old }) => !old)));
  core.setOutput('coverage', result.coverage.total.percent);
  core.setOutput('junit', hasJunit ? inputs.junit : '');
  if (hasSarif) core.setOutput('sarif', inputs.sarif);
  if (delivery.pull) {
    core.setOutput('pull-request-number', delivery.pull.number);
    core.setOutput('pull-request-url', delivery.pull.html_url);
  }
  // A bug that was reported on the way keeps its own exit code.
  if (!result.passed) process.exitCode ??= 1;
  return delivery;
}
