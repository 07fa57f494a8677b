import type { Command } from 'commander';
import type { Warn } from '../../fixes/moves.ts';
import { type LocaleChanges, rewrite, type Rewrite } from '../../fixes/rewrite.ts';
import { groupBy } from '../../model/collections.ts';
import { UnuhiError } from '../../model/errors.ts';
import { count, quote } from '../../model/wording.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import { withoutInterruption } from '../../storage/signals.ts';
import { deleteFiles } from '../../storage/write.ts';
import { apply } from '../apply.ts';
import { repeated, type WriteFlags, writingCommand } from '../options.ts';
import { print, printLines, tell, tellNotices } from '../output.ts';
import { loadWorkingSets } from '../project.ts';

interface RemoveFlags extends WriteFlags {
  yes?: boolean;
}

const YES = ['-y, --yes', 'remove what is shown'] as const;

export function addKeyCommands(program: Command): void {
  writingCommand(program, 'key:set', 'give a key a value, and add it where it is new')
    .arguments('<key> <value>')
    .option('--locale <locale>', 'the locale (default: the reference); may be repeated', repeated)
    .action(async (key: string, value: string, flags: WriteFlags & { locale?: string[] }) => {
      await applyWhole(
        await planned(flags, (plans, sets) => plans.planSet(sets, key, value, flags.locale ?? [])),
        flags,
      );
    });
  for (const kind of ['move', 'copy'] as const) {
    writingCommand(program, `key:${kind}`, `${kind} keys in every locale`)
      .arguments('<from> <to>')
      .action(async (from: string, to: string, flags: WriteFlags) => {
        await applyWhole(
          await planned(flags, (plans, sets) => plans.planTransfer(sets, from, to, kind, warn), {
            movesLockLines: true,
          }),
          flags,
        );
      });
  }
  writingCommand(program, 'key:remove', 'remove keys from every locale')
    .argument('<key>')
    .option(...YES)
    .action(removeKeys);
  writingCommand(program, 'locale:add', 'add a locale, with its keys empty')
    .argument('<locale>')
    .action(createLocale);
  writingCommand(program, 'locale:remove', 'remove a locale and its files')
    .argument('<locale>')
    .option(...YES)
    .action(dropLocale);
}

const warn: Warn = (message, place) => {
  tell('warning', message, place);
};

async function planned(
  flags: WriteFlags,
  plan: (plans: typeof import('../../fixes/keys.ts'), sets: TranslationSet[]) => LocaleChanges[],
  { movesLockLines = false } = {},
): Promise<Rewrite> {
  const { project, sets } = await loadWorkingSets(flags);
  const changes = plan(await import('../../fixes/keys.ts'), sets);
  const outcome = await rewrite(project, changes);
  const unread = changes.filter(({ catalog }) => catalog.state === 'broken');
  const { lockAfter } = await import('../../fixes/lock-moves.ts');
  const lock = movesLockLines ? await lockAfter(project, changes) : undefined;
  return {
    ...outcome,
    files: [...outcome.files, ...(lock ? [lock] : [])],
    refusals: [
      ...outcome.refusals,
      ...unread.map((part) => ({ ...part, key: '', reason: 'It does not parse.' })),
    ],
  };
}

/** A key that moves in some locales alone would break the others, so one refusal stops all. */
function applyWhole(outcome: Rewrite, flags: WriteFlags): Promise<void> {
  return apply(
    outcome.refusals.length > 0 ? { files: [], applied: [], refusals: outcome.refusals } : outcome,
    flags,
  );
}

async function removeKeys(key: string, flags: RemoveFlags): Promise<void> {
  const outcome = await planned(flags, (plans, sets) => plans.planRemove(sets, key, warn), {
    movesLockLines: true,
  });
  const removals = outcome.applied.flatMap(({ set, changes }) =>
    changes.map((change) => `${quote(change.key)} of ${set.settings.name}`),
  );
  printLines(
    Array.from(
      groupBy(removals, (label) => label),
      ([label, own]) => `- ${label} in ${count(own.length, 'locale')}`,
    ),
  );
  if (outcome.refusals.length === 0) requireConsent(flags);
  await applyWhole(outcome, flags);
}

async function createLocale(name: string, flags: WriteFlags): Promise<void> {
  const { project, sets } = await loadWorkingSets(flags);
  const { addLocale } = await import('../../fixes/locales.ts');
  const { outcome, notices } = await addLocale(project, sets, name);
  await apply(outcome, flags);
  tellNotices(notices);
}

async function dropLocale(name: string, flags: RemoveFlags): Promise<void> {
  const { project, sets } = await loadWorkingSets(flags);
  const { removeLocale } = await import('../../fixes/locales.ts');
  const { outcome, doomed, kept } = await removeLocale(project, sets, name);
  printLines([
    ...doomed.map(({ locale, entries }) => `- ${locale.path}, with ${count(entries.size, 'key')}`),
    ...outcome.files.map(({ path }) => `- ${name} in ${path}`),
    ...kept.map((path) => `${path} stays, since another locale reads the same file.`),
  ]);
  if (outcome.refusals.length > 0) return applyWhole(outcome, flags);
  requireConsent(flags);
  await withoutInterruption(async () => {
    if (outcome.files.length > 0) await apply(outcome, flags);
    if (!flags.dryRun)
      await deleteFiles(
        process.cwd(),
        doomed.map(({ locale }) => locale.path),
      );
    print(`${count(doomed.length, 'file')} ${flags.dryRun ? 'would be ' : ''}deleted.`);
  });
}

function requireConsent({ yes, dryRun }: RemoveFlags): void {
  if (!yes && !dryRun) throw new UnuhiError('Nothing was removed. Run the command again with --yes.');
}
