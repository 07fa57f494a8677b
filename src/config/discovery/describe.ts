import { posix } from 'node:path';
import { escapeAttribute } from '../../formats/xml/edit.ts';
import { groupBy } from '../../model/collections.ts';
import { filesOf, type FormatSettings, type SetSettings } from '../../model/settings.ts';
import { count } from '../../model/wording.ts';
import { Pattern } from '../pattern.ts';
import { TELLING_FOLDER } from './candidates.ts';
import type { Discovery, FoundPattern } from './index.ts';

const PLAIN_FOLDER = /^(?:src|app|res|resources|properties|public|assets|static|conf|config|lib|packages)?$/i;

/** What is known of a found set once it is loaded. */
export interface LoadedSet {
  settings: SetSettings;
  /** Its runtime, unless that is a guess. */
  runtime: string | undefined;
  /** Whether its keys are the runtime's, which they stay only if the configuration states it. */
  hasKeysOfRuntime: boolean;
  /** The parent of each locale that only overrides one. */
  fallbacks: ReadonlyMap<string, { parent: string }>;
}

/** What a project's files show once they are read. */
export interface Loaded {
  sets: readonly LoadedSet[];
  /** The rules that are to warn, because the project translates later. */
  lenientRules: readonly string[];
}

/** The configuration that states a discovery, and with `loaded`, also the runtimes that are known. */
export function configurationFor(
  { patterns, sharedFiles }: Discovery,
  loaded: Loaded = { sets: [], lenientRules: [] },
): string {
  const taken = new Set<string>();
  const loadedByName = groupBy(loaded.sets, ({ settings }) => settings.statedName ?? settings.name);
  const sets = [
    // Plain names choose first, since a star brings names of its own.
    ...patterns
      .toSorted((a, b) => Number(a.pattern.includes('*')) - Number(b.pattern.includes('*')))
      .map((found) => {
        const name = nameOf(found, taken);
        if (found.isListed) return listedLines(name, found, loadedByName);
        return patternLines(name, found, loadedByName.get(name) ?? []);
      }),
    ...sharedFiles.map(({ path, format, locales }) => {
      const name = freeName(posix.parse(path).name, [''], taken);
      return setLines({ name, runtime: commonRuntime(loadedByName.get(name) ?? []) }, format, [
        '<locales>',
        ...locales.map(
          (locale, index) =>
            `  <locale${attributesOf({ name: locale, base: index === 0 ? 'true' : undefined })}/>`,
        ),
        '</locales>',
      ]);
    }),
  ];
  const translations = ['  <translations>', ...sets.flat(), '  </translations>'];
  return ['<phpunuhi>', ...checkLines(loaded.lenientRules), ...translations, '</phpunuhi>', ''].join('\n');
}

function checkLines(rules: readonly string[]): string[] {
  if (rules.length === 0) return [];
  return [
    '  <!-- Translations come later here, so gaps only warn. Remove these to make gaps errors. -->',
    '  <checks>',
    ...rules.map((name) => `    <check name="${name}" level="warning"/>`),
    '  </checks>',
  ];
}

function foundLocalesLines(attributes: Attributes, sets: readonly LoadedSet[]): string[] {
  const fallbacks = [...new Map(sets.flatMap((set) => [...set.fallbacks]))];
  if (fallbacks.length === 0) return [`<locales${attributesOf(attributes)}/>`];
  return [
    `<locales${attributesOf(attributes)}>`,
    ...fallbacks.map(([name, { parent }]) => `  <locale${attributesOf({ name, fallback: parent })}/>`),
    '</locales>',
  ];
}

/** One phrase for each thing that was found. */
export function findsOf({ patterns, sharedFiles }: Discovery): string[] {
  return [
    ...patterns.map(({ pattern, base, source, sets }) => {
      const locales = new Set(sets.flatMap((set) => set.locales.map(({ name }) => name)));
      const sourceShown = sets.length > 1 ? source : source?.replace('*', () => sets[0]?.stem ?? '');
      const facts = [
        ...(sets.length > 1 ? [count(sets.length, 'set')] : []),
        count(locales.size, 'locale'),
        base ? `base ${sourceShown ?? base}` : 'no base',
      ];
      return `${pattern} (${facts.join(', ')})`;
    }),
    ...sharedFiles.map(
      ({ path, locales }) => `${path} (${count(locales.length, 'locale')}, base ${locales[0]})`,
    ),
  ];
}

/** Sets of different runtimes stay under one pattern that states none, unless that would change their keys. */
function patternLines(
  name: string,
  { pattern, base, source, also, format, sets, unused }: FoundPattern,
  own: readonly LoadedSet[],
): string[] {
  const runtime = commonRuntime(own);
  if (runtime !== undefined || !own.some(({ hasKeysOfRuntime }) => hasKeysOfRuntime))
    return setLines({ name, runtime }, format, [
      ...foundLocalesLines({ pattern, base, source, also: also?.join(' ') }, own),
      ...ignoreLines(unused),
    ]);
  return own.flatMap((loaded) => {
    const { settings, runtime: known } = loaded;
    const { template, locales, syntax } = settings;
    const stem = sets.find((set) => set.template === template)?.stem ?? '';
    const ownSource = source?.replace('*', () => stem);
    const stated = {
      pattern: template,
      base: locales.some((locale) => locale.base) ? base : undefined,
      source: filesOf(settings).find((path) => path === ownSource),
      also: also?.join(' '),
    };
    return setLines({ name: settings.name, runtime: known, syntax: syntax?.join(' ') }, format, [
      ...foundLocalesLines(stated, [loaded]),
      ...ignoreLines(unused),
    ]);
  });
}

function listedLines(
  name: string,
  { sets, format, unused }: FoundPattern,
  loadedByName: ReadonlyMap<string, readonly LoadedSet[]>,
): string[] {
  return sets.flatMap(({ stem, locales }) => {
    const own = name === '*' ? stem : [name, stem].filter(Boolean).join('.');
    const loaded = loadedByName.get(own) ?? [];
    return setLines({ name: own, runtime: commonRuntime(loaded) }, format, [
      '<locales>',
      ...locales.map((locale) => {
        const attributes = attributesOf({
          name: locale.name,
          base: locale.base ? 'true' : undefined,
          fallback: loaded[0]?.fallbacks.get(locale.name)?.parent,
        });
        return `  <locale${attributes}>${escapeAttribute(locale.path)}</locale>`;
      }),
      '</locales>',
      ...ignoreLines(unused),
    ]);
  });
}

function ignoreLines(locale: string | undefined): string[] {
  return locale === undefined ? [] : [`<checks><ignore${attributesOf({ locale })}/></checks>`];
}

function commonRuntime(sets: readonly LoadedSet[]): string | undefined {
  const first = sets[0]?.runtime;
  return sets.every(({ runtime }) => runtime === first) ? first : undefined;
}

type Attributes = Readonly<Record<string, string | undefined>>;

function setLines(attributes: Attributes, { name, options }: FormatSettings, locales: string[]): string[] {
  const inner = [`<format><${name}${attributesOf(options)}/></format>`, ...locales];
  return [`    <set${attributesOf(attributes)}>`, ...inner.map((line) => `      ${line}`), '    </set>'];
}

function attributesOf(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeAttribute(value)}"`))
    .join('');
}

function nameOf({ name, pattern, sets }: FoundPattern, taken: Set<string>): string {
  const stems = sets.map(({ stem }) => stem);
  if (pattern.includes('*') && !taken.has('*') && !stems.some((stem) => taken.has(stem))) {
    for (const name of ['*', ...stems]) taken.add(name);
    return '*';
  }
  const folders = new Pattern(pattern).folder.split('/').filter((name) => !PLAIN_FOLDER.test(name));
  return freeName(
    name ?? folders.findLast((folder) => !TELLING_FOLDER.test(folder)) ?? folders.at(-1) ?? 'app',
    stems,
    taken,
  );
}

function freeName(wanted: string, stems: string[], taken: Set<string>): string {
  const namesUnder = (name: string) => [name, ...stems.map((stem) => `${name}.${stem}`)];
  let name = wanted;
  for (let number = 2; namesUnder(name).some((one) => taken.has(one)); number++) name = `${wanted}-${number}`;
  for (const one of namesUnder(name)) taken.add(one);
  return name;
}
