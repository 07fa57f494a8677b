import { attributeOf } from '../formats/xml/nodes.ts';
import { UnuhiError } from '../model/errors.ts';
import { LIMITS } from '../model/limits.ts';
import { formatPlace } from '../model/place.ts';
import type { Configuration, SetSettings, UsageSettings } from '../model/settings.ts';
import { quote } from '../model/wording.ts';
import type { Snapshot } from '../storage/snapshot.ts';
import { NO_CHECKS, readChecks } from './checks.ts';
import { readCoverage } from './coverage.ts';
import type { ConfigFile } from './file.ts';
import { findRootFile, openFile } from './find.ts';
import { readGlossary, warnOfUnknownLocales } from './glossary.ts';
import type { KnownParts } from './known-parts.ts';
import { type Inherited, readSets } from './set.ts';
import { readUsage } from './usage.ts';
import { attributeValue, child, children, missingChild, requiredAttribute, type Value } from './values.ts';
import { checkVocabulary } from './vocabulary.ts';

interface Loading {
  snapshot: Snapshot;
  parts: KnownParts;
  files: Map<string, ConfigFile>;
  sets: Map<string, SetSettings>;
  env: Map<string, string>;
  usage: UsageSettings[];
}

/** Reads the file at `path`, or the one in the usual places, with all that it imports. */
export async function loadConfiguration(
  snapshot: Snapshot,
  parts: KnownParts,
  path?: string,
): Promise<Configuration> {
  const root = await findRootFile(snapshot, parts, path);
  const loading: Loading = {
    snapshot,
    parts,
    files: new Map(),
    sets: new Map(),
    env: new Map(),
    usage: [],
  };
  await loadFile(loading, root, [], { checks: NO_CHECKS });
  const sets = [...loading.sets.values()];
  if (sets.length === 0) throw noSets(root);
  const localeNames = sets.flatMap(({ locales }) => locales.map(({ name }) => name));
  const coverage = readCoverage(root, child(root.root, 'coverage'), localeNames);
  for (const file of loading.files.values()) warnOfUnknownLocales(file, file.root, localeNames);
  const notices = [...loading.files.values()].flatMap((file) => file.notices);
  return {
    files: [...loading.files.keys()],
    sets,
    env: loading.env,
    usage: loading.usage,
    coverage,
    notices,
  };
}

/** Imports come first, as in PHPUnuhi: their sets lead, and the importing file's `<env>` wins. */
async function loadFile(
  loading: Loading,
  file: ConfigFile,
  importers: readonly string[],
  inherited: Inherited,
): Promise<void> {
  loading.files.set(file.path, file);
  noteUnused(file, importers.length > 0);
  checkVocabulary(file);
  const forSets = {
    checks: readChecks(file, child(file.root, 'checks'), loading.parts, inherited.checks),
    glossary: readGlossary(file, file.root, inherited.glossary),
  };
  const chain = [...importers, file.path];
  for (const element of children(file.root, 'imports').flatMap((imports) => children(imports, 'import'))) {
    const resource = requiredAttribute(file, element, 'resource', 'admin/phpunuhi.xml');
    const imported = await openImport(loading, file, resource, chain);
    if (imported) await loadFile(loading, imported, chain, forSets);
  }
  for (const element of children(child(file.root, 'php'), 'env')) {
    const name = requiredAttribute(file, element, 'name', 'DB_HOST').text;
    loading.env.set(name, attributeOf(element, 'value')?.trim() ?? '');
  }
  for (const element of children(child(file.root, 'translations'), 'set')) {
    const sets = await readSets(file, element, loading, forSets);
    for (const set of sets) addSet(loading, set);
    loading.usage.push(
      ...readUsage(
        file,
        element,
        loading.parts,
        sets.map(({ name }) => name),
      ),
    );
  }
  loading.usage.push(...readUsage(file, file.root, loading.parts));
}

/** Nothing for a file that is loaded already. */
async function openImport(
  { snapshot, files }: Loading,
  file: ConfigFile,
  resource: Value,
  chain: readonly string[],
): Promise<ConfigFile | undefined> {
  const path = file.resolve(resource.text);
  if (chain.includes(path)) {
    const circle = [...chain.slice(chain.indexOf(path)), path].join(' → ');
    throw file.mistake(resource, `The imports go in a circle: ${circle}. Remove this one.`);
  }
  if (files.has(path)) return undefined;
  if (chain.length > LIMITS.importDepth) {
    throw file.mistake(
      resource,
      `Imports go deeper than the limit of ${LIMITS.importDepth} levels. Import this file from ${chain[0]}.`,
    );
  }
  const imported = await openFile(snapshot, path).catch((error: unknown) => {
    throw error instanceof UnuhiError && !error.place ? file.mistake(resource, error.message) : error;
  });
  if (imported) return imported;
  throw file.mistake(
    resource,
    `The import ${path} does not exist. Give its path from the folder of this file.`,
  );
}

function addSet({ sets }: Loading, set: SetSettings): void {
  const earlier = sets.get(set.name);
  if (earlier) {
    const message = `There is a set ${quote(set.name)} at ${formatPlace(earlier.place)} already. Rename one.`;
    throw new UnuhiError(message, set.place);
  }
  sets.set(set.name, set);
}

function noteUnused(file: ConfigFile, isImported: boolean): void {
  const bootstrap = attributeValue(file.root, 'bootstrap');
  if (bootstrap) file.note(bootstrap, `Unuhi runs no PHP, so ${quote(bootstrap.text)} is not loaded.`);
  const coverage = isImported && child(file.root, 'coverage');
  if (coverage) {
    file.warn(coverage, '<coverage> is ignored at the root of an imported file. Move it into a set.');
  }
}

function noSets(file: ConfigFile): Error {
  const translations = child(file.root, 'translations');
  const message = 'The configuration has no set. Add a <set name="app"> with <locales> under <translations>.';
  return missingChild(file, translations ?? file.root, translations ? 'set' : 'translations', message);
}
