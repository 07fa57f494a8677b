import { posix } from 'node:path';
import type { UsageSettings } from '../../model/settings.ts';
import type { Snapshot } from '../../storage/snapshot.ts';
import type { ScannerDefinition } from '../scanner.ts';
import { isData, isSource, mayHoldSettings } from './languages.ts';
import { isManifest } from './packages.ts';
import { holdsTests, isTestFile, listSourceFiles, mayBeForeign, testFolderOf } from './source-files.ts';

export interface FileTraits {
  /** No scanner knows the language of an `unread` file. Neither it nor `data` has uses. */
  kind: 'scanned' | 'unread' | 'data';
  /** The sets whose `<usage>` names it. */
  sets: readonly string[] | undefined;
  /** The folder of that `<usage>`. Empty, or ends in a slash. */
  folder: string;
  /** Whether it may be a copy or a sample, whose keys need not exist. */
  mayBeForeign: boolean;
}

/** A file that `<usage>` names, and how to read it. */
export interface ChosenFile extends FileTraits {
  path: string;
  scanner: ScannerDefinition | undefined;
  functions: string[];
}

export async function chooseFiles(
  snapshot: Snapshot,
  usage: readonly UsageSettings[],
  scanners: readonly ScannerDefinition[],
): Promise<ChosenFile[]> {
  const chosen = new Map<string, ChosenFile>();
  for (const settings of usage) {
    const folder = posix.normalize(`${settings.folder}/`).replace(/^\.\/$/, '');
    for (const path of await listSourceFiles(snapshot, settings.folder)) {
      const earlier = chosen.get(path);
      const scanner = scannerFor(path, scanners, settings.scanner);
      // Whoever names a scanner wants its files alone.
      if (!scanner && settings.scanner !== undefined) continue;
      const kind = scanner ? 'scanned' : kindWithoutScanner(path);
      if (!kind) continue;
      const sets = earlier
        ? earlier.sets && settings.sets && [...earlier.sets, ...settings.sets]
        : settings.sets;
      const functions = [...(earlier?.functions ?? []), ...settings.functions];
      chosen.set(path, {
        path,
        kind,
        scanner,
        sets,
        functions,
        folder,
        mayBeForeign: mayBeForeign(path.slice(folder.length)),
      });
    }
  }
  return [...chosen.values()];
}

function kindWithoutScanner(path: string): FileTraits['kind'] | undefined {
  if (isSource(path)) return 'unread';
  return isData(path) && !isManifest(posix.basename(path)) ? 'data' : undefined;
}

/** A folder named `test` deep in the code is a feature, unless there are tests in it. */
export function withoutTestFolders(
  files: ChosenFile[],
  contents: ReadonlyMap<string, Uint8Array>,
): ChosenFile[] {
  // The tests of a feature may stand beside its code, so files that are named as tests only raise a doubt.
  const tests = files.filter(
    (file) => testFolderAbove(file) && holdsTests(new TextDecoder().decode(contents.get(file.path))),
  );
  const testFolders = new Set(tests.map(testFolderAbove));
  const doubtful = new Set(
    files.filter((file) => testFolderAbove(file) && isTestFile(file.path)).map(testFolderAbove),
  );
  return files
    .filter((file) => !testFolders.has(testFolderAbove(file)))
    .map((file) => (doubtful.has(testFolderAbove(file)) ? { ...file, mayBeForeign: true } : file));
}

function testFolderAbove({ path, folder }: ChosenFile): string | undefined {
  const below = testFolderOf(path.slice(folder.length));
  return below && folder + below;
}

/** Data has no calls. Unless it may set defaults or show a folder to be one of tests, it can only keep keys in use. */
export function onlyMentionsKeys(file: ChosenFile): boolean {
  return file.kind === 'data' && !mayHoldSettings(file.path) && testFolderAbove(file) === undefined;
}

function scannerFor(
  path: string,
  scanners: readonly ScannerDefinition[],
  wanted: string | undefined,
): ScannerDefinition | undefined {
  const fit = ({ extensions }: ScannerDefinition) =>
    Math.max(0, ...extensions.filter((one) => path.endsWith(one)).map(({ length }) => length));
  const fitting = scanners
    .filter((scanner) => fit(scanner) > 0)
    .reverse()
    .sort((a, b) => fit(b) - fit(a));
  // PHPUnuhi's MJML scanner reads Twig files too.
  const isWanted = ({ name }: ScannerDefinition) =>
    wanted === undefined || name === wanted || (wanted === 'mjml' && name === 'twig');
  return fitting.some(isWanted) ? fitting.find((one) => isWanted(one) || one.name === 'blade') : undefined;
}
