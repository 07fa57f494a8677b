import type { Command } from 'commander';
import { existsSync } from 'node:fs';
import { resolvePath } from '../../config/paths.ts';
import { rewrite } from '../../fixes/rewrite.ts';
import { named } from '../../model/errors.ts';
import type { UsageSettings } from '../../model/settings.ts';
import { quote } from '../../model/wording.ts';
import type { Project } from '../../project/project.ts';
import type { Registry } from '../../registry.ts';
import { check } from '../../review/check.ts';
import { codeOf, usageOf } from '../../review/usage.ts';
import { apply } from '../apply.ts';
import { conclude } from '../conclude.ts';
import { repeated, type ReportFlags, reportingCommand, type WriteFlags } from '../options.ts';
import { EXIT, tell } from '../output.ts';
import { fromWorkingFolder, loadProjectSets, openWorkingProject } from '../project.ts';

interface ScanFlags extends ReportFlags, WriteFlags {
  dir?: string[];
  scanner?: string;
  function?: string[];
  add?: boolean;
}

export function addScanCommands(program: Command): void {
  const scanning = (name: string, description: string) =>
    reportingCommand(program, name, description)
      .option('--dir <folder>', 'the code (default: that of <usage>, else all); may be repeated', repeated)
      .option('--scanner <name>', 'read only the files of this scanner')
      .option('--function <name>', 'another function that takes a key; may be repeated', repeated);
  scanning('scan:usage', 'find keys that no code uses').action(findUnused);
  scanning('scan:missing', 'find keys that code uses and no locale has')
    .option('--add', 'add them to every locale')
    .option('--dry-run', 'with --add, show the changes and write nothing')
    .action(findUndefined);
}

/** PHPUnuhi fails on an unused key, and scripts rely on that, so only a stated level lets one pass. */
async function findUnused(flags: ScanFlags): Promise<void> {
  const project = await withCode(flags);
  const result = await check(project, { rules: ['SYNTAX', 'UNUSED'], ignoreCoverage: true });
  const tolerant = project.sets
    .filter(({ checks }) => checks.levels.get('UNUSED') === 'warning')
    .map(({ name }) => name);
  await conclude(
    { ...result, passed: result.passed && result.findings.every(({ set }) => tolerant.includes(set)) },
    flags,
  );
}

async function findUndefined(flags: ScanFlags): Promise<void> {
  const project = await withCode(flags);
  if (!flags.add)
    return conclude(
      await check(project, { rules: ['SYNTAX', 'UNDEFINED', 'ARGUMENT'], ignoreCoverage: true }),
      flags,
    );
  const sets = await loadProjectSets(project);
  const code = await codeOf(project, project.snapshot, { seeksUnused: false });
  const usage = await usageOf(project, project.snapshot, sets, code);
  const { planUndefinedKeys } = await import('../../fixes/undefined-keys.ts');
  const { plan, declined } = await planUndefinedKeys(project, sets, usage);
  for (const { written, place, reason } of declined) {
    tell('error', `${quote(written)} was not added, since ${reason}`, place);
    process.exitCode = EXIT.failed;
  }
  await apply(await rewrite(project, plan), flags);
}

/** The project with the command line's code in place of the configuration's. */
async function withCode(flags: ScanFlags): Promise<Project<Registry>> {
  const project = await openWorkingProject(flags);
  const { usage: stated, files } = project.configuration;
  // PHPUnuhi takes the folder from that of the configuration.
  const located = (folder: string) =>
    existsSync(folder) ? fromWorkingFolder(folder) : resolvePath(files[0] ?? '', folder);
  const functions = stated.flatMap((one) => one.functions);
  const folders: UsageSettings[] =
    flags.dir || stated.length === 0
      ? (flags.dir ?? ['.']).map((folder) => ({ folder: located(folder), functions }))
      : stated;
  const wanted = flags.scanner?.toLowerCase().replace(/^(?:[jt]sx?|javascript|typescript)$/, 'js');
  const usage = folders.map((one) => ({
    ...one,
    scanner: wanted === undefined ? one.scanner : named(project.parts.scanners, wanted, 'scanner').name,
    functions: [...one.functions, ...(flags.function ?? [])],
    sets: flags.add && flags.set ? project.sets.map(({ name }) => name) : one.sets,
  }));
  return { ...project, configuration: { ...project.configuration, usage } };
}
