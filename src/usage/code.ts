import { rethrowBug } from '../model/bugs.ts';
import { SourceText } from '../model/place.ts';
import type { UsageSettings } from '../model/settings.ts';
import { decode } from '../storage/encoding.ts';
import { isTestOrBuild, listFiles } from '../storage/listing.ts';
import type { Snapshot } from '../storage/snapshot.ts';
import type { Scan, ScannerDefinition } from './scanner.ts';

/** A source file, and the keys that it names. */
export interface CodeFile extends Scan {
  source: SourceText;
  bytes: Uint8Array;
  /** The sets that it uses; all when absent. */
  sets: readonly string[] | undefined;
}

/** Reads and scans each file once. A file that `known` has with the same bytes is not scanned again. */
export async function readCode(
  snapshot: Snapshot,
  usage: readonly UsageSettings[],
  scanners: readonly ScannerDefinition[],
  { localeFiles, known = [] }: { localeFiles: ReadonlySet<string>; known?: readonly CodeFile[] },
): Promise<CodeFile[]> {
  const chosen = new Map<string, { settings: UsageSettings; scanner: ScannerDefinition }>();
  for (const settings of usage) {
    for (const path of await listFiles(snapshot, settings.folder, { skips: isTestOrBuild })) {
      const scanner = scannerFor(path, scanners, settings.scanner);
      const earlier = chosen.get(path)?.settings;
      const sets = earlier
        ? earlier.sets && settings.sets && [...earlier.sets, ...settings.sets]
        : settings.sets;
      const functions = [...(earlier?.functions ?? []), ...settings.functions];
      if (scanner && !localeFiles.has(path))
        chosen.set(path, { settings: { ...settings, sets, functions }, scanner });
    }
  }
  const [contents, twins] = [
    await snapshot.read([...chosen.keys()]),
    new Map(known.map((file) => [file.source.path, file])),
  ];
  const files: CodeFile[] = [];
  for (const [
    path,
    {
      settings: { functions, sets },
      scanner,
    },
  ] of chosen) {
    const [bytes, twin] = [contents.get(path), twins.get(path)];
    if (!bytes) continue;
    if (twin && Buffer.compare(twin.bytes, bytes) === 0) {
      files.push(twin);
      continue;
    }
    // Old code may be in any code page, and its keys are still ASCII.
    const { text } = await decode(bytes).catch((error: unknown) => {
      rethrowBug(error);
      return { text: Buffer.from(bytes).toString('latin1') };
    });
    files.push({
      ...(await scanner.load())(text, { path, functions }),
      source: new SourceText(path, text),
      bytes,
      sets,
    });
  }
  return files;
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
