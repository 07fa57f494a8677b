import { type Command, InvalidArgumentError, Option } from 'commander';
import { UNTRANSLATED_CHOICES, type UntranslatedChoice } from '../../model/result.ts';
import { check } from '../../review/check.ts';
import { hasThresholds } from '../../review/coverage.ts';
import { conclude } from '../conclude.ts';
import { amount, type ReportFlags, reportingCommand } from '../options.ts';
import { openWorkingProject } from '../project.ts';
import type { ReviewFlags } from './review.ts';

interface CheckFlags extends ReportFlags {
  compat?: boolean;
  ignoreCoverage?: boolean;
  untranslated?: UntranslatedChoice;
  threshold?: number;
}

const COMPAT = ['--compat', 'report only what PHPUnuhi would fail on'] as const;
const IGNORE_COVERAGE = [
  '--ignore-coverage',
  'let findings decide although <coverage> is configured',
] as const;

export function addValidateCommands(program: Command): void {
  reportingCommand(program, 'validate:all', 'run every rule on every set')
    .alias('validate')
    .option(...COMPAT)
    .addOption(untranslatedOption())
    .option(...IGNORE_COVERAGE)
    .action(async (flags: CheckFlags) =>
      conclude(await check(await openWorkingProject(flags), flags), flags),
    );

  reportingCommand(program, 'validate:structure', 'check that every locale has the keys it needs')
    .option(...COMPAT)
    .addOption(untranslatedOption())
    .action((flags: CheckFlags) => runRules(['STRUCTURE', 'ORPHAN'], flags));

  reportingCommand(program, 'validate:mess', 'find keys that no locale has a value for').action(
    (flags: CheckFlags) => runRules(['MESS'], flags),
  );

  reportingCommand(program, 'validate:similarity', 'find keys that are nearly the same')
    .option('--threshold <percent>', 'how alike two keys must be (default: 90)', percentage)
    .action((flags: CheckFlags) => runRules(['SIMILARITY'], flags));
  reportingCommand(program, 'validate:coverage', 'check coverage against <coverage>').action(checkCoverage);

  reportingCommand(program, 'review', "give a pull request's verdict on the working tree")
    .requiredOption('--base <ref>', 'the branch or commit that the change is to be merged into')
    .addOption(
      new Option('--fail-on <faults>', 'what fails the run').choices(['new', 'any', 'never']).default('new'),
    )
    .option(...COMPAT)
    .addOption(untranslatedOption())
    .option(...IGNORE_COVERAGE)
    .action(async (flags: ReviewFlags) => (await import('./review.ts')).reviewWorkingTree(flags));
}

function untranslatedOption(): Option {
  return new Option('--untranslated <level>', 'how grave missing, empty and left-over translations are')
    .choices(UNTRANSLATED_CHOICES)
    .default('auto');
}

function percentage(text: string): number {
  if (amount(text) <= 100) return amount(text);
  throw new InvalidArgumentError('Write a number from 0 to 100.');
}

async function runRules(rules: string[], flags: CheckFlags): Promise<void> {
  const options = {
    compat: flags.compat,
    untranslated: flags.untranslated,
    threshold: flags.threshold,
    rules: ['SYNTAX', ...rules],
    ignoreCoverage: true,
  };
  await conclude(await check(await openWorkingProject(flags), options), flags);
}

async function checkCoverage(flags: CheckFlags): Promise<void> {
  const project = await openWorkingProject(flags);
  const result = await check(project, { rules: ['SYNTAX'] });
  if (!hasThresholds(project.configuration)) {
    const message = 'No threshold is configured, so none can be missed. Add <coverage minCoverage="90"/>.';
    result.notices.push({ level: 'warning', message });
  }
  await conclude(result, flags);
}
