import { getOrCreate, groupBy } from '../model/collections.ts';
import { isLocaleName } from '../model/language.ts';
import type { FileLayout, FolderTables } from '../runtimes/conventions.ts';
import { LOCALE_PLACEHOLDERS, withLocale } from './paths.ts';

/** The locales of one set that a pattern makes. */
export interface Expansion {
  /** What the stars stand for, joined by slashes. */
  stem: string;
  /** What the stars after the first folder with a locale stand for: Laravel's group, i18next's namespace. */
  group: string;
  /** The pattern with its stars filled in. */
  template: string;
  locales: { name: string; path: string; base: boolean }[];
}

/** What `<locales>` states beside its pattern. */
export interface PatternOptions {
  base?: string | undefined;
  /** The base's file, where that has no locale in its path. A star stands for what the pattern's stars do. */
  source?: string | undefined;
  /** Names that are locales, although no language is known by them. */
  also?: readonly string[] | undefined;
}

export interface Match {
  path: string;
  locale: string;
  stars: string[];
}

const STARS = /\*\*\/\*|\*/g;
/** They lie beside a locale's modules, and no star stands for them. */
export const TYPES_OR_TESTS = /\.(?:d|test|spec)\.[cm]?[jt]sx?$/;

/** A path with `%locale%`, and with stars for the parts that tell sets apart. */
export class Pattern {
  readonly text: string;
  /** The folder that all matches lie below. */
  readonly folder: string;
  /** Present when it names folders whose files form one table. */
  readonly tables: FolderTables | undefined;
  readonly #layouts: readonly FileLayout[];
  readonly #expression: RegExp;
  /** The name of each captured part. */
  readonly #parts: string[] = [];
  /** How many stars stand in folders above the locale. What lies below each such folder has its own locales. */
  readonly #outerStars: number;

  constructor(text: string, layouts: readonly FileLayout[] = []) {
    this.text = text;
    this.#layouts = layouts;
    this.tables = layouts.find(({ tables }) => tables?.pattern.test(text))?.tables;
    const upTo = (mark: RegExp) => text.slice(0, text.lastIndexOf('/', text.search(mark)) + 1);
    this.folder = upTo(/\*|%locale/);
    this.#outerStars = upTo(/%locale/).match(STARS)?.length ?? 0;
    const source = text.replace(/\*\*\/\*|\*|%locale(?:_lc|_uc|_un)?%|[^\w/]/g, (part) => {
      if (!part.startsWith('*') && !LOCALE_PLACEHOLDERS.has(part)) return `\\${part}`;
      this.#parts.push(part);
      return part === '*' ? '([^/]+)' : part.startsWith('*') ? '(.+)' : '([^/.]{1,40})';
    });
    this.#expression = new RegExp(`^${source}$`);
  }

  /** Why a pattern cannot be used. The bounds keep matching fast on any path. */
  static objectionTo(text: string): string | undefined {
    const plain = text.replace('**/*', '*');
    if (!/%locale(?:_lc|_uc|_un)?%/.test(text)) return 'It has no %locale%.';
    if (/\*[^/]*\*/.test(plain)) return 'A name can hold one star, and one name can be **/* for any depth.';
    return (plain.match(/\*|%locale/g)?.length ?? 0) > 4
      ? 'It has more than four stars and locales.'
      : undefined;
  }

  /** Where the base is no language tag, as in `english`, every name counts as a locale. */
  expand(files: readonly string[], { base, source, also = [] }: PatternOptions = {}): Expansion[] {
    const present = new Set(files);
    const takesAnyName = base !== undefined && !isLocaleName(base) && !also.includes(base);
    const isLocale = (name: string) =>
      also.includes(name) || (this.tables?.isLocale(name) ?? (isLocaleName(name) || takesAnyName));
    const matches = files.flatMap((path) => this.#match(path) ?? []).filter(({ locale }) => isLocale(locale));
    const familyOf = ({ stars }: Match) => stars.slice(0, this.#outerStars).join('/');
    const families = groupBy([...matches, ...this.#tableSourcesIn(files, base)], familyOf);
    return [...families.values()].flatMap((family) => {
      const names = new Set([
        ...(base === undefined ? [] : [base]),
        ...family.map(({ locale }) => locale).sort(),
      ]);
      const sets = new Map<string, Match[]>();
      for (const match of family) getOrCreate(sets, match.stars.join('/'), () => []).push(match);
      return Array.from(sets, ([stem, own]) => {
        const stars = [...(own[0]?.stars ?? [])];
        const group = stars.slice(this.#outerStars).join('/');
        const template = this.text.replace(STARS, () => stars.shift() ?? '');
        const sourcePath = source?.replace('*', () => stem) ?? this.tables?.sourceOf(template);
        const locales =
          base !== undefined && sourcePath !== undefined && (this.tables || present.has(sourcePath))
            ? localesBeside({ name: base, path: sourcePath }, template, [...names], present)
            : this.#locales(template, [...names], base, present);
        return { stem, group, template, locales };
      }).sort((a, b) => (a.stem < b.stem ? -1 : 1));
    });
  }

  /** The files that would match, if the name in the place of the locale were that of a language. */
  strangersIn(files: readonly string[]): Match[] {
    return files.flatMap((path) => this.#match(path) ?? []).filter(({ locale }) => !isLocaleName(locale));
  }

  /** The base's files make sets even where no locale has a file of that name. */
  #tableSourcesIn(files: readonly string[], base: string | undefined): Match[] {
    if (!this.tables || base === undefined) return [];
    const sources = new Pattern(this.tables.sourceOf(this.text));
    return files.flatMap((path) => sources.#match(path) ?? []).map((match) => ({ ...match, locale: base }));
  }

  #match(path: string): Match | undefined {
    const found = this.#expression.exec(path)?.slice(1);
    if (!found || (TYPES_OR_TESTS.test(path) && !TYPES_OR_TESTS.test(this.text))) return undefined;
    const exact = this.#parts.indexOf('%locale%');
    const locale = found[exact === -1 ? this.#parts.findIndex((part) => part.startsWith('%')) : exact] ?? '';
    const agrees = this.#parts.every(
      (part, index) => part.startsWith('*') || withLocale(part, locale) === found[index],
    );
    return agrees
      ? { path, locale, stars: found.filter((_, index) => this.#parts[index]?.startsWith('*')) }
      : undefined;
  }

  #locales(
    template: string,
    names: string[],
    base: string | undefined,
    present: ReadonlySet<string>,
  ): Expansion['locales'] {
    return names.flatMap((name) => {
      const own = withLocale(template, name);
      if (name !== base) return { name, path: own, base: false };
      const unnamed = this.#layouts.flatMap((layout) => layout.sourcePaths?.(template, present) ?? []);
      const path = [own, ...unnamed].find((one) => present.has(one));
      return path === undefined &&
        this.#layouts.some(({ sourceIsElsewhere }) => sourceIsElsewhere?.test(template))
        ? []
        : { name, path: path ?? own, base: true };
    });
  }
}

function localesBeside(
  source: { name: string; path: string },
  template: string,
  names: string[],
  present: ReadonlySet<string>,
): Expansion['locales'] {
  const translations = names
    .toSorted()
    .map((name) => ({ name, path: withLocale(template, name), base: false }))
    .filter(({ name, path }) => path !== source.path && (name !== source.name || present.has(path)));
  return withSource(source, translations);
}

/** A translation into the source's own language keeps its name, and the source gets a private one. */
export function withSource(
  source: { name: string; path: string },
  translations: Expansion['locales'],
): Expansion['locales'] {
  const isTaken = translations.some(({ name }) => name === source.name);
  return [
    { ...source, name: isTaken ? `${source.name}-x-source` : source.name, base: true },
    ...translations,
  ];
}
