import { structuredPatch } from 'diff';
import type { FileUpdate } from '../model/change.ts';

/** The lines of a unified diff, for people to read. */
export function diffLines({ path, before, texts }: FileUpdate): string[] {
  if (!texts) return [`Binary file ${path} ${before ? 'changes' : 'is new'}`];
  const { hunks } = structuredPatch(path, path, texts.before, texts.after, '', '', { context: 2 });
  return [
    before ? `--- a/${path}` : '--- /dev/null',
    `+++ b/${path}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldLines === 0 ? oldStart - 1 : oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines.map((line) => line.replace(/\r$/, '')),
    ]),
  ];
}
