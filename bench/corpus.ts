// What the scripts share: opening a folder of projects, and drawing the same sample on every run.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { UnuhiError } from '../src/model/errors.ts';
import { openProject } from '../src/project/project.ts';
import { builtIns } from '../src/registry.ts';
import { loadSets } from '../src/project/sets.ts';
import { workingTree } from '../src/storage/working-tree.ts';

/** Each folder of a corpus as `{name, project, sets}`, one at a time. One that cannot be opened is named and left out. */
export async function* projectsIn(folder) {
  const names = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
  for (const name of names.sort()) {
    try {
      const project = await openProject(workingTree(join(folder, name)), builtIns);
      yield { name, project, sets: await loadSets(project) };
    } catch (error) {
      if (!(error instanceof UnuhiError)) throw error;
      console.error(`${name} is left out: ${error.message}`);
    }
  }
}

/** Up to `size` items, taken from each list in turn. A short list leaves its share to the others. */
export function evenly(lists, size) {
  return lists
    .flatMap((items) => items.slice(0, size).map((item, turn) => ({ item, turn })))
    .sort((a, b) => a.turn - b.turn)
    .slice(0, size)
    .map(({ item }) => item);
}

export function share(part, whole) {
  return whole === 0 ? 'none to measure' : `${part} of ${whole} (${((100 * part) / whole).toFixed(1)}%)`;
}

/** Up to `size` items, the same ones on every run. */
export function sample(items, size, random) {
  return items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .slice(0, size)
    .map(([, item]) => item);
}

export function seededRandom(seed) {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}
