import * as core from '@actions/core';
import { context } from '@actions/github';
import { connect } from '../github/client.ts';
import { messageOf, UnuhiError } from '../model/errors.ts';
import type { Result } from '../model/result.ts';
import { reportFormats } from '../reports/index.ts';
import { terminalReport } from '../reports/terminal.ts';
import { check } from '../review/check.ts';
import { openProject } from '../review/project.ts';
import { review } from '../review/review.ts';
import { baseSnapshot, commitSnapshot } from '../storage/git/commit.ts';
import { Repository } from '../storage/git/repository.ts';
import { upload, writeReport } from './files.ts';
import { readInputs } from './inputs.ts';
import type { Job } from './job.ts';
import { annotate, info } from './log.ts';
import { publish, type Review, touchesTranslations } from './publish.ts';
import { scopeOf } from './scope.ts';
import { Setbacks } from './setbacks.ts';
import { isFork, type Subject, subjectOf } from './subject.ts';

/** Sets the exit code itself: `setFailed` would spend one of the ten places for errors. */
export async function run(): Promise<void> {
  try {
    const job = startJob();
    const subject = await subjectOf(job.github, context);
    if (subject) await conclude(job, { subject, result: await examine(job, subject) });
    else info('This event leaves nothing to review.');
  } catch (error) {
    if (error instanceof UnuhiError) annotate('error', error.message, error.place);
    else annotate('error', `Unuhi could not run: ${messageOf(error)}`);
    process.exitCode = 2;
  }
}

function startJob(): Job {
  const inputs = readInputs();
  const { apiUrl, serverUrl, repo } = context;
  const onWait = (seconds: number) => info(`GitHub's rate limit is reached. Waiting ${seconds} s.`);
  const github = connect({ token: inputs.token, apiUrl, serverUrl, repo, onWait });
  return { inputs, github, scope: scopeOf(inputs), setbacks: new Setbacks() };
}

async function examine({ inputs, github }: Job, { head, base }: Subject): Promise<Result> {
  const clone = await Repository.open(process.cwd(), process.env);
  const remote = { url: github.url, token: inputs.token };
  return clone.withCommits(base === undefined ? [head] : [head, base], remote, async (source) => {
    const project = await openProject(commitSnapshot(source, head), inputs);
    return base === undefined
      ? check(project, inputs)
      : review(project, await baseSnapshot(source, base, head), inputs);
  });
}

async function conclude(job: Job, reviewed: Review): Promise<void> {
  const { inputs, setbacks } = job;
  const { result, subject } = reviewed;
  core.info(terminalReport(result, { colour: false }));
  await publish(job, reviewed);
  const hasJunit = await writeReport(job, inputs.junit, () => reportFormats.junit.render(result));
  if (hasJunit && touchesTranslations(reviewed)) await upload(job, [inputs.junit]);
  const advice = setbacks.advice(subject.pull !== undefined && isFork(subject.pull));
  if (advice !== undefined) annotate('notice', advice);

  const errors = result.findings.filter(({ severity }) => severity === 'error');
  core.setOutput('errors', errors.length);
  core.setOutput('warnings', result.findings.length - errors.length);
  core.setOutput('new-errors', errors.filter(({ old }) => !old).length);
  core.setOutput('coverage', result.coverage.total.percent);
  core.setOutput('junit', hasJunit ? inputs.junit : '');
  if (!result.passed) process.exitCode = 1;
}
