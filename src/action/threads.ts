import { fixedLine } from '../fixes/suggestion.ts';
import { isDenied } from '../github/errors.ts';
import type { Pull } from '../github/pulls.ts';
import { type NewThread, ownThreads, postReview, resolveThreads, updateThread } from '../github/threads.ts';
import { getOrCreate } from '../model/collections.ts';
import { digestOf } from '../model/lock.ts';
import { count } from '../model/wording.ts';
import type { Annotation } from '../reports/causes.ts';
import { threadText } from '../reports/markdown-findings.ts';
import { linesInDiff } from '../storage/git/diff.ts';
import type { Review } from './examine.ts';
import type { WorkflowJob } from './job.ts';
import { migrateThread } from './migrate-unmarked-posts.ts';
import { isMarkedFixed, withFixedMark, withoutFixedMark } from './post-marks.ts';
import { markerOf } from './scope.ts';
import { isSuperseded } from './subject.ts';

// More at once look like abuse to GitHub, and like noise to people.
const MOST_THREADS = 30;

/** Opens a thread for each annotation that has none, and closes those whose annotation is gone. */
export async function keepThreads(
  job: WorkflowJob,
  review: Review,
  pull: Pull,
  annotations: readonly Annotation[],
): Promise<void> {
  const { github, scope, optionalSteps } = job;
  const marker = markerOf('thread', scope);
  const headOf = (annotation: Annotation) => `${marker}<!-- ${identityOf(annotation)} -->`;
  const threads = await ownThreads(github, pull.number, marker);
  const wanted = new Map(annotations.map((annotation) => [headOf(annotation), annotation]));
  const known = new Map(threads.map((thread) => [thread.body.split(/\r?\n/)[0] ?? '', thread]));
  const gone = [...known].filter(([head]) => !wanted.has(head)).map(([, thread]) => thread);
  const fresh = await newThreads(
    review,
    [...wanted].filter(([head]) => !known.has(head)),
    MOST_THREADS - (known.size - gone.length),
  );
  const edits = [...known].flatMap(([head, thread]) => {
    const body = migrateThread(thread.body);
    const isFixed = !wanted.has(head);
    if (isFixed === isMarkedFixed(body)) return [];
    return { thread, body: isFixed ? withFixedMark(body) : withoutFixedMark(body) };
  });
  if (fresh.length + edits.length + gone.length === 0 || (await isSuperseded(github, review.subject))) return;

  await optionalSteps.attempt('close review threads', 'pull-requests', async () => {
    for (const { thread, body } of edits) await updateThread(github, thread, body);
    // Resolving takes contents: write. Without it, the mark on the thread is enough.
    if (gone.length > 0)
      await resolveThreads(github, pull.number, gone).catch((error: unknown) => {
        if (!isDenied(error)) throw error;
      });
  });
  if (fresh.length > 0)
    await postReview(
      github,
      pull.number,
      review.subject.head,
      `Unuhi has ${count(fresh.length, 'remark')} on the translations.`,
      fresh,
    );
}

/** Stored in threads. It has no line, so a thread outlives a move, and no locale, so it outlives a partial fix. */
function identityOf({ rule, place, findings: [first] }: Annotation): string {
  return digestOf(JSON.stringify([first?.set, rule, first?.key, place.file]));
}

async function newThreads(
  { source, subject, project, sets }: Review,
  candidates: [string, Annotation][],
  room: number,
): Promise<NewThread[]> {
  const diffs = new Map<string, Promise<(line: number) => boolean>>();
  const threads: NewThread[] = [];
  for (const [head, annotation] of candidates) {
    if (threads.length >= room) break;
    const { file: path, line } = annotation.place;
    const isInDiff = await getOrCreate(diffs, path, () =>
      linesInDiff(source, subject.base ?? subject.head, subject.head, path),
    );
    const [finding] = annotation.findings;
    if (finding && isInDiff(line))
      threads.push({
        path,
        line,
        body: `${head}\n${threadText(annotation, await fixedLine(project, sets, finding))}`,
      });
  }
  return threads;
}
