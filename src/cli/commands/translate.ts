import type { Command } from 'commander';
import { changeFor } from '../../fixes/plans.ts';
import { byLocale, rewrite } from '../../fixes/rewrite.ts';
import { groupBy } from '../../model/collections.ts';
import { UnuhiError } from '../../model/errors.ts';
import { count, list, quote } from '../../model/wording.ts';
import { requireLocales } from '../../project/project.ts';
import { bar } from '../../reports/bar.ts';
import { lockPath, readLock } from '../../storage/lockfile.ts';
import type { RunOptions, Translations, Untranslated } from '../../translate/run.ts';
import type { Request } from '../../translate/sender.ts';
import { builtInTranslators, translatorNamed } from '../../translate/services/index.ts';
import { pseudoService } from '../../translate/services/pseudo.ts';
import { tasksOf } from '../../translate/tasks.ts';
import { apply } from '../apply.ts';
import { environment } from '../environment.ts';
import { amount, repeated, type WriteFlags, writingCommand } from '../options.ts';
import { EXIT, print, printLines, tell, tellBug } from '../output.ts';
import { loadRegistry, pluginFilesIn } from '../plugins.ts';
import { loadWorkingSets } from '../project.ts';
import {
  namesOf,
  requireOptions,
  serviceOptionsOf,
  withServiceFlags,
  withTimeoutFlag,
} from '../service-flags.ts';

interface TranslateFlags extends WriteFlags {
  service?: string;
  source?: string;
  force?: string[];
  locale?: string[];
  maxCharacters?: number;
}

export function addTranslateCommand(program: Command, args: readonly string[]): void {
  const command = writingCommand(program, 'translate', 'fill missing and empty values by machine translation')
    .option('--service <name>', `${namesOf(builtInTranslators)}; or TRANSLATION_SERVICE`)
    .option('--source <locale>', 'translate from this locale where it has a value')
    .option('--force <locale>', 'replace all translations of this locale; may be repeated', repeated)
    .option('--locale <locale>', 'translate into this locale only; may be repeated', repeated)
    .option('--max-characters <number>', 'send no more than this', amount);
  withServiceFlags(withTimeoutFlag(command), builtInTranslators);
  command.action((flags: TranslateFlags) => translateSets(flags, command));
  // The flags of a plugin's service must exist before the command's arguments are parsed.
  program.hook('preSubcommand', async (_, chosen) => {
    if (chosen !== command) return;
    const { translators } = await loadRegistry({ plugin: pluginFilesIn(args, command) });
    withServiceFlags(command, translators);
  });
}

async function translateSets(flags: TranslateFlags, command: Command): Promise<void> {
  const name = flags.service ?? environment().TRANSLATION_SERVICE;
  if (!name) throw new UnuhiError('Name a service, as in --service=deepl. "unuhi services" lists them.');
  const { project, sets } = await loadWorkingSets(flags);
  requireLocales(project.sets, [flags.source ?? [], flags.force ?? [], flags.locale ?? []].flat());
  const service = translatorNamed(name, project.parts.translators);
  // These bring an HTML parser, which other commands can do without.
  const { TranslationMemory } = await import('../../translate/memory.ts');
  const { charactersOf, planRequests, translate } = await import('../../translate/run.ts');
  const run: RunOptions = {
    service,
    options: serviceOptionsOf(command, service),
    maxCharacters: flags.maxCharacters,
    memory: new TranslationMemory({
      sides: sets.map((head) => ({ head })),
      lock: await readLock(project.snapshot, lockPath(project.configuration)),
      force: flags.force,
    }),
  };
  const tasks = sets
    .flatMap((set) => tasksOf(set, flags))
    .filter(({ catalog }) => flags.locale?.includes(catalog.locale.name) ?? true);
  if (flags.dryRun) {
    const { assignments, requests, reused, untranslated } = planRequests(tasks, run);
    tellUntranslated(untranslated);
    showReused(reused, 'would reuse');
    if (service === pseudoService)
      print(`${count(assignments.length - reused.size, 'value')} would be pseudo-translated.`);
    showRequests(requests, charactersOf);
    return;
  }
  requireOptions(command, service, run.options);

  const interrupt = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interrupt.abort());
  const { done, reused, untranslated, characters, stopped, bug } = await translate(tasks, {
    ...run,
    signal: interrupt.signal,
    onProgress: showProgress,
  });
  showProgress(1, 1);
  await apply(
    await rewrite(
      project,
      byLocale(
        Array.from(done, ([task, value]) => ({ ...task, change: changeFor(task, value, !reused.has(task)) })),
      ),
    ),
    flags,
  );
  tellUntranslated(untranslated.filter(({ reason }) => reason !== stopped));
  showReused(reused, 'reuses');
  const ofReuse = reused.size > 0 ? `${count(reused.size, 'value')} reused, ` : '';
  print(
    `${count(done.size - reused.size, 'value')} translated, ${ofReuse}${count(untranslated.length, 'value')} left. ${count(characters, 'character')} sent.`,
  );
  if (untranslated.some(({ cause }) => cause === 'rejected')) process.exitCode = EXIT.failed;
  if (stopped === undefined) return;
  if (bug) tellBug(bug);
  tell('error', `${stopped} What was translated is saved; run the command again for the rest.`);
  // An interrupted request would keep the process waiting for its answer.
  process.stdout.write('', () => process.exit(EXIT.couldNotRun));
}

function showReused(reused: Translations['reused'], verb: string): void {
  printLines(
    Array.from(reused, ([{ set, catalog, key }, precedent]) => {
      const elsewhere = precedent.set === set ? '' : ` in the set ${precedent.set.settings.name}`;
      return `${catalog.locale.name}: ${quote(key)} ${verb} the translation of ${quote(precedent.key)}${elsewhere}.`;
    }),
  );
}

function showRequests(requests: Request[], charactersOf: (requests: Request[]) => number): void {
  const describe = (own: Request[]) =>
    `${count(charactersOf(own), 'character')} in ${count(own.length, 'text')}`;
  printLines(
    Array.from(
      groupBy(requests, ({ to }) => to),
      ([locale, own]) => `${locale}: ${describe(own)}`,
    ),
  );
  print(`${describe(requests)} would be sent. Nothing was sent or written.`);
}

function tellUntranslated(untranslated: Untranslated[]): void {
  for (const [reason, own] of groupBy(
    untranslated.filter(({ cause }) => cause !== 'rejected'),
    (one) => one.reason,
  )) {
    tell(
      'notice',
      `Skipped ${count(own.length, 'value')} in ${list([...new Set(own.map(({ task }) => task.catalog.locale.name))])}. ${reason}`,
    );
  }
  for (const { task, reason } of untranslated.filter(({ cause }) => cause === 'rejected')) {
    tell(
      'error',
      `${quote(task.key)} is not translated into ${task.catalog.locale.name}. ${reason}`,
      task.source.catalog.source.placeAt(task.source.entry.offset),
    );
  }
}

function showProgress(sent: number, total: number): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(
    `\r\x1b[K${sent < total ? `${bar({ percent: (100 * sent) / total }, 30)} ${sent}/${total}` : ''}`,
  );
}
