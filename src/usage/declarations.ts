import type { CodeFile } from './code.ts';

/** Each file with the uses that it has in this project. A file is scanned alone, and so cannot know them itself. */
export function withDeclaredUses(code: readonly CodeFile[]): CodeFile[] {
  const declared = new Set(code.flatMap(({ declarations = [] }) => declarations));
  return code.map((file) => {
    const added = file.dependentUses?.filter(({ declaration }) => declared.has(declaration)) ?? [];
    if (added.length === 0) return file;
    const replaced = new Set(added.map(({ use }) => use.offset));
    const uses = [...file.uses.filter(({ offset }) => !replaced.has(offset)), ...added.map(({ use }) => use)];
    return { ...file, uses: uses.sort((a, b) => a.offset - b.offset) };
  });
}
