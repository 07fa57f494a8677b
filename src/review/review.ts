import { rethrowBug } from '../model/bugs.ts';
import type { Severity } from '../model/finding.ts';
import type { Result } from '../model/result.ts';
import { noticesForVerdict } from '../project/notices.ts';
import type { Rule, Surroundings } from '../rules/rule.ts';
import { unusedKey } from '../rules/usage.ts';
import { lockPath, readLock } from '../storage/lockfile.ts';
import type { Snapshot } from '../storage/snapshot.ts';
import { type Blame, blame } from './blame.ts';
import type { CheckOptions } from './check.ts';
import { coverageOf, hasThresholds, shortfallsOf } from './coverage.ts';
import { batchesOf, dependsOnCode, describeSet, prepareRules, rulesFor } from './findings.ts';
import { gapLevelFor } from './gap-level.ts';
import type { ReviewedProject } from './reviewed-project.ts';
import { scopeOfChange } from './scope.ts';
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
  const heads = sides.map((pair) => pair.head);
  const bases = sides.map((pair) => pair.base);
  const path = lockPath(project.configuration);
  const lock = await readLock(project.snapshot, path);
  // A change that repairs a damaged lockfile must be able to pass.
  const baseLock = await readLock(base, path).catch(rethrowBug);
  const seeksUnused = heads.some((set) => rulesFor(set, project, options.rules).includes(unusedKey));
  const code = options.compat ? undefined : await codeOf(project, project.snapshot, { seeksUnused });
  const usage = await usageOf(project, project.snapshot, heads, code);
  const baseCode = code && (await codeOf(project, base, { known: code, seeksUnused }));
  const baseUsage = await usageOf(project, base, bases, baseCode);
  const gaps = await gapLevelFor(options, { snapshot: base, sets: bases, isBase: true });

  const runs = [];
  for (const pair of sides) {
    const rules = rulesFor(pair.head, project, options.rules).filter(
      (rule) => pair.touched || pair.base !== pair.head || (code !== undefined && dependsOnCode(rule)),
    );
    if (rules.length === 0 && !pair.touched) continue;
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
    const { batches, fixed } = await judgeBothSides(pair, rules, { before, after }, gaps.level);
    const isConcerned = pair.touched || fixed.length > 0 || batches.some(({ old }) => !old);
    if (isConcerned) runs.push({ batches, fixed, set: describeSet(pair.head, rules) });
  }

  const touched = sides.filter((pair) => pair.touched);
  const touchedHeads = touched.map((pair) => pair.head);
  const coverage = coverageOf(heads);
  const baseCoverage = coverageOf(bases);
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
        ...noticesForVerdict(project, touchedHeads),
        ...unreadNotices(
          usage,
          touchedHeads.map((set) => ({ set, rules: rulesFor(set, project, options.rules) })),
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

/** The head is judged whole, since reports count its old faults too, and the base as far as the change reaches. */
async function judgeBothSides(
  sides: Sides,
  rules: readonly Rule[],
  { before, after }: Record<'before' | 'after', Surroundings>,
  gapLevel: Severity | undefined,
): Promise<Blame> {
  await prepareRules(sides.head, rules);
  const inHead = batchesOf(sides.head, rules, after, gapLevel);
  // A change to the code may bear on any text.
  const scope = after.code ? undefined : scopeOfChange(sides, inHead);
  await prepareRules(sides.base, rules, scope);
  const inBase = batchesOf(sides.base, rules, { ...before, scope }, gapLevel);
  return blame(sides, rules, inBase, inHead);
}
