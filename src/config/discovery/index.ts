import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Notice } from '../../model/finding.ts';
import type { FormatSettings } from '../../model/settings.ts';
import type { FileLayout } from '../../runtimes/conventions.ts';
import { isTestOrBuild, listFiles } from '../../storage/listing.ts';
import type { Snapshot } from '../../storage/snapshot.ts';
import { type KnownParts, layoutsOf } from '../known-parts.ts';
import { type Expansion, type PatternOptions, withSource } from '../pattern.ts';
import { type Accepted, acceptedIn, pathsOf } from './accepted.ts';
import { baseByKeys } from './base-by-keys.ts';
import { type BaseChoice, chooseBase, mayBeTranslation, type Surroundings, unusedLocaleOf } from './base.ts';
import { foundByRuntimes } from './by-runtimes.ts';
import type { Candidate } from './candidates.ts';
import type { LocaleFile } from './keys.ts';
import { oddLocales } from './odd-names.ts';
import { strayNotices, straysAmong, uncheckedNotices } from './passed-over.ts';
import { type SharedFile, sharedFilesIn } from './shared-files.ts';
import { statedSources } from './stated-sources.ts';

export interface FoundPattern extends PatternOptions {
  /** In place of the name of its folder. */
  name?: string;
  pattern: string;
  format: FormatSettings;
  sets: Expansion[];
  /** Whether the pattern only describes the paths, so that a configuration must list them. */
  isListed: boolean;
  /** A locale whose file the framework does not load. */
  unused: string | undefined;
}

export interface Discovery {
  patterns: FoundPattern[];
  sharedFiles: SharedFile[];
  /** What was passed over. */
  notices: Notice[];
}

/** Rails and Yeoman fill these in before they copy them into another project, so they need not parse. */
const TEMPLATES_OF_GENERATOR = /(?:^|\/)generators\/(?:[^/]+\/){0,5}templates$/;

/** Finds a project's translation files by their paths, and where those leave doubt, by their keys. */
export async function discover(
  snapshot: Snapshot,
  parts: KnownParts,
  { withIgnored = false } = {},
): Promise<Discovery> {
  const layouts = layoutsOf(parts);
  const keeps = (folder: string) => layouts.some(({ ownFolder }) => ownFolder?.test(folder));
  const skips = (path: string, isFolder: boolean) =>
    isTestOrBuild(path, isFolder) || (isFolder && TEMPLATES_OF_GENERATOR.test(path));
  const files = await listFiles(snapshot, '.', { skips, keeps, withIgnored });
  const byRuntimes = await foundByRuntimes(snapshot, files, layouts);
  const ofRuntimes = new Set([...byRuntimes.found.flatMap(pathsOf), ...byRuntimes.explained]);
  const others = files.filter((path) => !ofRuntimes.has(path));
  const { accepted, settings } = await acceptedIn(snapshot, others, parts);
  const claimed = new Set(accepted.flatMap(pathsOf));
  const extensions = new Set(accepted.flatMap(({ candidate }) => candidate.format.extensions));
  const around = {
    present: new Set(files),
    unclaimed: others.filter((path) => !claimed.has(path) && extensions.has(posix.extname(path))),
    stated: await statedSources(
      snapshot,
      accepted.map(({ pattern }) => pattern.folder),
      files,
    ),
    layouts,
  };
  // `zh-min-nan.yml` looks like a set of one locale, until it proves to be a locale of a larger one.
  const settled = new Set(accepted.filter(({ candidate }) => candidate.locales.length > 1).flatMap(pathsOf));
  const read = new Set<string>();
  const patterns: FoundPattern[] = [];
  for (const one of accepted) {
    if (one.candidate.files.some((path) => read.has(path))) continue;
    const isFree = (path: string) => !settled.has(path) && !read.has(path);
    const loners = accepted.flatMap((other) => loneEnglishOf(other, one)).filter(({ path }) => isFree(path));
    const choice = chooseBase(one.sets, around);
    const base = await baseByKeys(snapshot, one.candidate.format, one.sets, choice, loners);
    const found = await completed(snapshot, one, base, around, isFree);
    for (const path of pathsOf(found)) read.add(path);
    patterns.push(found);
  }
  for (const found of byRuntimes.found) patterns.push({ ...found, isListed: false, unused: undefined });
  patterns.sort((a, b) => (a.pattern < b.pattern ? -1 : 1));
  const sharedFiles = await sharedFilesIn(snapshot, others, parts.formats);
  for (const { path } of sharedFiles) read.add(path);
  const unread = others.filter((path) => !read.has(path));
  const strays = straysAmong(
    unread,
    patterns.map(({ pattern }) => pattern),
  );
  const notices = [
    ...patterns.flatMap(unusedNotices),
    ...strayNotices(strays),
    ...byRuntimes.notices,
    ...(await uncheckedNotices(snapshot, unread, parts, around.present, { settings, strays })),
  ];
  return { patterns, sharedFiles, notices };
}

/** The files of a candidate that has only English, and could be the source of another. */
function loneEnglishOf({ candidate, sets }: Accepted, other: Accepted): LocaleFile[] {
  const files = sets.flatMap(({ locales }) => locales);
  const fits = candidate !== other.candidate && candidate.format === other.candidate.format;
  return fits && files.every(({ name }) => !mayBeTranslation(name)) ? files : [];
}

/** With its base, and with the locales that only their keys give away. */
async function completed(
  snapshot: Snapshot,
  { candidate, pattern, below, sets }: Accepted,
  { base, source }: BaseChoice,
  around: Surroundings,
  isFree: (path: string) => boolean,
): Promise<FoundPattern> {
  const common = {
    pattern: candidate.pattern,
    format: formatSettingsOf(candidate, around.layouts),
    base,
    isListed: candidate.listed !== undefined,
    unused: source && unusedLocaleOf(sets, around),
  };
  if (candidate.listed)
    return {
      ...common,
      source,
      sets: sets.map((set) => withListedBase(set, { base, source }, around.present)),
    };
  const reach = source
    ? [...new Set([...below, ...around.unclaimed, ...(around.present.has(source) ? [source] : [])])]
    : below;
  const known = pattern.expand(reach, { base, source });
  const own = new Set(pathsOf({ sets: known }));
  const strangers = pattern.strangersIn(below.filter((path) => isFree(path) && !own.has(path)));
  const also = await oddLocales(snapshot, candidate.format, known, strangers);
  const all = also.length > 0 ? pattern.expand(reach, { base, source, also }) : known;
  // What a pattern finds by itself need not be stated.
  const isImplied = !source || isDeepStrictEqual(all, pattern.expand(below, { base, also }));
  return { ...common, ...(!isImplied && { source }), ...(also.length > 0 && { also }), sets: all };
}

function withListedBase(
  set: Expansion,
  { base, source }: PatternOptions,
  present: ReadonlySet<string>,
): Expansion {
  const path = source?.replace('*', () => set.stem);
  if (base === undefined || path === undefined || !present.has(path))
    return { ...set, locales: set.locales.map((locale) => ({ ...locale, base: locale.name === base })) };
  return { ...set, locales: withSource({ name: base, path }, set.locales) };
}

function unusedNotices({ unused, sets }: FoundPattern): Notice[] {
  const file = sets.flatMap(({ locales }) => locales).find(({ name }) => name === unused);
  if (!file) return [];
  const message = `${file.path} is not checked: it is in the source language, and the project's settings do not list it as a translation.`;
  return [{ level: 'notice', message }];
}

function formatSettingsOf(
  { format: { name }, pattern }: Candidate,
  layouts: readonly FileLayout[],
): FormatSettings {
  const needed = layouts
    .map(({ formatOptions }) => formatOptions)
    .find((one) => one?.format === name && one.pattern.test(pattern));
  return { name, options: needed?.options ?? {} };
}
