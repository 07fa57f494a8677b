import { posix } from 'node:path';
import type { KnownFormat } from '../../formats/traits.ts';
import { rethrowBug } from '../../model/bugs.ts';
import { getOrCreate, groupBy } from '../../model/collections.ts';
import type { Notice } from '../../model/finding.ts';
import { count, listSome } from '../../model/wording.ts';
import type { Snapshot } from '../../storage/snapshot.ts';
import { type KnownParts, layoutsOf } from '../known-parts.ts';
import { Pattern, TYPES_OR_TESTS } from '../pattern.ts';
import { englishOf } from './base.ts';
import { type Candidate, candidatesIn, TELLING_FOLDER } from './candidates.ts';
import { isGenerated } from './holds-translations.ts';
import { ABOUT_LOCALES } from './odd-names.ts';

/** Files that hold nothing but translations. */
const CATALOG =
  /\.(?:xcstrings|stringsdict|arb|ftl|xtb|tmx)$|(?:^|\/)values(?:-[\w+-]+)?\/(?:strings|plurals)\.xml$/;
const TABLE = /\.[ct]sv$/;
/** Files that hold translations only where their paths say so. */
const DATA = [
  '.properties',
  '.toml',
  '.csv',
  '.tsv',
  '.xml',
  '.json5',
  '.hjson',
  '.neon',
  '.edn',
  '.lang',
  '.dtd',
  '.xaml',
  '.axaml',
  '.wxl',
  '.config',
];
const CODE = ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.tsx', '.coffee', '.lua', '.dart'];
/** A language's name in place of its code. */
const ENGLISH_BY_NAME = /(?<=\/)english(?=\/|\.\w+$)/i;
const MOST_NAMED = 8;
const NAME_THEM = 'If they are translations, name them in a set of phpunuhi.xml.';

/** Why files that look like catalogs are not checked. Each is the whole notice, given their names. */
const REASONS = {
  unreadable: (names: string) => `Not checked, because Unuhi cannot read their format: ${names}.`,
  generated: (names: string) =>
    `Not checked, because they seem to be made from the files of the same name beside them: ${names}.`,
  code: (names: string) =>
    `Not checked, because Unuhi found no exported texts in them that locales have in common: ${names}. ` +
    `It never runs a module. ${NAME_THEM}`,
  settings: (names: string) => `Not checked, because they seem to be settings: ${names}. ${NAME_THEM}`,
  unplaced: (names: string) =>
    `Not checked, because Unuhi could not tell that they are the locales of a set: ${names}. ${NAME_THEM}`,
};

/** The notices for the catalogs among files that no set has, one for each reason. */
export async function uncheckedNotices(
  snapshot: Snapshot,
  unread: readonly string[],
  parts: KnownParts,
  present: ReadonlySet<string>,
  { settings, strays }: { settings: readonly Candidate[]; strays: readonly string[] },
): Promise<Notice[]> {
  const { formats } = parts;
  const reasonFor = async (pattern: string, files: string[]): Promise<keyof typeof REASONS> => {
    if (settings.some((one) => one.pattern === pattern)) return 'settings';
    const [path = ''] = files;
    const extension = posix.extname(path);
    const format = formats.find(({ extensions }) => extensions.includes(extension));
    // An XML file may be in any format, unless its path tells which.
    const isOtherXml = extension === '.xml' && !CATALOG.test(path);
    if (!format || isOtherXml || (await isOfQt(snapshot, path))) return 'unreadable';
    if (!format.traits?.isUsuallyCode) return 'unplaced';
    return isGenerated({ format, files }, formats, present) ? 'generated' : 'code';
  };
  const phrases = new Map<keyof typeof REASONS, string[]>();
  const groups = new Map([...catalogsAmong(unread), ...namedInEnglishAmong(unread, formats)]);
  for (const { pattern, files } of settings)
    if (files.every((path) => unread.includes(path))) groups.set(pattern, files);
  const named = new Set([...groups.values()].flat());
  const layouts = layoutsOf(parts);
  for (const path of unread) {
    const isLoaded = !named.has(path) && layouts.some(({ loadsAll }) => loadsAll?.test(path));
    if (isLoaded && !strays.includes(path)) groups.set(path, [path]);
  }
  for (const [pattern, paths] of groups) {
    const phrase = paths.length === 1 ? paths.join() : `${pattern} (${count(paths.length, 'file')})`;
    getOrCreate(phrases, await reasonFor(pattern, paths), () => []).push(phrase);
  }
  return Array.from(phrases, ([reason, own]) => ({
    level: 'notice',
    message: REASONS[reason](listSome(own, MOST_NAMED)),
  }));
}

/** Qt's XML has the extension of TypeScript. Its tools also leave such files empty. */
async function isOfQt(snapshot: Snapshot, path: string): Promise<boolean> {
  if (!path.endsWith('.ts')) return false;
  const bytes = (await snapshot.read([path]).catch(rethrowBug))?.get(path);
  return /^\s*(?:<|$)/.test(new TextDecoder().decode(bytes?.subarray(0, 200)));
}

/** The paths that look like catalogs, by their pattern. */
function catalogsAmong(unread: readonly string[]): Map<string, string[]> {
  const present = new Set(unread);
  const certain = unread.filter(
    (path) => CATALOG.test(path) || (TABLE.test(path) && isTelling(path.replace(TABLE, '/'))),
  );
  const groups = groupBy(certain, (path) =>
    path.endsWith('.xml')
      ? path.replace(/values[^/]*(?=\/\w+\.xml$)/, 'values*')
      : posix.join(
          posix.dirname(path).replace(/(?<=^|\/)[^/]+\.lproj$/, '*.lproj'),
          `*${posix.extname(path)}`,
        ),
  );
  const named = new Set(certain);
  for (const candidate of candidatesIn(unread, [{ extensions: [...DATA, ...CODE] }], [])) {
    if (candidate.files.some((path) => named.has(path)) || !seemsTranslated(candidate, present)) continue;
    for (const path of candidate.files) named.add(path);
    groups.set(candidate.pattern, candidate.files);
  }
  return groups;
}

/** `lang/english.json` and `language/english/shop.php`, with the files beside them. */
function namedInEnglishAmong(
  unread: readonly string[],
  formats: readonly KnownFormat[],
): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const path of unread) {
    const start = path.search(ENGLISH_BY_NAME);
    if (start === -1) continue;
    const [folder, extension] = [path.slice(0, start), posix.extname(path)];
    if (!isTelling(folder) || !formats.some(({ extensions }) => extensions.includes(extension))) continue;
    const pattern = `${folder}%locale%${path.includes('/', start) ? '/*' : ''}${extension}`;
    getOrCreate(groups, pattern, () =>
      unread.filter((one) => one.startsWith(folder) && one.endsWith(extension)),
    );
  }
  return groups;
}

function seemsTranslated(
  { pattern, locales, files }: Candidate<unknown>,
  present: ReadonlySet<string>,
): boolean {
  const hasEnglish = englishOf(locales) !== undefined;
  // Qt's `app_de.ts` is XML, and has no English file.
  const mayBeCode = CODE.includes(posix.extname(pattern)) && !pattern.endsWith('_%locale%.ts');
  if (isTelling(new Pattern(pattern).folder)) return !mayBeCode || hasEnglish || locales.length > 1;
  // Java keeps the source in the bundle's file without a locale.
  if (pattern.endsWith('_%locale%.properties'))
    return files.length > 1 || present.has(pattern.replace('_%locale%', ''));
  return hasEnglish && locales.length > 2;
}

function isTelling(folder: string): boolean {
  return folder
    .split('/')
    .slice(-3)
    .some((name) => TELLING_FOLDER.test(name));
}

/** The files that lie among locales, in their format, and that no set has. */
export function straysAmong(unread: readonly string[], patterns: readonly string[]): string[] {
  const strays = patterns.flatMap((text) => {
    const pattern = new Pattern(text);
    const alike = unread.filter(
      (path) => path.startsWith(pattern.folder) && path.endsWith(posix.extname(text)),
    );
    if (TELLING_FOLDER.test(posix.basename(pattern.folder))) return alike;
    return pattern.strangersIn(alike).map(({ path }) => path);
  });
  return [...new Set(strays)].filter(
    (path) => !ABOUT_LOCALES.test(posix.parse(path).name) && !TYPES_OR_TESTS.test(path),
  );
}

export function strayNotices(paths: readonly string[]): Notice[] {
  if (paths.length === 0) return [];
  const message =
    `Passed over beside the locales: ${listSome(paths, MOST_NAMED)}. ` +
    'If one is a locale, run unuhi init and add its name to <locales also="…">.';
  return [{ level: 'notice', message }];
}
