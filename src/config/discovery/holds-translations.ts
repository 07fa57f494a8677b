import { posix } from 'node:path';
import type { KnownFormat } from '../../formats/traits.ts';
import type { Snapshot } from '../../storage/snapshot.ts';
import { type Expansion, Pattern } from '../pattern.ts';
import { englishOf } from './base.ts';
import { type Candidate, TELLING_FOLDER } from './candidates.ts';
import { areMostlyAmong, entriesIn, keysOfTexts } from './keys.ts';
import { holdsSettings } from './settings.ts';

const MOST_LOCALES = 4;
const MOST_SETS = 3;
/** Index files and helpers lie among a locale's modules. */
const MOST_SETS_OF_CODE = 12;
/** As in `package.nls.json` and `messages.json`. */
const TELLING_NAME = /(?:^|[._-])(?:nls|i18n|l10n|messages|strings|translations?)\./i;

/** What files for several languages hold. Nothing where they have too little in common. */
export type Contents = 'translations' | 'settings' | undefined;

/** Judges by the paths, and where those leave doubt, by the entries of a few files. */
export async function contentsOf(
  snapshot: Snapshot,
  { pattern, format, locales, files }: Candidate,
  sets: Expansion[],
  hasBase: boolean,
): Promise<Contents> {
  const { holdsOnlyTranslations, mayBeCode, isUsuallyCode } = format.traits ?? {};
  if (holdsOnlyTranslations) return 'translations';
  const folders = posix.dirname(`${new Pattern(pattern).folder}file`).split('/');
  const isTelling = folders
    .slice(hasBase || locales.length > 1 ? -2 : -1)
    .some((name) => TELLING_FOLDER.test(name));
  if (isTelling && !mayBeCode) return 'translations';
  const english = englishOf(locales);
  const hasNamedBase = hasBase && files.every((path) => TELLING_NAME.test(posix.basename(path)));
  const hasPair = english === undefined ? hasNamedBase : locales.length > 1;
  if (!isTelling && !hasPair) return undefined;
  // `languages/cs.js` and `languages/sh.js` may as well describe programming languages.
  const needsNoComparison = isTelling && (!isUsuallyCode || english !== undefined);
  let contents: Contents;
  for (const set of sets.slice(0, isUsuallyCode ? MOST_SETS_OF_CODE : MOST_SETS)) {
    let first: { keys: Set<string>; isSettings: boolean } | undefined;
    for (const file of set.locales.slice(0, MOST_LOCALES)) {
      const entries = await entriesIn(snapshot, format, file);
      const keys = keysOfTexts(entries);
      if (keys.size === 0) continue;
      if (needsNoComparison) return 'translations';
      if (first && areMostlyAmong(keys, first.keys)) {
        if (!first.isSettings) return 'translations';
        contents = 'settings';
      }
      first ??= { keys, isSettings: !isTelling && holdsSettings(file.path, entries) };
    }
  }
  return contents;
}

/** Whether code was made from files that lie beside it: `messages.js` from `messages.po`, `de.js` from `de.ts`. */
export function isGenerated(
  { format, files }: Pick<Candidate, 'format' | 'files'>,
  formats: readonly KnownFormat[],
  present: ReadonlySet<string>,
): boolean {
  if (!format.traits?.isUsuallyCode) return false;
  const ofCatalogs = formats.flatMap(({ traits, extensions }) => (traits?.mayBeCode ? [] : extensions));
  const twins = files.filter((path) => {
    const extension = posix.extname(path);
    const sources = extension.endsWith('js') ? [...ofCatalogs, '.ts'] : ofCatalogs;
    return sources.some((other) => present.has(path.slice(0, -extension.length) + other));
  });
  return twins.length * 2 > files.length;
}
