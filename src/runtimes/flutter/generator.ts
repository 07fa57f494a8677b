import { posix } from 'node:path';
import { foldersAbove } from '../../model/folders.ts';

/** The tool that turns a folder of ARB files into Dart. */
export interface DartGenerator {
  /** `intl` stands for intl_utils and intl_translation. `unknown` is read as gen-l10n is, with less said of builds. */
  kind: 'gen-l10n' | 'intl' | 'unknown';
  /** The name of the template's file. */
  template?: string | undefined;
  mainLocale?: string | undefined;
  usesEscaping?: boolean;
  isRelaxed?: boolean;
  requiresMetadata?: boolean;
}

const INTL_PACKAGE = /^flutter_intl:|^ +(?:intl_utils|intl_translation|intl_generator):/m;

/** The files that may name the generator of an ARB file. */
export function settingsFilesOf(path: string): string[] {
  return foldersAbove(path).flatMap((folder) => [`${folder}l10n.yaml`, `${folder}pubspec.yaml`]);
}

/** `texts` holds those of the `settingsFilesOf` the path that exist. */
export function generatorOf(path: string, texts: ReadonlyMap<string, string>): DartGenerator {
  const folders = foldersAbove(path);
  for (const folder of folders) {
    const options = texts.get(`${folder}l10n.yaml`);
    if (options === undefined) continue;
    const arbFolder = (valueIn(options, 'arb-dir') ?? 'lib/l10n').replaceAll('\\', '/');
    if (posix.join(folder, arbFolder, posix.basename(path)) !== path) continue;
    const isOn = (name: string) => valueIn(options, name)?.toLowerCase() === 'true';
    return {
      kind: 'gen-l10n',
      template: valueIn(options, 'template-arb-file') ?? 'app_en.arb',
      usesEscaping: isOn('use-escaping'),
      isRelaxed: isOn('relax-syntax'),
      requiresMetadata: isOn('required-resource-attributes'),
    };
  }
  const manifest = folders
    .map((folder) => texts.get(`${folder}pubspec.yaml`))
    .find((text) => text !== undefined);
  if (manifest === undefined || !INTL_PACKAGE.test(manifest)) return { kind: 'unknown' };
  return { kind: 'intl', mainLocale: valueIn(manifest, 'main_locale') };
}

/** The options that count here are scalars on one line, so loading a YAML parser is not worth its time. */
function valueIn(yaml: string, name: string): string | undefined {
  const line = new RegExp(`^[ \\t]*["']?${name}["']?[ \\t]*:[ \\t]+(?:"(.*?)"|'(.*?)'|([^\\s#]+))`, 'm').exec(
    yaml,
  );
  return line?.[1] ?? line?.[2] ?? line?.[3];
}
