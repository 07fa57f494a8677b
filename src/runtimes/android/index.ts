import { compilerOf, detailsOf } from '../../formats/android/details.ts';
import { memberKey, readKey } from '../../formats/android/keys.ts';
import type { Original } from '../../messages/original.ts';
import { composeFormat } from '../../messages/syntaxes/compose.ts';
import { javaPrintf } from '../../messages/syntaxes/java-printf.ts';
import type { Catalog } from '../../model/catalog.ts';
import type { Change, InsertChange } from '../../model/change.ts';
import { type Entry, isBlank } from '../../model/entry.ts';
import { sign } from '../evidence.ts';
import type { Runtime, RuntimeSet } from '../runtime.ts';
import { doubtAboutGap, holdsSettings, isIgnoredByLint, mayOmit, roleOf } from './allowances.ts';
import { faultsIn, stringNamedBy } from './faults.ts';
import { moduleOf, qualifiersOf, resourceFolderOf } from './folders.ts';
import { androidLayout } from './layout.ts';
import { androidPlurals } from './plurals.ts';

export const androidRuntime: Runtime = {
  name: 'android',
  title: 'Android',
  formats: ['android'],
  usualFormats: ['android'],
  migration: { loads: ['android'] },
  recognise: ({ isInUsualFormat }) =>
    isInUsualFormat ? sign('it is a file of Android resources') : undefined,
  layout: androidLayout,

  syntaxes: [javaPrintf],
  syntaxesFor: ({ reference }) => [
    compilerOf(reference.source.path) === 'compose' ? composeFormat : javaPrintf,
  ],
  plurals: [androidPlurals],
  numbersPrintfArguments: () => true,
  describe,

  neighbourhoodOf: ({ reference: { source } }) =>
    qualifiersOf(source.path) === undefined ? undefined : moduleOf(source.path),
  mergesNeighbours: true,
  mergedFiles({ reference: { source } }) {
    if (qualifiersOf(source.path) === undefined) return undefined;
    const module = moduleOf(source.path);
    return {
      folder: module === resourceFolderOf(source.path) ? module : `${module}src/`,
      hasSubfolders: true,
      includes: (path) => qualifiersOf(path) === '',
    };
  },
  needsNoBaseFile: ({ reference }) => reference.locale.store === 'file' && reference.locale.found === true,
  passesOver: (catalog, set) =>
    catalog === set.reference &&
    holdsSettings(set) &&
    catalog.entries.values().some((entry) => !roleOf(entry, set))
      ? 'No locale translates any of its texts, so it may hold settings. Only what stops the build is checked.'
      : undefined,

  roleOf,
  mayOmit,
  doubtAboutGap,
  mayAdd: (entry) =>
    isIgnoredByLint(entry, 'ExtraTranslation') ? 'It is marked tools:ignore="ExtraTranslation".' : undefined,
  faultsIn,
  aliasTargetOf: stringNamedBy,
  ifDuplicated: ({ reference }) =>
    compilerOf(reference.source.path) === 'moko' ? undefined : 'That stops the build.',
  shows: { forMissing: 'source', forEmpty: 'blank' },
  takesNoBlanks: 'Android would show an empty text in place of the text of the base locale.',
  completeChanges,
  code: { isUnscanned: true, wholeOf: (key) => readKey(key).stem },
};

function describe(source: Entry): Omit<Original, 'text'> | undefined {
  // Placeholders are kept in any case, and must stay placeholders.
  const terms = detailsOf(source)
    ?.protectedParts.map(({ text }) => text.trim())
    .filter((text) => /\p{L}/u.test(text) && !/[%{]/.test(text));
  // Code mostly passes the number, even to a plural whose source does not show it.
  if (readKey(source.key).kind === 'plurals') return { terms, perhapsSupplied: ['#1'] };
  return terms && { terms };
}

/** An array that gets items also gets those that nobody translates, such as references. */
function completeChanges(
  changes: readonly Change[],
  catalog: Catalog,
  { reference }: RuntimeSet,
): readonly Change[] {
  const inserted = new Set(changes.flatMap(({ kind, key }) => (kind === 'insert' ? key : [])));
  const stems = new Set(
    [...inserted].map(readKey).flatMap(({ kind, stem }) => (kind === 'array' ? stem : [])),
  );
  const copies: InsertChange[] = [];
  for (const stem of stems) {
    for (let index = 0; ; index++) {
      const origin = reference.entries.get(memberKey(stem, index));
      if (!origin) break;
      const { key, value } = origin;
      if ((origin.opaque || isBlank(origin)) && !inserted.has(key) && !catalog.entries.has(key))
        copies.push({ kind: 'insert', key, segments: [key], value, origin });
    }
  }
  return [...changes, ...copies];
}
