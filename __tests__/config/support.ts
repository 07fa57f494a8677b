import { loadConfiguration } from '../../src/config/load.ts';
import { builtIns } from '../../src/registry.ts';
import { workingTree } from '../../src/storage/working-tree.ts';
import { makeFolder } from '../support/folders.ts';

export const LOCALES =
  '<locales><locale name="en">en.json</locale><locale name="de">de.json</locale></locales>';

export const root = (inner) => `<phpunuhi>${inner}</phpunuhi>`;
export const sets = (inner) => `<translations>${inner}</translations>`;
export const set = (name, inner = LOCALES) => sets(`<set name="${name}">${inner}</set>`);
export const imports = (...paths) =>
  `<imports>${paths.map((path) => `<import resource="${path}"/>`).join('')}</imports>`;

/** A document with `inner` at the start of line 2, in a set that has locales unless `inner` brings them. */
export const inSet = (inner) => root(set('app', `\n${inner}${inner.includes('<locales') ? '' : LOCALES}`));

export function load(files, path = undefined) {
  const folder = makeFolder(typeof files === 'string' ? { 'phpunuhi.xml': files } : files);
  return loadConfiguration(workingTree(folder, folder), builtIns, path);
}
