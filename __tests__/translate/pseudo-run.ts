import { openProject } from '../../src/project/project.ts';
import { loadSets } from '../../src/project/sets.ts';
import { builtIns } from '../../src/registry.ts';
import { readLock } from '../../src/storage/lockfile.ts';
import { workingTree } from '../../src/storage/working-tree.ts';
import { TranslationMemory } from '../../src/translate/memory.ts';
import { translate } from '../../src/translate/run.ts';
import { translatorNamed } from '../../src/translate/services/index.ts';
import { tasksOf } from '../../src/translate/tasks.ts';
import { makeFolder } from '../support/folders.ts';

/** Translates the last set with `pseudo`, and gives all new values, and those that are reused, by key. */
export async function run(files, options = {}) {
  const project = await openProject(workingTree(makeFolder(files)), builtIns);
  const sets = await loadSets(project);
  const lock = await readLock(project.snapshot, 'unuhi.lock');
  const memory = new TranslationMemory({ sides: sets.map((head) => ({ head })), lock, ...options });
  const { done, reused, untranslated, characters } = await translate(tasksOf(sets.at(-1), options), {
    service: translatorNamed('pseudo'),
    options: {},
    maxCharacters: 0,
    memory,
  });
  expect([untranslated.map(({ reason }) => reason), characters]).toEqual([[], 0]);
  expect(done.size).toBeGreaterThan(0);
  return {
    values: Object.fromEntries(Array.from(done, ([{ key }, text]) => [key, text])),
    reused: Object.fromEntries(Array.from(reused, ([{ key }, { text }]) => [key, text])),
  };
}

export const runtime = (name) => ({ attributes: `runtime="${name}"` });
export const po = (...messages) =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n${messages.join('\n\n')}\n`;
export const poMessage = (id, text, above = '') => `${above}msgid "${id}"\nmsgstr "${text}"`;
