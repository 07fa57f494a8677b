import { posix } from 'node:path';
import { groupBy } from '../../model/collections.ts';
import { isLocaleName, languageOf } from '../../model/language.ts';
import { withLocale } from '../paths.ts';
import type { Expansion } from '../pattern.ts';

/** Files whose paths differ only in a locale and a name. */
export interface FileFamily {
  pattern: string;
  locales: string[];
  files: string[];
  /** Its sets, where no pattern can spell all their paths. */
  listed?: Expansion[];
}

/** Any other word after a code, as in `no-results` or `id_card`, is far more often part of a name. */
const BEFORE_TELLING_WORD = /^(.+)([_-](?:lang|language|locale|i18n|messages|strings|translations?))$/i;

/** `de`, `messages.de`, `locale_de`, `de-lang` or `de.com_content`. */
export function localeInName(name: string): { locale: string; pattern: string } | undefined {
  if (isLocaleName(name)) return { locale: name, pattern: '%locale%' };
  const [first = '', last = ''] = [name.split('.')[0], name.split('.').at(-1)];
  if (isLocaleName(last)) return { locale: last, pattern: '*.%locale%' };
  if (isLocaleName(first)) return { locale: first, pattern: '%locale%.*' };
  for (const { index } of name.matchAll(/[_-]/g)) {
    const locale = name.slice(index + 1);
    if (isLocaleName(locale)) return { locale, pattern: `${name.slice(0, index + 1)}%locale%` };
  }
  const [, locale = '', ending = ''] = BEFORE_TELLING_WORD.exec(name) ?? [];
  return isLocaleName(locale) ? { locale, pattern: `%locale%${ending}` } : undefined;
}

interface NamedTwice {
  path: string;
  inFolder: string;
  inName: string;
  stem: string;
  /** The path as a pattern, before and after the locale's folder. */
  above: string;
  below: string;
}

/** Files whose folder and name give one language, in spellings that differ: `en/shop.en-GB.json`. */
export function namedTwiceIn(paths: readonly string[]): FileFamily[] {
  const families = groupBy(paths.flatMap(readTwice), ({ above, below }) => `${above}\0${below}`);
  return [...families.values()].flatMap((family) => {
    const [{ above, below }] = family as [NamedTwice];
    const files = family.map(({ path }) => path);
    const spelling = ['%locale%', '%locale_un%', '%locale_lc%'].find((mark) =>
      family.every(({ inFolder, inName }) => withLocale(mark, inName) === inFolder),
    );
    const nameOf = ({ inFolder, inName }: NamedTwice) =>
      inFolder.length > inName.length ? inFolder : inName;
    const locales = [...new Set(family.map(nameOf))];
    if (spelling === '%locale%' || locales.length < 2) return [];
    const pattern = `${above}${spelling ?? '%locale%'}/${below}`;
    if (spelling) return { pattern, locales, files };
    const listed = Array.from(
      groupBy(family, ({ stem }) => stem),
      ([stem, own]) => ({
        stem,
        group: stem,
        template: pattern.replace('*', () => stem),
        locales: own.map((file) => ({ name: nameOf(file), path: file.path, base: false })),
      }),
    );
    const hasClash = listed.some(
      (set) => new Set(set.locales.map(({ name }) => name)).size < set.locales.length,
    );
    return hasClash ? [] : { pattern, locales, files, listed };
  });
}

function readTwice(path: string): NamedTwice[] {
  const { name, ext } = posix.parse(path);
  const named = localeInName(name);
  if (!named) return [];
  const folders = path.split('/').slice(0, -1);
  const code = languageOf(named.locale)?.code;
  const depth = folders.findLastIndex((folder) => languageOf(folder)?.code === code && isLocaleName(folder));
  const inFolder = folders[depth];
  if (inFolder === undefined) return [];
  const [before = '', after] = withLocale(named.pattern, named.locale).split('*');
  return [
    {
      path,
      inFolder,
      inName: named.locale,
      stem: after === undefined ? '' : name.slice(before.length, name.length - after.length),
      above: [...folders.slice(0, depth), ''].join('/'),
      below: [...folders.slice(depth + 1), named.pattern + ext].join('/'),
    },
  ];
}
