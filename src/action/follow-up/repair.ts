import { readBranchContents } from '../../follow-up/branch-contents.ts';
import { filesFor } from '../../follow-up/files.ts';
import { type BranchHistory, commitsToRead } from '../../follow-up/history.ts';
import { idOf, planForBranch, planForChange, type RepairStep } from '../../follow-up/plan.ts';
import { withTrailers } from '../../follow-up/trailers.ts';
import { type SettledValues, valuesFor } from '../../follow-up/values.ts';
import { createCommit } from '../../github/git-data.ts';
import { isFork } from '../../github/pulls.ts';
import { filesOf } from '../../model/settings.ts';
import { needsOf } from '../../project/needs.ts';
import { followUpReport } from '../../reports/follow-up.ts';
import { missingOption } from '../../services/options.ts';
import { commitSnapshot } from '../../storage/git/commit.ts';
import { changedPaths, hasBytes, type Tree, treeOf } from '../../storage/git/tree.ts';
import { lockPath, readLock } from '../../storage/lockfile.ts';
import { TranslationMemory } from '../../translate/memory.ts';
import type { RunOptions } from '../../translate/run.ts';
import { translatorNamed } from '../../translate/services/index.ts';
import { withCommits } from '../commits.ts';
import type { Review } from '../examine.ts';
import { reportFailure } from '../failures.ts';
import type { WorkflowJob } from '../job.ts';
import { annotate } from '../log.ts';

/** What the target needs, worked out and not yet sent anywhere. */
export interface Repair {
  files: Map<string, Uint8Array>;
  /** People's other changes, which go along as they are. */
  kept: Tree<null>;
  /** The target's files. */
  tree: Tree;
  /** Whether the follow-up's branch holds just this already. */
  isOnBranch: boolean;
  declined: SettledValues['declined'];
  /** Markdown, given its first sentence. */
  describe: (opening: string) => string;
}

export async function stepsFor({ subject, project, sets, sides }: Review): Promise<RepairStep[]> {
  if (!subject.pull || !sides) return sets.flatMap(planForBranch);
  const lock = await readLock(project.snapshot, lockPath(project.configuration));
  return planForChange(project, sides, lock);
}

export async function repairFor(
  job: WorkflowJob,
  review: Review,
  steps: readonly RepairStep[],
  past: BranchHistory | Pick<BranchHistory, 'declined'>,
): Promise<Repair> {
  const { project, sets, subject } = review;
  const tree = await treeOf(review.source, subject.head);
  const history = 'tip' in past ? past : undefined;
  return withCommits(job, history ? commitsToRead(history) : [], async (source) => {
    const contents = history && {
      ...(await readBranchContents(project, sets, tree, source, history)),
      snapshot: commitSnapshot(source, history.tip),
    };
    const sources = {
      translator: translatorFor(job, review),
      memory: await memoryFor(review, steps),
      locales: subject.command?.locales ?? [],
      branchEdits: contents?.branchEdits ?? new Map<string, never>(),
      declined: subject.command ? new Map<string, string>() : past.declined,
    };
    const { values, skips, declined, stopped, bug } = await valuesFor(steps, sources);
    if (bug) reportFailure(bug);
    else if (stopped) annotate('warning', `Translation stopped early. ${stopped}`);
    const { files, skips: refused } = await filesFor({ project, sets, tree }, values, contents);
    const kept: Tree<null> = new Map([...(contents?.kept ?? [])].filter(([path]) => !files.has(path)));
    for (const [path, bytes] of files) if (hasBytes(tree.get(path), bytes)) files.delete(path);

    const isOnBranch = () => {
      if (!contents || history.wasForcePushed) return false;
      const { tip, builtOn } = contents.trees;
      const movedOn = changedPaths(builtOn, tree);
      const watched = [...files.keys(), ...sets.flatMap(({ settings }) => filesOf(settings))];
      return (
        !watched.some((path) => movedOn.has(path)) &&
        [...changedPaths(builtOn, tip)].every((path) => files.has(path) || kept.has(path)) &&
        [...files].every(([path, bytes]) => hasBytes(tip.get(path), bytes))
      );
    };
    const unwritten = new Set(refused.map(idOf));
    const summary = {
      service: job.inputs.service ?? 'a service',
      values: values.filter(
        (value) => !unwritten.has(idOf(value)) && !unwritten.has(idOf({ ...value, key: '' })),
      ),
      skips: [...skips, ...refused],
      orphans: subject.pull
        ? []
        : sets.flatMap((set) =>
            [...needsOf(set)].flatMap(([catalog, { orphans }]) =>
              orphans.map(({ key }) => ({ set, catalog, key })),
            ),
          ),
    };
    return {
      files,
      kept,
      tree,
      declined,
      isOnBranch: isOnBranch(),
      describe: (opening) => followUpReport({ ...summary, opening }),
    };
  });
}

async function memoryFor(
  { project, sets, sides }: Review,
  steps: readonly RepairStep[],
): Promise<TranslationMemory | undefined> {
  if (steps.length === 0) return undefined;
  const lock = await readLock(project.snapshot, lockPath(project.configuration));
  return new TranslationMemory({ sides: sides ?? sets.map((head) => ({ head })), lock });
}

/** Anyone can open a pull request from a fork, so only a maintainer's command spends the budget on one. */
function translatorFor(
  { inputs }: WorkflowJob,
  { subject: { pull, command } }: Review,
): RunOptions | undefined {
  const isWanted = command ? command.name === 'translate' : !(pull && isFork(pull));
  if (inputs.service === undefined || !isWanted) return undefined;
  const service = translatorNamed(inputs.service);
  const missing = missingOption(service, inputs.serviceOptions);
  if (missing === undefined)
    return { service, options: inputs.serviceOptions, maxCharacters: inputs.maxCharacters };
  annotate(
    'warning',
    `The input ${missing} is empty, so nothing is translated. Runs for Dependabot get only its own secrets.`,
  );
  return undefined;
}

export async function commitRepair(
  { github, inputs }: WorkflowJob,
  { source, subject }: Review,
  { files, kept, tree, declined }: Repair,
  parents: string[],
): Promise<string> {
  return createCommit(github, {
    baseTree: (await source.run(['rev-parse', `${subject.head}^{tree}`])).toString().trim(),
    files: new Map(
      Array.from(files, ([path, bytes]) => [path, { bytes, mode: tree.get(path)?.mode ?? '100644' }]),
    ),
    entries: kept,
    parents,
    message: (newTree) =>
      withTrailers(inputs.commitMessage, { builtOn: subject.head, tree: newTree, declined }),
  });
}
