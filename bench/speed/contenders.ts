// What is timed on a project: the floor, Unuhi, and another checker.
import { spawnSync } from 'node:child_process';
import { basename, dirname, extname, join } from 'node:path';
import { fileOf, filesOf } from '../../src/model/settings.ts';
import { openProject } from '../../src/project/project.ts';
import { loadSets } from '../../src/project/sets.ts';
import { builtIns } from '../../src/registry.ts';
import { workingTree } from '../../src/storage/working-tree.ts';

const FLOOR = join(import.meta.dirname, 'floor.cjs');
const FLOOR_EXTENSIONS = ['.json', '.yml', '.yaml'];
const I18N_CHECK = join(import.meta.dirname, '../../node_modules/@lingual/i18n-check/dist/bin/index.js');

function pathsOf(set) {
  return filesOf(set.settings);
}

function hasParentCommit(cwd) {
  return spawnSync('git', ['rev-parse', '--verify', '--quiet', 'HEAD~1'], { cwd }).status === 0;
}

/** i18n-check takes one folder of JSON files that are named after their locales. */
function argumentsOfI18nCheck(sets) {
  const paths = sets.flatMap(pathsOf);
  const isOneFolder = sets.length === 1 && new Set(paths.map(dirname)).size === 1;
  if (!isOneFolder || paths.some((path) => extname(path) !== '.json')) return undefined;
  const source = basename(fileOf(sets[0].reference.locale), '.json');
  return [I18N_CHECK, '--locales', dirname(paths[0]), '--source', source, '--format', 'i18next'];
}

/** The size of the project in a folder, and the contenders that can read it. */
export async function contendersOn(cwd, cli) {
  const sets = await loadSets(await openProject(workingTree(cwd), builtIns));
  const paths = [...new Set(sets.flatMap(pathsOf))];
  const hasFloor = paths.every((path) => FLOOR_EXTENSIONS.includes(extname(path)));
  const contenders = [
    { name: 'floor', args: hasFloor ? [FLOOR, ...paths] : undefined },
    { name: 'unuhi validate', args: [cli, 'validate'] },
    // In CI, Unuhi keeps no compiled code between runs.
    { name: 'unuhi validate in CI', args: [cli, 'validate'], variables: { CI: 'true' } },
    { name: 'unuhi review', args: hasParentCommit(cwd) ? [cli, 'review', '--base', 'HEAD~1'] : undefined },
    { name: 'i18n-check', args: argumentsOfI18nCheck(sets) },
  ];
  return {
    fileCount: paths.length,
    hasFloor,
    contenders: contenders.filter(({ args }) => args).map((contender) => ({ ...contender, cwd })),
  };
}
