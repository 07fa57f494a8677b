import { posix } from 'node:path';
import type { KnownFormat } from '../../formats/traits.ts';
import { groupBy } from '../../model/collections.ts';
import { isLocaleName } from '../../model/language.ts';
import type { FileLayout } from '../../runtimes/conventions.ts';
import { TYPES_OR_TESTS } from '../pattern.ts';
import { type FileFamily, localeInName, namedTwiceIn } from './locale-in-path.ts';

export interface Candidate<Format = KnownFormat> extends FileFamily {
  format: Format;
}

export const TELLING_FOLDER =
  /^_?(?:locales?|langs?|languages?|i18n|l10n|intl|translations?|messages|snippets?|po)$/i;

/** A library may give each locale a folder with a manifest, so that it can be imported. */
const NO_CATALOG = /[*%]|\.pot$|\/package\.json$/;

interface PathReading {
  path: string;
  locale: string;
  /** The path up to and with the locale, as a pattern. */
  head: string;
  /** For a locale's folder: the folders between it and the file, and the file's name as a pattern. */
  middle?: string;
  tail: string;
}

/** Every candidate that the paths allow, those with the most locales first. A file may be in several. */
export function candidatesIn<Format extends Pick<KnownFormat, 'extensions'>>(
  files: readonly string[],
  formats: readonly Format[],
  layouts: readonly FileLayout[],
): Candidate<Format>[] {
  const folderEndings = layouts.flatMap(({ folderEnding }) => folderEnding ?? []);
  const candidates = formats.flatMap((format) => {
    const own = files.filter(
      (path) =>
        format.extensions.includes(posix.extname(path)) &&
        !NO_CATALOG.test(path) &&
        !TYPES_OR_TESTS.test(path),
    );
    const groups = groupBy(
      own.flatMap((path) => readingsOf(path, folderEndings)),
      ({ head, tail }) => `${head}\0${tail}`,
    );
    const once = Array.from(groups.values(), (readings) => {
      const [{ head, middle = '', tail }] = readings as [PathReading];
      const isInName = middle !== '' && layouts.some(({ namesFolders }) => namesFolders?.test(head + tail));
      const isCommon = readings.every((reading) => (reading.middle ?? '') === middle);
      const between = isCommon && !isInName ? middle : '**/';
      return {
        pattern: head + between + tail,
        format,
        locales: [...new Set(readings.map(({ locale }) => locale))],
        files: readings.map(({ path }) => path),
      };
    });
    return [...namedTwiceIn(own).map((found) => ({ ...found, format })), ...once];
  });
  const isByFolder = ({ pattern }: Candidate<Format>) => Number(/%locale[^/]*\//.test(pattern));
  return candidates.sort((a, b) => b.locales.length - a.locales.length || isByFolder(b) - isByFolder(a));
}

function readingsOf(path: string, folderEndings: readonly string[]): PathReading[] {
  const folders = path.split('/').slice(0, -1);
  const extension = posix.extname(path);
  const named = localeInName(posix.basename(path, extension));
  const joined = (names: string[]) => names.map((name) => `${name}/`).join('');
  const byFolder = folders.flatMap((folder, depth): PathReading[] => {
    const ending = folderEndings.find((one) => folder.endsWith(one)) ?? '';
    const locale = folder.slice(0, folder.length - ending.length);
    if (!isLocaleName(locale)) return [];
    const [above, middle] = [joined(folders.slice(0, depth)), joined(folders.slice(depth + 1))];
    if (named?.locale.replaceAll('-', '_') !== locale.replaceAll('-', '_')) {
      return [
        {
          path,
          locale,
          head: `${above}%locale%${ending}/`,
          middle,
          tail: `*${extension}`,
        },
      ];
    }
    // Shopware and Joomla name the locale twice, and Shopware's folders spell it with an underscore.
    const spelling = locale.includes('-')
      ? '%locale%'
      : named.locale.includes('-')
        ? '%locale_un%'
        : '%locale%';
    return [
      { path, locale: named.locale, head: `${above}${spelling}/${middle}`, tail: named.pattern + extension },
    ];
  });
  return named
    ? [...byFolder, { path, locale: named.locale, head: joined(folders), tail: named.pattern + extension }]
    : byFolder;
}
