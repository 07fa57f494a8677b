import { writeFiles } from '../storage/write.ts';
import type { Rewrite } from './rewrite.ts';

/** The database goes first: it is the likelier to refuse, and then nothing at all has changed. */
export async function save(folder: string, { files, rows }: Rewrite): Promise<void> {
  if (rows) await (await import('../storage/database/index.ts')).writeRows(rows.connection, rows.plan);
  await writeFiles(folder, files);
}
