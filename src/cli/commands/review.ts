import { UnuhiError } from '../../model/errors.ts';
import type { CheckOptions } from '../../review/check.ts';
import { endingsOfFiles } from '../../review/endings.ts';
import { review } from '../../review/review.ts';
import { baseSnapshot } from '../../storage/git/commit.ts';
import { Repository } from '../../storage/git/repository.ts';
import { conclude } from '../conclude.ts';
import type { ReportFlags } from '../options.ts';
import { openWorkingProject } from '../project.ts';

export type ReviewFlags = ReportFlags & CheckOptions & { base: string };

/** A module of its own, so that the other commands load nothing of git. */
export async function reviewWorkingTree(flags: ReviewFlags): Promise<void> {
  const repository = await Repository.open(process.cwd(), process.env);
  if (repository.root === undefined) {
    throw new UnuhiError('review needs a git repository. Run it in one, or run validate.');
  }
  const commit = await repository.mergeBase(flags.base);
  const project = await openWorkingProject(flags, repository.root);
  const base = await baseSnapshot(repository, commit, undefined, endingsOfFiles(project));
  await conclude(await review(project, base, flags), flags);
}
