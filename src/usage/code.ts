import { posix } from 'node:path';
import { rethrowBug } from '../model/bugs.ts';
import { SourceText } from '../model/place.ts';
import type { UsageSettings } from '../model/settings.ts';
import { decode } from '../storage/encoding.ts';
import type { Snapshot } from '../storage/snapshot.ts';
import { isData, isSource } from './languages.ts';
import { isManifest, Packages, readThoseReadable } from './packages.ts';
import type { Scan, ScannerDefinition } from './scanner.ts';
import {
  holdsTests,
  isBundle,
  isTestFile,
  listSourceFiles,
  mayBeForeign,
  testFolderOf,
} from './source-files.ts';
import { seemsToTranslate } from './unscanned.ts';

/** A source file, and the keys that it names. */
export interface CodeFile extends Scan {
  /** No scanner knows the language of an `unread` file. Neither it nor `data` has uses. */
  kind: 'scanned' | 'unread' | 'data';
  source: SourceText;
  bytes: Uint8Array;
  /** The sets whose `<usage>` names it. */
  sets: readonly string[] | undefined;
  /** The folder of that `<usage>`. Empty, or ends in a slash. */
  folder: string;
  /** Whether it may be a copy or a sample, whose keys need not exist. */
  mayBeForeign: boolean;
  /** Those of the whole project. */
  packages: Packages;
}

interface ChosenFile extends Pick<CodeFile, 'kind' | 'sets' | 'folder' | 'mayBeForeign'> {
  path: string;
  scanner: ScannerDefinition | undefined;
  functions: string[];
}

/** Reads and scans each file once. A file that `known` has with the same bytes is not scanned again. */
export async function readCode(
  snapshot: Snapshot,
  usage: readonly UsageSettings[],
  scanners: readonly ScannerDefinition[],
  { localeFiles, known = [] }: { localeFiles: ReadonlySet<string>; known?: readonly CodeFile[] },
): Promise<CodeFile[]> {
  const chosen = (await chooseFiles(snapshot, usage, scanners)).filter(({ path }) => !localeFiles.has(path));
  const pathsOf = (files: ChosenFile[]) => files.map(({ path }) => path);
  const wanted = chosen.filter(({ path }) => !isTestFile(path));
  const contents = new Map([
    ...(await snapshot.read(pathsOf(wanted.filter(({ scanner }) => scanner)))),
    ...(await readThoseReadable(snapshot, pathsOf(wanted.filter(({ scanner }) => !scanner)))),
  ]);
  const packages = await Packages.above(snapshot, [...pathsOf(wanted), ...localeFiles]);
  const twins = new Map(known.map((file) => [file.source.path, file]));
  const files: CodeFile[] = [];
  for (const { path, scanner, functions, ...traits } of withoutTestFolders(chosen, contents)) {
    const [bytes, twin] = [contents.get(path), twins.get(path)];
    if (!bytes) continue;
    if (twin && Buffer.compare(twin.bytes, bytes) === 0) {
      files.push({ ...twin, ...traits, kind: twin.kind, packages });
      continue;
    }
    const text = await textOf(bytes);
    const scan = scanner ? (await scanner.load())(text, { path, functions }) : { uses: [] };
    // Many template languages share this ending, and no scanner knows them all.
    const isOtherLanguage = path.endsWith('.html') && scan.uses.length === 0 && seemsToTranslate(text);
    files.push({
      ...scan,
      ...traits,
      mayBeForeign: traits.mayBeForeign || isBundle(path, text),
      kind: isOtherLanguage ? 'unread' : traits.kind,
      source: new SourceText(path, text),
      bytes,
      packages,
    });
  }
  return files;
}

async function chooseFiles(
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
      const kind = scanner
        ? 'scanned'
        : settings.scanner === undefined
          ? kindWithoutScanner(path)
          : undefined;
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

function kindWithoutScanner(path: string): CodeFile['kind'] | undefined {
  if (isSource(path)) return 'unread';
  return isData(path) && !isManifest(posix.basename(path)) ? 'data' : undefined;
}

/** A folder named `test` deep in the code is a feature, unless there are tests in it. */
function withoutTestFolders(files: ChosenFile[], contents: ReadonlyMap<string, Uint8Array>): ChosenFile[] {
  const folderOf = ({ path, folder }: ChosenFile) => {
    const below = testFolderOf(path.slice(folder.length));
    return below && folder + below;
  };
  // The tests of a feature may stand beside its code, so files that are named as tests only raise a doubt.
  const tests = files.filter(
    (file) => folderOf(file) && holdsTests(new TextDecoder().decode(contents.get(file.path))),
  );
  const testFolders = new Set(tests.map(folderOf));
  const doubtful = new Set(files.filter((file) => folderOf(file) && isTestFile(file.path)).map(folderOf));
  return files
    .filter((file) => !testFolders.has(folderOf(file)))
    .map((file) => (doubtful.has(folderOf(file)) ? { ...file, mayBeForeign: true } : file));
}

/** Old code may be in any code page, and its keys are still ASCII. */
async function textOf(bytes: Uint8Array): Promise<string> {
  try {
    return (await decode(bytes)).text;
  } catch (error) {
    rethrowBug(error);
    return Buffer.from(bytes).toString('latin1');
  }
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

/** The line around an offset, trimmed, and cut short where it is long. */
export function lineAt({ source: { text } }: CodeFile, offset: number): string {
  const before = text.slice(Math.max(offset - 200, 0), offset);
  const [after = ''] = text.slice(offset, offset + 200).split('\n', 1);
  return (before.slice(before.lastIndexOf('\n') + 1) + after).trim();
}
