import { posix } from 'node:path';
import { groupBy } from '../../model/collections.ts';
import { isEnglish, isLocaleName } from '../../model/language.ts';
import type { FileTree, Finds, FoundFiles } from '../conventions.ts';
import { type DartGenerator, generatorOf, settingsFilesOf } from './generator.ts';

interface LocaleFile {
  path: string;
  pattern: string;
  locale: string;
}

/** What may be a locale, beside files that surely are. */
const LOCALE_SHAPE = /^[a-z]{2,3}(?:[_-][A-Za-z\d]{2,8}){0,3}$/;

export async function discoverArbFiles(tree: FileTree): Promise<Finds> {
  const named = tree.paths.filter((path) => path.endsWith('.arb'));
  if (named.length === 0) return { found: [] };
  const settings = await tree.textsOf([...new Set(named.flatMap(settingsFilesOf))]);
  const files = named.flatMap((path) => localeFileOf(path) ?? []);
  const families = [...groupBy(files, ({ pattern }) => pattern)].sort(([, a], [, b]) => b.length - a.length);
  const free = new Set(named);
  const found: FoundFiles[] = [];
  for (const [pattern, [first]] of families) {
    if (!first || !free.has(first.path)) continue;
    const members = [...free].flatMap((path) => memberOf(pattern, path) ?? []);
    for (const { path } of members) free.delete(path);
    const also = members.map(({ locale }) => locale).filter((locale) => !isLocaleName(locale));
    const base = await baseOf(members, pattern, generatorOf(first.path, settings), tree);
    if (base.source !== undefined) free.delete(base.source);
    found.push({ format: { name: 'arb', options: {} }, pattern, ...base, ...(also.length > 0 && { also }) });
  }
  const rest = await tree.textsOf([...free]);
  const passedOver = [...free].map((path) => {
    // Shader programs have this extension too.
    const isJson = /^\s*(?:\{|$)/.test(rest.get(path) ?? '');
    const message = `${path} is not checked: its path names no locale. Name it as app_de.arb is, or list it in phpunuhi.xml.`;
    return { paths: [path], ...(isJson && { message }) };
  });
  return { found, passedOver };
}

/** The locale is the longest tail of the file's name that is one, or else the name of its folder. */
function localeFileOf(path: string): LocaleFile | undefined {
  const name = posix.basename(path, '.arb');
  const folder = path.slice(0, -`${name}.arb`.length);
  for (const { index } of name.matchAll(/^|(?<=[_.-])/g)) {
    const locale = name.slice(index);
    if (isLocaleName(locale))
      return { path, locale, pattern: `${folder}${name.slice(0, index)}%locale%.arb` };
  }
  const locale = posix.basename(folder);
  return isLocaleName(locale)
    ? { path, locale, pattern: `${folder.slice(0, -locale.length - 1)}%locale%/${name}.arb` }
    : undefined;
}

function memberOf(pattern: string, path: string): LocaleFile | undefined {
  const [before = '', after = ''] = pattern.split('%locale%');
  if (!path.startsWith(before) || !path.endsWith(after)) return undefined;
  const locale = path.slice(before.length, -after.length);
  // Without a prefix, `app_en` would pass for a locale.
  const isLocale = isLocaleName(locale) || (/[_.-]$/.test(before) && LOCALE_SHAPE.test(locale));
  return isLocale ? { path, pattern, locale } : undefined;
}

/** The template that the generator's settings name, else the file that intl_translation extracts, else English. */
async function baseOf(
  members: readonly LocaleFile[],
  pattern: string,
  { template, mainLocale }: DartGenerator,
  tree: FileTree,
): Promise<Pick<FoundFiles, 'base' | 'source'>> {
  const stated = members.find(
    ({ path, locale }) => posix.basename(path) === template || locale === mainLocale,
  );
  if (stated) return { base: stated.locale };
  const english = members.map(({ locale }) => locale).filter(isEnglish);
  const base = ['en', 'en_US'].find((locale) => english.includes(locale)) ?? english[0];
  const unnamed = [
    ...(template === undefined ? [] : [posix.join(posix.dirname(pattern), template)]),
    ...(base === undefined
      ? [pattern.replace('%locale%', 'messages'), pattern.replace(/.%locale%/, '')]
      : []),
  ];
  const source = unnamed.find((path) => tree.paths.includes(path));
  if (source === undefined) return { base };
  const text = (await tree.textsOf([source])).get(source) ?? '';
  const locale = /"@@locale"\s*:\s*"([\w-]+)"/.exec(text)?.[1] ?? localeFileOf(source)?.locale;
  return { base: locale ?? 'en', source };
}
