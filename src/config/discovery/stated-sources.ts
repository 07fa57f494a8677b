import { posix } from 'node:path';
import { foldersAbove } from '../../model/folders.ts';
import { isEnglish } from '../../model/language.ts';
import type { Snapshot } from '../../storage/snapshot.ts';
import { readableTexts } from '../readable-texts.ts';

/** What a platform's file or a framework's settings say about the source. Paths are from the working folder. */
export interface StatedSource {
  /** The translation files that it speaks of. */
  covers: RegExp;
  /** The source files. */
  files?: RegExp;
  language?: string | undefined;
  /** Whether the framework loads only the translations that its settings list. */
  listsAll?: boolean;
}

type Reader = (text: string, root: string) => StatedSource[] | Promise<StatedSource[]>;

/** By their path from the root of a project. A platform is told the source itself, so it comes first. */
const READERS: [names: string[], read: Reader][] = [
  [['crowdin.yml', 'crowdin.yaml', '.crowdin.yml', '.github/crowdin.yml'], fromCrowdin],
  [['.tx/config'], fromTransifex],
  [['angular.json'], fromAngular],
  [['package.json'], fromScripts],
  [['config/i18n-tasks.yml'], language(/^base_locale:\s*["']?([\w-]+)/m, 'config/locales/')],
  [
    ['config/application.rb', 'config/initializers/locale.rb', 'config/initializers/i18n.rb'],
    language(
      /^[ \t]*(?:config\.i18n|I18n|Rails\.application\.config\.i18n)\.default_locale\s*=\s*(?::["']?|["'])([\w-]+)/m,
      'config/locales/',
    ),
  ],
  [
    ['config/app.php'],
    language(
      /^[ \t]*'fallback_locale'\s*=>\s*(?:env\('\w+',\s*)?'([\w-]+)'\)?,/m,
      'lang/',
      'resources/lang/',
    ),
  ],
  [
    ['config/packages/translation.yaml'],
    language(/^[ \t]*fallbacks:\s*[[-]\s*["']?([a-z][\w-]+)/m, 'translations/'),
  ],
  [['manifest.json'], language(/"default_locale"\s*:\s*"([\w-]+)"/, '_locales/')],
  [
    ['lingui.config.js', 'lingui.config.ts', '.linguirc'],
    language(/^[ \t]*"?sourceLocale"?\s*:\s*["']([\w-]+)/m, ''),
  ],
  [['project.inlang/settings.json'], language(/"(?:baseLocale|sourceLanguageTag)"\s*:\s*"([\w-]+)"/, '')],
  [['Package.swift'], fromXcode],
];

/** Reads the settings in and above the given folders as data. None of them is run. */
export async function statedSources(
  snapshot: Snapshot,
  folders: readonly string[],
  files: readonly string[],
): Promise<StatedSource[]> {
  const roots = [...new Set(folders.flatMap((folder) => foldersAbove(`${folder}file`)))].sort(
    (a, b) => b.length - a.length,
  );
  const places = READERS.flatMap(([names, read]) =>
    roots.flatMap((root) => names.map((name) => ({ path: root + name, root, read }))),
  );
  // An Xcode project may have any name.
  const projects = files.filter((path) => path.endsWith('.xcodeproj/project.pbxproj'));
  for (const root of roots)
    for (const path of projects.filter((one) => posix.join(one, '../../x') === `${root}x`))
      places.push({ path, root, read: fromXcode });
  const texts = await readableTexts(
    snapshot,
    places.map(({ path }) => path),
  );
  const stated: StatedSource[] = [];
  for (const { path, root, read } of places) {
    const text = texts.get(path);
    if (text !== undefined) stated.push(...(await read(text, root)));
  }
  return stated;
}

function language(setting: RegExp, ...folders: string[]): Reader {
  return (text, root) => {
    const name = setting.exec(text)?.[1];
    return name ? folders.map((folder) => ({ covers: glob(root, `${folder}**`), language: name })) : [];
  };
}

/** English is the default, which many projects never change. */
function fromXcode(text: string, root: string): StatedSource[] {
  const name = /\b(?:developmentRegion = |defaultLocalization: )"?([\w-]+)/.exec(text)?.[1];
  return name === undefined || isEnglish(name)
    ? []
    : [{ covers: glob(root, '**/*.lproj/*'), language: name }];
}

async function fromCrowdin(text: string, root: string): Promise<StatedSource[]> {
  const { parseDocument } = await import('yaml');
  const document = parseDocument(text, { merge: true });
  if (document.errors.length > 0) return [];
  const start = posix.join(root, asText(document.get('base_path')) ?? '');
  const stated: StatedSource[] = [];
  for (let index = 0; document.hasIn(['files', index]); index++) {
    const [source, translation] = ['source', 'translation'].map((name) =>
      asText(document.getIn(['files', index, name])),
    );
    if (source && translation) stated.push({ files: glob(start, source), covers: glob(start, translation) });
  }
  return stated;
}

function fromTransifex(text: string, root: string): StatedSource[] {
  return text.split(/^\[/m).flatMap((section) => {
    const value = (name: string) => new RegExp(`^${name}[ \\t]*[=:][ \\t]*(\\S+)`, 'm').exec(section)?.[1];
    const [source, filter] = [value('source_file'), value('file_filter')];
    if (!filter) return [];
    return {
      covers: glob(root, filter),
      ...(source && { files: glob(root, source) }),
      language: value('source_lang'),
    };
  });
}

async function fromAngular(text: string, root: string): Promise<StatedSource[]> {
  const { parse } = await import('jsonc-parser');
  return Object.values(at(parse(text), 'projects') ?? {}).flatMap((project: unknown) => {
    const options = at(at(project, 'architect') ?? at(project, 'targets'), 'extract-i18n', 'options');
    const source = posix.join(
      asText(at(options, 'outputPath')) ?? '',
      asText(at(options, 'outFile')) ?? 'messages.xlf',
    );
    const sourceLocale = at(project, 'i18n', 'sourceLocale');
    return Object.values(at(project, 'i18n', 'locales') ?? {})
      .flatMap((locale: unknown) => at(locale, 'translation') ?? locale)
      .flatMap((path) => asText(path) ?? [])
      .map((path) => ({
        covers: glob(root, path),
        files: glob(root, source),
        language: asText(at(sourceLocale, 'code') ?? sourceLocale) ?? 'en-US',
        listsAll: true,
      }));
  });
}

/** Where a script has `ng extract-i18n` or `formatjs extract` write the source. */
function fromScripts(text: string, root: string): StatedSource[] {
  const commands = text.matchAll(/\b(ng extract-i18n|ng xi18n|formatjs extract)\b(?:[^"\\&\n]|\\.)*/g);
  return [...commands].flatMap(([command, program]) => {
    const flag = (name: string) => new RegExp(`--${name}[= ]+[\\\\"']*([^\\s\\\\"']+)`).exec(command)?.[1];
    const isAngular = program !== 'formatjs extract';
    const name = flag('out-file') ?? (isAngular ? 'messages.xlf' : undefined);
    if (name === undefined) return [];
    const source = posix.join(flag('output-path') ?? '', name);
    const folder = isAngular ? '' : posix.dirname(source);
    return { files: glob(root, source), covers: glob(root, posix.join(folder, isAngular ? '**' : '*')) };
  });
}

function at(value: unknown, ...names: string[]): unknown {
  let inner = value;
  for (const name of names)
    inner = typeof inner === 'object' && inner !== null ? Reflect.get(inner, name) : undefined;
  return inner;
}

function asText(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

const MOST_WILDCARDS = 6;

/** A platform's placeholders, such as `%locale%` and `<lang>`, match as a star does. */
function glob(root: string, written: string): RegExp {
  const path = posix.join('.', root, written).replace(/(?:%\w+%|<lang>)+/g, '*');
  // The bound keeps matching fast on any path.
  if ((path.match(/\*+/g)?.length ?? 0) > MOST_WILDCARDS) return /^$/;
  const source = path.replace(/\*{2,}\/?|[^\w/]/g, (part) => {
    if (part.startsWith('**')) return part.endsWith('/') ? '(?:.*/)?' : '.*';
    return part === '*' ? '[^/]*' : `\\${part}`;
  });
  return new RegExp(`^${source}$`);
}
