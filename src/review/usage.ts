import { posix } from 'node:path';
import { UnuhiError } from '../model/errors.ts';
import type { Notice } from '../model/finding.ts';
import { filesOf, isInDatabase, type UsageSettings } from '../model/settings.ts';
import { parseSet } from '../project/parse-set.ts';
import { readLocaleFiles } from '../project/sets.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Rule } from '../rules/rule.ts';
import { undefinedKey, unusedKey } from '../rules/usage.ts';
import type { Snapshot } from '../storage/snapshot.ts';
import type { CodeFile, CodeOptions } from '../usage/code.ts';
import type { SetUsage } from '../usage/match.ts';
import { undefinedNotices, unusedNotices } from '../usage/notices.ts';
import type { ReviewedProject } from './reviewed-project.ts';

export type Usage = ReadonlyMap<TranslationSet, SetUsage>;

/** The code that `<usage>` names, as a snapshot has it. Nothing without a `<usage>`. */
export async function codeOf(
  project: ReviewedProject,
  snapshot: Snapshot,
  options: CodeOptions = {},
): Promise<CodeFile[] | undefined> {
  const { configuration } = project;
  if (configuration.usage.length === 0) return undefined;
  const code = await readCodeOf(project, snapshot, configuration.usage, options);
  // The base of a review may be older than the folder.
  if (options.known) return code;
  const idle = configuration.usage.find(({ folder }) => !hasScannedFile(folder, code));
  if (!idle) return code;
  throw new UnuhiError(
    `There is no ${idle.scanner ?? 'source'} file to scan in ${idle.folder}. Name the folder that holds the code.`,
    idle.place,
  );
}

/** All that the scanners can read, for a project that has no `<usage>`. */
export function allCodeOf(project: ReviewedProject): Promise<CodeFile[]> {
  return readCodeOf(project, project.snapshot, [{ folder: '.', functions: [] }]);
}

async function readCodeOf(
  { configuration, parts }: ReviewedProject,
  snapshot: Snapshot,
  usage: UsageSettings[],
  options: CodeOptions = {},
): Promise<CodeFile[]> {
  const { readCode } = await import('../usage/code.ts');
  const localeFiles = new Set(configuration.sets.flatMap(filesOf));
  return readCode(snapshot, usage, parts.scanners, { ...options, localeFiles });
}

function hasScannedFile(folder: string, code: readonly CodeFile[]): boolean {
  const start = posix.join(folder, '/');
  return code.some(
    ({ source, kind }) => kind === 'scanned' && (start === './' || source.path.startsWith(start)),
  );
}

/** Sets that the run leaves out are read too, since code may mean their keys. */
export async function usageOf(
  project: ReviewedProject,
  snapshot: Snapshot,
  sets: readonly TranslationSet[],
  code: CodeFile[] | undefined,
): Promise<Usage> {
  if (!code) return new Map();
  const all = await withLeftOutSets(project, snapshot, sets);
  return (await import('../usage/match.ts')).matchUsage(all, code, project.parts.runtimes);
}

/** Says why UNDEFINED or UNUSED is silent for some of the sets. */
export function unreadNotices(
  usage: Usage,
  runs: readonly { set: TranslationSet; rules: readonly Rule[] }[],
): Notice[] {
  const setsOf = (rule: Rule) => runs.filter(({ rules }) => rules.includes(rule)).map(({ set }) => set);
  return [...undefinedNotices(usage, setsOf(undefinedKey)), ...unusedNotices(usage, setsOf(unusedKey))];
}

export async function withLeftOutSets(
  project: ReviewedProject,
  snapshot: Snapshot,
  sets: readonly TranslationSet[],
): Promise<TranslationSet[]> {
  const others = {
    ...project,
    sets: project.configuration.sets.filter((one) => !project.sets.includes(one) && !isInDatabase(one)),
  };
  const files = await readLocaleFiles(others, snapshot);
  const all = [...sets];
  for (const settings of others.sets) all.push(await parseSet(project, settings, files, { compat: false }));
  return all;
}
