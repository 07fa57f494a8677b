import type { LocaleChanges, Rewrite } from '../fixes/rewrite.ts';
import { save } from '../fixes/save.ts';
import { textIn } from '../model/catalog.ts';
import type { Change, FileUpdate } from '../model/change.ts';
import { groupBy } from '../model/collections.ts';
import { fileOf } from '../model/settings.ts';
import { count, quote } from '../model/wording.ts';
import { withoutInterruption } from '../storage/signals.ts';
import type { WriteFlags } from './options.ts';
import { EXIT, print, printLines, tell } from './output.ts';

const DONE: Record<Change['kind'], string> = {
  insert: 'added',
  set: 'changed',
  rename: 'renamed',
  remove: 'removed',
};

/** Writes a rewrite, or shows it as a diff, and says what was done and what was declined. */
export function apply(outcome: Rewrite, flags: WriteFlags): Promise<void> {
  // Whoever presses Ctrl-C too late must still learn what has changed.
  return withoutInterruption(() => saveAndTell(outcome, flags));
}

async function saveAndTell(outcome: Rewrite, { dryRun }: WriteFlags): Promise<void> {
  const { files, applied, refusals } = outcome;
  const rows = outcome.rows?.plan ?? [];
  if (dryRun) {
    const { diffLines } = await import('../reports/diff.ts');
    for (const file of files) printLines(diffLines(file));
  } else {
    await save(process.cwd(), outcome);
    const byFile = groupBy(applied, ({ catalog }) => fileOf(catalog.locale));
    printLines(
      files.map(({ path }) => `${path}: ${tally(byFile.get(path)?.flatMap(({ changes }) => changes) ?? [])}`),
    );
  }
  printLines(
    rows.map(
      ({ set, catalog, changes }) =>
        `${set.settings.name} (${catalog.locale.name}) in the database: ${tally(changes)}`,
    ),
  );
  for (const { catalog, key, reason, subject: stated } of refusals) {
    const subject = stated ?? (key === '' ? 'The file' : `${quote(key)} in ${catalog.locale.name}`);
    const offset = catalog.error?.offset ?? catalog.entries.get(key)?.offset ?? 0;
    tell('error', `${subject} was left alone. ${reason}`, catalog.source.placeAt(offset));
    process.exitCode = EXIT.failed;
  }
  const changed = whatChanged(files.length, rows.length > 0);
  if (changed === undefined) print('No file changed.');
  else print(dryRun ? `${changed} would change. Nothing was written.` : `${changed} changed.`);
}

function whatChanged(fileCount: number, hasRows: boolean): string | undefined {
  if (fileCount === 0) return hasRows ? 'The database' : undefined;
  return hasRows ? `${count(fileCount, 'file')} and the database` : count(fileCount, 'file');
}

/** Each new value beside the one that it replaces. */
export function changeLines({ catalog, changes }: LocaleChanges): string[] {
  return changes.flatMap((change) => {
    const old = textIn(catalog, change.key);
    if (!('value' in change)) return [];
    const subject = `${catalog.locale.name} ${quote(change.key)}`;
    if ('steps' in change && change.value === old) return `${subject}: escaped ${quote(old)}`;
    return `${subject}: ${old ? `${quote(old)} → ` : ''}${quote(change.value)}`;
  });
}

export function applyFiles(updates: readonly (FileUpdate | undefined)[], flags: WriteFlags): Promise<void> {
  return apply({ files: updates.filter((update) => update !== undefined), applied: [], refusals: [] }, flags);
}

function tally(changes: Change[]): string {
  const parts = Array.from(
    groupBy(changes, ({ kind }) => kind),
    ([kind, own]) => `${count(own.length, 'key')} ${DONE[kind]}`,
  );
  return parts.join(', ') || 'written';
}
