import type { Command } from 'commander';
import { byLocale, rewrite } from '../../fixes/rewrite.ts';
import { placeInValue } from '../../model/catalog.ts';
import { textOf } from '../../model/entry.ts';
import { named } from '../../model/errors.ts';
import { quote } from '../../model/wording.ts';
import { loadSets } from '../../project/sets.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import { checkSets } from '../../review/check.ts';
import { builtInSpellers, defaultSpeller } from '../../spelling/index.ts';
import type { Misspelt } from '../../spelling/proofread.ts';
import { apply } from '../apply.ts';
import { conclude } from '../conclude.ts';
import { environment } from '../environment.ts';
import { type ReportFlags, reportingCommand, type WriteFlags, writingCommand } from '../options.ts';
import { EXIT, printLines, tell } from '../output.ts';
import { loadWorkingSets, openWorkingProject } from '../project.ts';
import {
  namesOf,
  requireOptions,
  serviceOptionsOf,
  withServiceFlags,
  withTimeoutFlag,
} from '../service-flags.ts';

interface SpellingFlags extends ReportFlags, WriteFlags {
  service?: string;
}

export function addSpellingCommands(program: Command): void {
  const withSpeller = (command: Command) => {
    command.option(
      '--service <name>',
      `${namesOf(builtInSpellers)} (default: ${defaultSpeller.name}); or SPELLCHECKER_SERVICE`,
    );
    return withTimeoutFlag(withServiceFlags(command, builtInSpellers));
  };
  withSpeller(reportingCommand(program, 'validate:spelling', 'find misspelt words')).action(checkSpelling);
  withSpeller(writingCommand(program, 'fix:spelling', 'correct misspelt words')).action(fixSpelling);
}

async function proofreadWith(
  command: Command,
  flags: SpellingFlags,
  sets: readonly TranslationSet[],
): Promise<Misspelt[]> {
  const name = [flags.service, environment().SPELLCHECKER_SERVICE].find(Boolean) ?? defaultSpeller.name;
  const speller = named(builtInSpellers, name.toLowerCase(), 'spell checker');
  const options = serviceOptionsOf(command, speller);
  requireOptions(command, speller, options);
  const { proofread } = await import('../../spelling/proofread.ts');
  const { misspelt, unchecked } = await proofread(sets, await speller.connect(options));
  for (const reason of unchecked)
    tell('error', `${reason} To leave a locale out, add <ignore check="SPELLING" locale="…"/>.`);
  if (unchecked.length > 0) process.exitCode = EXIT.couldNotRun;
  return misspelt;
}

async function checkSpelling(flags: SpellingFlags, command: Command): Promise<void> {
  const project = await openWorkingProject(flags);
  const sets = await loadSets(project);
  const misspelt = await proofreadWith(command, flags, sets);
  const isIncomplete = process.exitCode === EXIT.couldNotRun;
  const result = await checkSets(project, sets, {
    rules: ['SYNTAX', 'SPELLING'],
    ignoreCoverage: true,
    misspelt,
  });
  // A locale that was not checked must not be reported as passed.
  if (!isIncomplete || !result.passed) await conclude(result, flags);
}

async function fixSpelling(flags: SpellingFlags, command: Command): Promise<void> {
  const { project, sets } = await loadWorkingSets(flags);
  const misspelt = await proofreadWith(command, flags, sets);
  const { corrected } = await import('../../spelling/proofread.ts');
  const changes = misspelt.flatMap((text) => {
    const { set, catalog, entry, misspellings } = text;
    for (const misspelling of misspellings) {
      const subject = `${quote(misspelling.word)} in ${quote(entry.key)} (${catalog.locale.name})`;
      if (misspelling.suggestion === undefined)
        tell(
          'warning',
          `${subject} may be misspelt, but no correction is sure. It stays as it is.`,
          placeInValue(text, misspelling),
        );
      else printLines([`${subject} → ${quote(misspelling.suggestion)}`]);
    }
    const value = corrected(text);
    return value === textOf(entry)
      ? []
      : { set, catalog, change: { kind: 'set' as const, key: entry.key, value } };
  });
  await apply(await rewrite(project, byLocale(changes)), flags);
}
