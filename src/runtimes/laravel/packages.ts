// The packages that look up keys among the application's own files, with no `package::` before them.
import type { CatalogSet } from '../../model/catalog.ts';
import { fullKeyOf, isInArrays } from './files.ts';

const FILES_BY_PACKAGE = new Map([
  ['bensampo/laravel-enum', ['enums']],
  ['dcat/laravel-admin', ['admin', 'extension', 'menu']],
  ['encore/laravel-admin', ['admin']],
  ['jeroennoten/laravel-adminlte', ['menu']],
  ['mcamara/laravel-localization', ['routes']],
  ['open-admin-org/open-admin', ['admin']],
  ['rachidlaasri/laravel-installer', ['installer_messages']],
]);

/** Dcat looks for these in a file that is named after each controller. */
const GROUPS_IN_ANY_FILE = new Map([['dcat/laravel-admin', ['fields', 'labels', 'options']]]);

export function groupsOfLibrary(name: string, set: CatalogSet): readonly string[] {
  if (!isInArrays(set)) return [];
  const isItsFile = FILES_BY_PACKAGE.get(name)?.some((file) => fullKeyOf('', set) === `${file}.`);
  return isItsFile ? ['*'] : (GROUPS_IN_ANY_FILE.get(name) ?? []);
}
