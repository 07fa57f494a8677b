import { rethrowBug } from '../model/bugs.ts';
import { SourceText } from '../model/place.ts';
import type { UsageSettings } from '../model/settings.ts';
import { decode } from '../storage/encoding.ts';
import type { Snapshot } from '../storage/snapshot.ts';
import {
  chooseFiles,
  type ChosenFile,
  type FileTraits,
  onlyMentionsKeys,
  withoutTestFolders,
} from './files/choose.ts';
import { seemsToTranslate } from './files/languages.ts';
import { Packages, readThoseReadable } from './files/packages.ts';
import { isBundle, isTestFile } from './files/source-files.ts';
import type { Scan, ScannerDefinition } from './scanner.ts';

/** A source file, and the keys that it names. */
export interface CodeFile extends Scan, FileTraits {
  source: SourceText;
  bytes: Uint8Array;
  /** Those of the whole project. */
  packages: Packages;
}

export interface CodeOptions {
  /** An earlier reading. A file that it has with the same bytes is not scanned again. */
  known?: readonly CodeFile[] | undefined;
  /** Whether anyone will ask which keys are unused. If not, most data files are left unread. */
  seeksUnused?: boolean | undefined;
}

const HTML_COMMENT = /<!--[^]*?(?:-->|$)/g;

/** Reads and scans each file once. */
export async function readCode(
  snapshot: Snapshot,
  usage: readonly UsageSettings[],
  scanners: readonly ScannerDefinition[],
  { localeFiles, known = [], seeksUnused = true }: CodeOptions & { localeFiles: ReadonlySet<string> },
): Promise<CodeFile[]> {
  const chosen = (await chooseFiles(snapshot, usage, scanners)).filter(({ path }) => !localeFiles.has(path));
  const pathsOf = (files: ChosenFile[]) => files.map(({ path }) => path);
  const withoutTests = chosen.filter(({ path }) => !isTestFile(path));
  const wanted = withoutTests.filter((file) => seeksUnused || !onlyMentionsKeys(file));
  const contents = new Map([
    ...(await snapshot.read(pathsOf(wanted.filter(({ scanner }) => scanner)))),
    ...(await readThoseReadable(snapshot, pathsOf(wanted.filter(({ scanner }) => !scanner)))),
  ]);
  const packages = await Packages.above(snapshot, [...pathsOf(withoutTests), ...localeFiles]);
  const twins = new Map(known.map((file) => [file.source.path, file]));
  const files: CodeFile[] = [];
  for (const { path, scanner, functions, ...traits } of withoutTestFolders(chosen, contents)) {
    const [bytes, twin] = [contents.get(path), twins.get(path)];
    if (!bytes) continue;
    if (twin && Buffer.compare(twin.bytes, bytes) === 0) {
      files.push({ ...twin, ...traits, kind: twin.kind, packages });
      continue;
    }
    const text = await decodeCode(bytes);
    const scan = scanner ? (await scanner.load())(text, { path, functions }) : { uses: [] };
    // Many template languages share this ending, and no scanner knows them all.
    const isOtherLanguage =
      path.endsWith('.html') && scan.uses.length === 0 && seemsToTranslate(text.replace(HTML_COMMENT, ''));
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

/** Old code may be in any code page, and its keys are still ASCII. */
async function decodeCode(bytes: Uint8Array): Promise<string> {
  try {
    return (await decode(bytes)).text;
  } catch (error) {
    rethrowBug(error);
    return Buffer.from(bytes).toString('latin1');
  }
}

/** The line around an offset, trimmed, and cut short where it is long. */
export function lineAt({ source: { text } }: CodeFile, offset: number): string {
  const before = text.slice(Math.max(offset - 200, 0), offset);
  const [after = ''] = text.slice(offset, offset + 200).split('\n', 1);
  return (before.slice(before.lastIndexOf('\n') + 1) + after).trim();
}
