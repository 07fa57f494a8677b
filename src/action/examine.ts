import type { TranslationSet } from '../model/catalog.ts';
import type { Result } from '../model/result.ts';
import { checkSets } from '../review/check.ts';
import { openProject, type Project } from '../review/project.ts';
import { reviewSides } from '../review/review.ts';
import { loadSets } from '../review/sets.ts';
import { loadSides, type Sides } from '../review/sides.ts';
import { baseSnapshot, commitSnapshot } from '../storage/git/commit.ts';
import { Repository } from '../storage/git/repository.ts';
import type { Job } from './job.ts';
import type { Subject } from './subject.ts';

/** A result with what it is about. Its commits can be read only while `examine` runs. */
export interface Review {
  subject: Subject;
  result: Result;
  source: Repository;
  project: Project;
  sets: TranslationSet[];
  /** Absent when there was nothing to compare with. */
  sides?: Sides[];
}

export async function withCommits<T>(
  { github, inputs }: Job,
  commits: readonly string[],
  use: (source: Repository) => Promise<T>,
): Promise<T> {
  const clone = await Repository.open(process.cwd(), process.env);
  return clone.withCommits(commits, { url: github.url, token: inputs.token }, use);
}

export function examine<T>(job: Job, subject: Subject, use: (review: Review) => Promise<T>): Promise<T> {
  const { head, base } = subject;
  const { inputs } = job;
  return withCommits(job, base === undefined ? [head] : [head, base], async (source) => {
    const project = await openProject(commitSnapshot(source, head), {
      ...inputs,
      variables: process.env,
      isUntrusted: true,
    });
    if (base === undefined) {
      const sets = await loadSets(project, inputs.compat);
      return use({ subject, source, project, sets, result: await checkSets(project, sets, inputs) });
    }
    const before = await baseSnapshot(source, base, head);
    const sides = await loadSides(project, before, inputs.compat);
    return use({
      subject,
      source,
      project,
      sides,
      sets: sides.map((pair) => pair.head),
      result: await reviewSides(project, before, sides, inputs),
    });
  });
}
