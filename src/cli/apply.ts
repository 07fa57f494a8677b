import type { Rewrite } from '../fixes/rewrite.ts';
import type { Change, FileUpdate } from '../model/change.ts';
import { groupBy } from '../model/collections.ts';
import { count, quote } from '../model/wording.ts';
import { writeFiles } from '../storage/write.ts';
import type { WriteFlags } from './options.ts';
import { EXIT, print, printLines, tell } from './output.ts';

const DONE: Record<Change['kind'], string> = {
  insert: 'added',
  set: 'changed',
  rename: 'renamed',
  remove: 'removed',
};

/** Writes a rewrite, or shows it as a diff, and says what was done and what was declined. */
export async function apply({ files, applied, refusals }: Rewrite, { dryRun }: WriteFlags): Promise<void> {
  if (dryRun) {
    const { diffLines } = await import('../reports/diff.ts');
    for (const file of files) printLines(diffLines(file));
  } else {
    await writeFiles(process.cwd(), files);
    const byFile = groupBy(applied, ({ catalog }) => catalog.locale.path);
    printLines(
      files.map(({ path }) => `${path}: ${tally(byFile.get(path)?.flatMap(({ changes }) => changes) ?? [])}`),
    );
  }
  for (const { catalog, key, reason } of refusals) {
    const subject = key === '' ? 'The file' : `${quote(key)} in ${catalog.locale.name}`;
    const offset = catalog.error?.offset ?? catalog.entries.get(key)?.offset ?? 0;
    tell('error', `${subject} was left alone. ${reason}`, catalog.source.placeAt(offset));
    process.exitCode = EXIT.failed;
  }
  if (files.length === 0) print('No file changed.');
  else print(`${count(files.length, 'file')} ${dryRun ? 'would change. Nothing was written' : 'changed'}.`);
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
