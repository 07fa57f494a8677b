// The module that joins the files of a locale may add texts of its own, although it is no set.
import { posix } from 'node:path';
import { remembered } from '../../model/collections.ts';
import { isScript } from '../files/languages.ts';
import { pathOfSet, type Scope } from './scope.ts';

const MEMBER = /(?<=[{,\s]["']?)[\w.-]{1,200}(?=["']?: ?\s{0,40}["'`])/g;

/** Whether a script in the folder of a reference locale has a text with the key's name. */
export function mayBeInIndexModule(key: string, scope: Scope): boolean {
  const names = namesInIndexModules(scope);
  return names.has(key) || names.has(key.slice(key.lastIndexOf('.') + 1));
}

const namesInIndexModules = remembered(({ files, homes }: Scope) => {
  const folders = new Set(
    homes.flatMap((set) => {
      const folder = posix.dirname(pathOfSet(set) ?? '');
      return folder.split('/').includes(set.reference.locale.name) ? folder : [];
    }),
  );
  const modules = files.filter(({ source: { path } }) => isScript(path) && folders.has(posix.dirname(path)));
  return new Set(modules.flatMap(({ source }) => source.text.match(MEMBER) ?? []));
});
