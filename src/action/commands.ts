import { keepComment } from '../github/comments.ts';
import { mayWrite, react } from '../github/people.ts';
import { getPull } from '../github/pulls.ts';
import { messageOf, UnuhiError } from '../model/errors.ts';
import { paragraphs, prose } from '../reports/markdown-text.ts';
import { summarise } from '../reports/summary.ts';
import { commandIn } from './command-text.ts';
import type { Review } from './examine.ts';
import type { Delivery } from './follow-up/delivery.ts';
import type { WorkflowJob } from './job.ts';
import { info } from './log.ts';
import { markerOf } from './scope.ts';
import { type WorkflowEvent, pullSubject, type ReviewSubject } from './subject.ts';

interface CommentEvent {
  action: string;
  issue: { number: number; pull_request?: object };
  comment: { id: number; body: string | null; user: { login: string; type: string } };
}

const HELP = `| Command | Does |
| :-- | :-- |
| \`/unuhi check\` | Reviews this pull request again. |
| \`/unuhi fix\` | Opens the follow-up with structure fixes, and translates nothing. |
| \`/unuhi translate [locales]\` | Opens the follow-up with machine translations. |
| \`/unuhi help\` | Shows this table. |`;

/** Obeys a command from someone with write permission, and answers with the outcome. */
export async function runCommentCommand(
  job: WorkflowJob,
  { payload }: WorkflowEvent,
  handle: (subject: ReviewSubject) => Promise<{ review: Review; delivery: Delivery }>,
): Promise<void> {
  const { github, scope, optionalSteps, inputs } = job;
  const { action, issue, comment } = payload as unknown as CommentEvent;
  const command =
    action === 'created' && issue.pull_request && comment.user.type !== 'Bot'
      ? commandIn(comment.body ?? '')
      : undefined;
  if (!command) {
    info('This comment holds no command.');
    return;
  }
  if (!(await mayWrite(github, comment.user.login))) {
    info('Only people with write permission can give commands.');
    return;
  }
  async function answer(text: string): Promise<void> {
    await optionalSteps.attempt('answer the command', 'pull-requests', () =>
      keepComment(github, issue.number, `${markerOf('answer', scope)}<!-- ${comment.id} -->`, text),
    );
  }

  await optionalSteps.attempt('react to the command', 'pull-requests', () => react(github, comment.id));
  if (!['check', 'fix', 'translate'].includes(command.name)) return answer(HELP);
  try {
    const subject = await pullSubject(job, await getPull(github, issue.number));
    const isCheck = command.name === 'check';
    if (!isCheck && subject.branch === undefined) {
      await answer('This pull request is closed, so there is nothing to fix.');
      return;
    }
    const { review, delivery } = await handle(
      isCheck ? { ...subject, branch: undefined } : { ...subject, command },
    );
    const verdict = `${review.result.passed ? '✅' : '❌'} Translations${scope.label && ` (${prose(scope.label)})`}: ${summarise(review.result).headline}.`;
    const lacksService = command.name === 'translate' && inputs.service === undefined;
    await answer(
      paragraphs(
        verdict,
        isCheck
          ? ''
          : (delivery.note ??
              delivery.description ??
              'No follow-up was made. If you expected one, see the log of this run.'),
        lacksService ? 'Nothing is translated until the workflow sets the input `service`.' : '',
      ),
    );
  } catch (error) {
    await answer(
      `❌ Unuhi could not run. ${error instanceof UnuhiError ? prose(messageOf(error)) : 'See the log of this run.'}`,
    );
    throw error;
  }
}
