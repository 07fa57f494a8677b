import type { FailOn, Result } from '../model/result.ts';
import { noticesForVerdict } from '../project/notices.ts';
import { loadSets } from '../project/sets.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Surroundings } from '../rules/rule.ts';
import { unusedKey } from '../rules/usage.ts';
import { lockPath, readLock } from '../storage/lockfile.ts';
import { coverageOf, hasThresholds, shortfallsOf } from './coverage.ts';
import { batchesOf, dependsOnCode, describeSet, prepareRules, rulesFor } from './findings.ts';
import { gapLevelFor, type GapOptions } from './gap-level.ts';
import type { ReviewedProject } from './reviewed-project.ts';
import { codeOf, unreadNotices, usageOf } from './usage.ts';
import { judge } from './verdict.ts';

export interface CheckOptions extends GapOptions, Pick<Surroundings, 'threshold' | 'misspelt'> {
  failOn?: FailOn | undefined;
  /** Run these rules in place of the usual ones. */
  rules?: readonly string[] | undefined;
  /** Let findings decide although the configuration has `<coverage>`. */
  ignoreCoverage?: boolean | undefined;
}

/** Checks every set of one snapshot. */
export async function check(project: ReviewedProject, options: CheckOptions = {}): Promise<Result> {
  return checkSets(project, await loadSets(project, options.compat), options);
}

export async function checkSets(
  project: ReviewedProject,
  sets: readonly TranslationSet[],
  options: CheckOptions,
): Promise<Result> {
  const runs = sets.map((set) => ({ set, rules: rulesFor(set, project, options.rules) }));
  for (const { set, rules } of runs) await prepareRules(set, rules);
  const code = runs.some(({ rules }) => rules.some(dependsOnCode))
    ? await codeOf(project, project.snapshot, {
        seeksUnused: runs.some(({ rules }) => rules.includes(unusedKey)),
      })
    : undefined;
  const usage = await usageOf(project, project.snapshot, sets, code);
  const lock = await readLock(project.snapshot, lockPath(project.configuration));
  const coverage = coverageOf(sets);
  const thresholdsDecide = !options.ignoreCoverage && hasThresholds(project.configuration);
  const gaps = await gapLevelFor(options, { snapshot: project.snapshot, sets, isBase: false });
  return judge(
    {
      assumption: gaps.assumption,
      isDiscovered: project.sets.some(({ isDiscovered }) => isDiscovered),
      failOn: options.failOn ?? 'any',
      sets: runs.map(({ set, rules }) => describeSet(set, rules)),
      findings: runs.flatMap(({ set, rules }) =>
        batchesOf(
          set,
          rules,
          {
            threshold: options.threshold,
            misspelt: options.misspelt,
            lock,
            usage: usage.get(set),
            code: code && { files: code, usage },
          },
          gaps.level,
        ),
      ),
      coverage,
      shortfalls: thresholdsDecide ? shortfallsOf(project.configuration, coverage) : [],
      notices: [...noticesForVerdict(project, sets), ...unreadNotices(usage, runs)],
    },
    project.parts.rules,
    thresholdsDecide,
  );
}
