import { posix } from 'node:path';
import { foldersAbove } from '../../model/folders.ts';
import { languageOf } from '../../model/language.ts';
import type { FileLayout } from '../../runtimes/conventions.ts';
import type { Expansion, PatternOptions } from '../pattern.ts';
import type { StatedSource } from './stated-sources.ts';

const ENGLISH_BY_PREFERENCE = ['en', 'en-us', 'en-gb'];

export interface BaseChoice extends Pick<PatternOptions, 'base' | 'source'> {
  /** Whether the project's settings name it. */
  isStated?: boolean;
}

export interface Surroundings {
  present: ReadonlySet<string>;
  /** The files that no pattern has as a locale, and whose format a pattern has. */
  unclaimed: readonly string[];
  stated: readonly StatedSource[];
  layouts: readonly FileLayout[];
}

/** By paths and settings alone, so that no change to a translation file can move the base. */
export function chooseBase(sets: readonly Expansion[], around: Surroundings): BaseChoice {
  const files = sets.flatMap(({ locales }) => locales).filter(({ path }) => around.present.has(path));
  const names = [...new Set(files.map(({ name }) => name))];
  const stated = around.stated.filter(({ covers }) => files.some(({ path }) => covers.test(path)));
  const language = stated.find((one) => one.language)?.language;
  const sourceName = languageOf(language ?? 'en')?.code ?? 'en';
  for (const { files: sources } of stated) {
    if (!sources) continue;
    const own = new Set(files.filter(({ path }) => sources.test(path)).map(({ name }) => name));
    if (own.size === 1) return { base: [...own][0], isStated: true };
    const named = around.unclaimed.filter((path) => sources.test(path));
    const source = commonSource(sets, (set) => namedSourceOf(set, named, sets.length === 1));
    if (source) return { base: sourceName, source };
  }
  const base = (language && spelledAs(language, names)) ?? englishOf(names);
  const isSourceElsewhere = language === undefined && mayBeTranslation(base);
  const source =
    commonSource(sets, (set) => neutralFileOf(set, around, base === sourceName)) ??
    (isSourceElsewhere ? commonSource(sets, (set) => fileWithoutSuffixOf(set, around)) : undefined);
  return source ? { base: sourceName, source } : { base, isStated: language !== undefined };
}

/** A program that is written in plain English often has a translation into the British one. */
export function mayBeTranslation(english: string | undefined): boolean {
  return english === undefined || !/^en(?:[-_]?(?:US|EN))?$/i.test(english);
}

/** `main.json` beside `main-de.json`. But `lang.json` beside `lang-de.json` may list the languages. */
function fileWithoutSuffixOf({ template }: Expansion, { present }: Surroundings): string | undefined {
  const path = template.replace(/(?<=[^/])[-_]%locale%(?=\.\w+$)/, '');
  return present.has(path) && !/(?:^|\/)(?:lang|language|locale)s?\.\w+$/i.test(path) ? path : undefined;
}

/** A file under the name of the source's own locale, which the framework's list of translations leaves out. */
export function unusedLocaleOf(sets: readonly Expansion[], { stated }: Surroundings): string | undefined {
  const files = sets.flatMap(({ locales }) => locales);
  const lists = stated.filter(
    ({ listsAll, covers }) => listsAll && files.some(({ path }) => covers.test(path)),
  );
  const unlisted = files.filter(({ path }) => !lists.some(({ covers }) => covers.test(path)));
  const language = lists[0]?.language;
  return (
    language &&
    spelledAs(
      language,
      unlisted.map(({ name }) => name),
    )
  );
}

export function englishOf(locales: readonly string[]): string | undefined {
  const english = locales.filter((name) => languageOf(name)?.code === 'en').sort();
  return ENGLISH_BY_PREFERENCE.map((wanted) => spelledAs(wanted, english)).find(Boolean) ?? english[0];
}

function spelledAs(wanted: string, names: readonly string[]): string | undefined {
  const plain = (name: string) => name.toLowerCase().replace(/[-_]/g, '');
  return names.find((name) => plain(name) === plain(wanted));
}

function namedSourceOf(
  { template, stem }: Expansion,
  named: string[],
  isOnlySet: boolean,
): string | undefined {
  const extension = posix.extname(template);
  const alike = named.filter((path) => posix.extname(path).replace('.pot', '.po') === extension);
  if (isOnlySet && alike.length === 1) return alike[0];
  return alike.find((path) => posix.parse(path).name === posix.basename(stem));
}

/** Any file may lack a locale in its name, so beside a plain `en` only a runtime's own source counts. */
function neutralFileOf(
  { template }: Expansion,
  { layouts, present, unclaimed }: Surroundings,
  hasPlainName: boolean,
): string | undefined {
  const folders = foldersAbove(template.replace(/%locale.*/, 'file'));
  return [
    ...layouts.flatMap((layout) => layout.extractedPaths?.(template, folders, unclaimed) ?? []),
    ...(hasPlainName ? [] : layouts.flatMap((layout) => layout.sourcePaths?.(template, present) ?? [])),
    // Where the msgids are keys, the source's texts stand in its own PO file, and the template has none.
  ].find((path) => present.has(path) && !(hasPlainName && path.endsWith('.pot')));
}

/** The path of the sets' sources, with a star for what tells them apart. */
function commonSource(
  sets: readonly Expansion[],
  sourceOf: (set: Expansion) => string | undefined,
): string | undefined {
  for (const set of sets) {
    const path = sourceOf(set);
    if (path === undefined || /[*%]/.test(path)) continue;
    const start = set.stem === '' ? -1 : path.lastIndexOf(`${set.stem}.`);
    if (start !== -1) return `${path.slice(0, start)}*${path.slice(start + set.stem.length)}`;
    if (sets.length === 1) return path;
  }
  return undefined;
}
