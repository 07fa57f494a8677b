import { posix } from 'node:path';
import type { KnownFormat } from '../../formats/traits.ts';
import type { Snapshot } from '../../storage/snapshot.ts';
import { type Expansion, Pattern } from '../pattern.ts';
import { englishOf } from './base.ts';
import { type Candidate, TELLING_FOLDER } from './candidates.ts';
import { areMostlyAmong, keysIn } from './keys.ts';

const MOST_LOCALES = 4;
const MOST_SETS = 3;
/** Index files and helpers lie among a locale's modules. */
const MOST_SETS_OF_CODE = 12;

/** Judges by the paths, and where those leave doubt, by the keys of a few files. */
export async function holdsTranslations(
  snapshot: Snapshot,
  { pattern, format, locales }: Candidate,
  sets: Expansion[],
  hasBase: boolean,
): Promise<boolean> {
  const { holdsOnlyTranslations, mayBeCode, isUsuallyCode } = format.traits ?? {};
  if (holdsOnlyTranslations) return true;
  const folders = posix.dirname(`${new Pattern(pattern).folder}file`).split('/');
  const isTelling = folders
    .slice(hasBase || locales.length > 1 ? -2 : -1)
    .some((name) => TELLING_FOLDER.test(name));
  if (isTelling && !mayBeCode) return true;
  const english = englishOf(locales);
  if (!isTelling && (english === undefined || locales.length < 2)) return false;
  // `languages/cs.js` and `languages/sh.js` may as well describe programming languages.
  const needsNoComparison = isTelling && (!isUsuallyCode || english !== undefined);
  for (const set of sets.slice(0, isUsuallyCode ? MOST_SETS_OF_CODE : MOST_SETS)) {
    let firstKeys: Set<string> | undefined;
    for (const file of set.locales.slice(0, MOST_LOCALES)) {
      const keys = await keysIn(snapshot, format, file);
      if (keys.size === 0) continue;
      if (needsNoComparison || (firstKeys && areMostlyAmong(keys, firstKeys))) return true;
      firstKeys ??= keys;
    }
  }
  return false;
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
