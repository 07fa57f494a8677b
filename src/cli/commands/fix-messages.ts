import type { Command } from 'commander';
import { planMessages } from '../../fixes/messages.ts';
import { rewrite } from '../../fixes/rewrite.ts';
import { errorsFirst, type Finding } from '../../model/finding.ts';
import { formatPlace } from '../../model/place.ts';
import { count } from '../../model/wording.ts';
import { requireLocales } from '../../project/project.ts';
import { sentenceOf } from '../../reports/sentences.ts';
import { codeOf, usageOf } from '../../review/usage.ts';
import { apply, changeLines } from '../apply.ts';
import { repeated, type WriteFlags, writingCommand } from '../options.ts';
import { printLines } from '../output.ts';
import { loadWorkingSets } from '../project.ts';

const MOST_LISTED = 10;

export function addFixMessagesCommand(program: Command): void {
  writingCommand(program, 'fix:messages', 'repair the texts that have only one possible repair')
    .option('--locale <name>', 'repair this locale only; may be repeated', repeated)
    .action(fixMessages);
}

async function fixMessages(flags: WriteFlags & { locale?: string[] }): Promise<void> {
  const { project, sets } = await loadWorkingSets(flags);
  requireLocales(project.sets, flags.locale ?? []);
  // A placeholder that every call passes is no mistake to repair.
  const code = await codeOf(project, project.snapshot, { seeksUnused: false });
  const usage = await usageOf(project, project.snapshot, sets, code);
  const repairs = sets.map((set) => planMessages(set, flags.locale, usage.get(set)));
  const outcome = await rewrite(
    project,
    repairs.flatMap(({ plan }) => plan),
  );
  if (!flags.dryRun) printLines(outcome.applied.flatMap(changeLines));
  await apply(outcome, flags);
  printLines(leftLines(repairs.flatMap(({ left }) => left)));
}

function leftLines(left: readonly Finding[]): string[] {
  if (left.length === 0) return [];
  const listed = left.toSorted(errorsFirst).slice(0, MOST_LISTED);
  const lines = listed.map(({ key, problem, place, locale, severity }) => {
    return `  ${formatPlace(place)} ${severity}: ${sentenceOf({ key, problem, place, locales: [locale] })}`;
  });
  const more = left.length - lines.length;
  return [
    `${count(left.length, 'fault has', 'faults have')} no certain repair, and must be mended by hand:`,
    ...lines,
    ...(more > 0 ? [`  … and ${count(more, 'more fault')}. unuhi validate --all lists everything.`] : []),
  ];
}
