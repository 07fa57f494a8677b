import { isDenied } from '../../github/errors.ts';
import type { Pull } from '../../github/pulls.ts';
import { messageOf } from '../../model/errors.ts';
import { patchOf } from '../../storage/git/patch.ts';
import type { Review } from '../examine.ts';
import { isBugOfOurs } from '../failures.ts';
import { writeReport } from '../files.ts';
import type { WorkflowJob } from '../job.ts';
import type { Repair } from './repair.ts';

/** What became of a follow-up. */
export interface Delivery {
  /** Markdown for the review's comment. */
  note?: string;
  /** Whether the note tells of a fix. Runs that make no follow-up then leave it in the comment. */
  hasFix?: boolean;
  /** Markdown for the job summary, where no pull request describes the changes. */
  description?: string;
  pull?: Pull;
  /** The commit that was added to the reviewed branch. */
  commit?: string;
  /** Why the fix was not pushed. The note on it waits for the upload of the patch. */
  obstacle?: string;
  patch?: string;
}

const PATCH = 'unuhi-fix.patch';

export function undelivered(repair: Repair): Delivery {
  return { description: repair.describe('### Follow-up\n\nNothing could be repaired.') };
}

/** Why a write failed, with the permission or setting that would let it through. A bug is thrown on. */
export function obstacleOf(error: unknown, permission: string): string {
  if (isBugOfOurs(error)) throw error;
  if (/not permitted to create or approve/i.test(messageOf(error))) {
    return 'The repository forbids it. Under Settings > Actions > General, turn on "Allow GitHub Actions to create and approve pull requests".';
  }
  return isDenied(error)
    ? `The token lacks the permission ${permission}: write.`
    : `GitHub answered: ${messageOf(error)}`;
}

/** Keeps what was worked out and paid for when it cannot be pushed. */
export async function asPatch(
  job: WorkflowJob,
  { project }: Review,
  repair: Repair,
  obstacle: string,
): Promise<Delivery> {
  const { files, tree } = repair;
  if (files.size === 0) return undelivered(repair);
  const isWritten = await writeReport(job, PATCH, async () =>
    patchOf(await project.snapshot.read([...files.keys()]), files, tree, process.env),
  );
  return {
    obstacle,
    hasFix: true,
    description: repair.describe('### The fix'),
    ...(isWritten && { patch: PATCH }),
  };
}
