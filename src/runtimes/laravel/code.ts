import type { CatalogSet } from '../../model/catalog.ts';
import type { CodeConventions } from '../code-conventions.ts';
import { type KeyHome, type LackingKey, templateOf } from '../new-key-homes.ts';
import { hasMostlyTextKeys } from '../text-keys.ts';
import { laravelArguments } from './arguments.ts';
import { fullKeyOf, isInArrays, isInJson, overridesPackage } from './files.ts';
import { FRAMEWORK_KEYS } from './framework.ts';
import { groupsOfLibrary } from './packages.ts';
import { isSentenceOfFramework } from './sentences.ts';

/** `admin/fleet.title`, and neither `Loading...` nor `Node.js`. */
const IN_GROUP = /^([a-z_][\w-]*(?:\/[\w-]+)*)\.([^\s.][^]*)$/;

export const laravelCode: CodeConventions = {
  arguments: laravelArguments,
  namesFileInKey: isInArrays,
  frameworkKeys: FRAMEWORK_KEYS,
  overridesDependency: overridesPackage,
  looksUpItself,
  groupsOfLibrary,
  takesTextsAsKeys: true,
  homeOfNewKey,
};

function looksUpItself(key: string, set: CatalogSet): boolean {
  if (overridesPackage(set)) return true;
  // The validator finds a message by the name of its rule, and packages add rules.
  if (fullKeyOf(key, set).startsWith('validation.')) return true;
  return isInJson(set) && isSentenceOfFramework(key);
}

/** Laravel looks in `lang/<locale>.json` for the whole key, and then in the file that its first part names. */
function homeOfNewKey({ written, key }: LackingKey, set: CatalogSet): KeyHome | undefined {
  const isOneFile = !templateOf(set)?.includes('%locale%/');
  // One PHP file for each locale is some other program's way.
  if (isInArrays(set) && (key !== written || isOneFile)) return undefined;
  const [, group, inGroup = ''] = IN_GROUP.exec(written.replace(/^\//, '')) ?? [];
  if (isInJson(set) && isOneFile && (group === undefined || !hasMostlyTextKeys(set))) return undefined;
  const folder = folderOfProject(set);
  const below = (path: string) => (folder === undefined ? undefined : folder + path);
  if (group === undefined) return { key: written, template: below('%locale%.json'), format: 'json' };
  return { key: inGroup, group, template: below(`%locale%/${group}.php`), format: 'php' };
}

/** A key without `package::` never leads to a package's files. */
function folderOfProject(set: CatalogSet): string | undefined {
  if (overridesPackage(set) || set.settings.namespace !== undefined) return undefined;
  return /^(.*?)%locale%(?:\/|\.json$)/.exec(templateOf(set) ?? '')?.[1];
}
