import { rethrowBug } from '../model/bugs.ts';
import type { Result } from '../model/result.ts';
import { noticesForVerdict } from '../project/notices.ts';
import { unusedKey } from '../rules/usage.ts';
import { lockPath, readLock } from '../storage/lockfile.ts';
import type { Snapshot } from '../storage/snapshot.ts';
import { blame } from './blame.ts';
import type { CheckOptions } from './check.ts';
import { coverageOf, hasThresholds, shortfallsOf } from './coverage.ts';
import { batchesOf, dependsOnCode, describeSet, prepareRules, rulesFor } from './findings.ts';
import { gapLevelFor } from './gap-level.ts';
import type { ReviewedProject } from './reviewed-project.ts';
import { loadSides, type Sides } from './sides.ts';
import { updatesIn } from './updates.ts';
import { codeOf, unreadNotices, usageOf } from './usage.ts';
import { judge } from './verdict.ts';

/** Checks the sets that differ from `base`. Coverage counts the untouched sets too. */
export async function review(
  project: ReviewedProject,
  base: Snapshot,
  options: CheckOptions = {},
): Promise<Result> {
  return reviewSides(project, base, await loadSides(project, base, options.compat), options);
}

export async function reviewSides(
  project: ReviewedProject,
  base: Snapshot,
  sides: readonly Sides[],
  options: CheckOptions,
): Promise<Result> {
  const touched = sides.filter((pair) => pair.touched);
  const path = lockPath(project.configuration);
  const lock = await readLock(project.snapshot, path);
  // A change that repairs a damaged lockfile must be able to pass.
  const baseLock = await readLock(base, path).catch(rethrowBug);
  const seeksUnused = sides.some(({ head }) => rulesFor(head, project, options.rules).includes(unusedKey));
  const code = options.compat ? undefined : await codeOf(project, project.snapshot, { seeksUnused });
  const usage = await usageOf(
    project,
    project.snapshot,
    sides.map((pair) => pair.head),
    code,
  );
  const baseCode = code && (await codeOf(project, base, { known: code, seeksUnused }));
  const baseUsage = await usageOf(
    project,
    base,
    sides.map((pair) => pair.base),
    baseCode,
  );
  const gaps = await gapLevelFor(options, {
    snapshot: base,
    sets: sides.map((pair) => pair.base),
    isBase: true,
  });
  const plans = sides.map((pair) => ({
    pair,
    rules: rulesFor(pair.head, project, options.rules).filter(
      (rule) => pair.touched || pair.base !== pair.head || (code !== undefined && dependsOnCode(rule)),
    ),
  }));
  for (const { pair, rules } of plans)
    for (const set of [pair.base, pair.head]) await prepareRules(set, rules);
  const runs = plans.flatMap(({ pair, rules }) => {
    const before = {
      lock: baseLock ?? lock,
      usage: baseUsage.get(pair.base),
      code: baseCode && { files: baseCode, usage: baseUsage },
    };
    const after = {
      lock,
      usage: usage.get(pair.head),
      code: code && { files: code, usage },
      base: pair.base,
      baseUsage: before.usage,
    };
    const { batches, fixed } = blame(
      pair,
      rules,
      batchesOf(pair.base, rules, before, gaps.level),
      batchesOf(pair.head, rules, after, gaps.level),
    );
    const isConcerned = pair.touched || fixed.length > 0 || batches.some(({ old }) => !old);
    return isConcerned ? { batches, fixed, set: describeSet(pair.head, rules) } : [];
  });
  const coverage = coverageOf(sides.map((pair) => pair.head));
  const baseCoverage = coverageOf(sides.map((pair) => pair.base));
  const thresholdsDecide = !options.ignoreCoverage && hasThresholds(project.configuration) && runs.length > 0;
  return judge(
    {
      failOn: options.failOn ?? 'new',
      assumption: gaps.assumption,
      isDiscovered: project.sets.some(({ isDiscovered }) => isDiscovered),
      sets: runs.map(({ set }) => set),
      findings: runs.flatMap(({ batches }) => batches),
      coverage,
      shortfalls: thresholdsDecide ? shortfallsOf(project.configuration, coverage, baseCoverage) : [],
      notices: [
        ...noticesForVerdict(
          project,
          touched.map(({ head }) => head),
        ),
        ...unreadNotices(
          usage,
          touched.map(({ head }) => ({ set: head, rules: rulesFor(head, project, options.rules) })),
        ),
      ],
      base: {
        coverage: baseCoverage,
        fixed: runs.flatMap(({ fixed }) => fixed),
        updates: updatesIn(touched),
      },
    },
    project.parts.rules,
    thresholdsDecide,
  );
}
