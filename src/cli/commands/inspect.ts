import type { Command } from 'commander';
import { distinctKeys, type TranslationSet } from '../../model/catalog.ts';
import { orderedJson } from '../../model/ordered-json.ts';
import { statusJson, statusReport } from '../../reports/status.ts';
import { noticesOf } from '../../review/check.ts';
import { coverageOf } from '../../review/coverage.ts';
import { loadSets } from '../../review/sets.ts';
import { wordCounts } from '../../review/words.ts';
import { command, type CommonFlags, textOrJson } from '../options.ts';
import { EXIT, print, printLines, tell, tellNotices, usesColour } from '../output.ts';
import { openWorkingProject } from '../project.ts';

interface InspectFlags extends CommonFlags {
  format: 'text' | 'json';
}

export function addInspectCommands(program: Command): void {
  command(program, 'status', 'show coverage and word counts').addOption(textOrJson()).action(showStatus);
  command(program, 'list:translations', 'print every translation')
    .addOption(textOrJson())
    .action(listTranslations);
  command(program, 'list:translation-keys', 'print every key').addOption(textOrJson()).action(listKeys);
}

/** A file that does not parse fails the command, since what it prints is then incomplete. */
async function load(flags: CommonFlags): Promise<TranslationSet[]> {
  const project = await openWorkingProject(flags);
  const sets = await loadSets(project);
  tellNotices(noticesOf(project, sets));
  for (const { error, source, locale } of sets.flatMap(({ catalogs }) => catalogs)) {
    if (!error) continue;
    tell(
      'error',
      `The file of ${locale.name} does not parse. ${error.message}`,
      source.placeAt(error.offset),
    );
    process.exitCode = EXIT.failed;
  }
  return sets;
}

async function showStatus(flags: InspectFlags): Promise<void> {
  const sets = await load(flags);
  const coverage = coverageOf(sets);
  if (flags.format === 'json') print(statusJson(coverage));
  else print(statusReport(coverage, wordCounts(sets), { colour: usesColour(flags) }));
}

async function listTranslations(flags: InspectFlags): Promise<void> {
  const sets = await load(flags);
  if (flags.format === 'json') {
    const values = ({ catalogs }: TranslationSet) =>
      new Map(
        catalogs.map(({ locale, entries }) => [
          locale.name,
          new Map(Array.from(entries, ([key, { value }]) => [key, value])),
        ]),
      );
    print(orderedJson(new Map(sets.map((set) => [set.settings.name, values(set)]))));
    return;
  }
  for (const { settings, catalogs } of sets) {
    for (const { locale, entries } of catalogs) {
      const lines = Array.from(entries.values(), ({ key, value }) => `  ${key} = ${JSON.stringify(value)}`);
      printLines([`${settings.name} (${locale.name})`, ...lines]);
    }
  }
}

async function listKeys(flags: InspectFlags): Promise<void> {
  const keys = new Map((await load(flags)).map((set) => [set.settings.name, [...distinctKeys(set).keys()]]));
  if (flags.format === 'json') print(orderedJson(keys));
  else for (const [name, own] of keys) printLines([name, ...own.map((key) => `  ${key}`)]);
}
