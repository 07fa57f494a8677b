import { interfaceFilesOf } from '../../formats/apple/interface-files.ts';
import { partOf } from '../../formats/apple/parts.ts';
import type { Original } from '../../messages/original.ts';
import { appleVariables } from '../../messages/syntaxes/apple-variables.ts';
import { braces } from '../../messages/syntaxes/braces.ts';
import { applePrintf } from '../../messages/syntaxes/printf-variants.ts';
import type { Catalog } from '../../model/catalog.ts';
import type { Entry } from '../../model/entry.ts';
import { guess, sign } from '../evidence.ts';
import type { Role, Runtime, RuntimeSet } from '../runtime.ts';
import {
  doubtAboutAddition,
  doubtAboutGap,
  isOverruled,
  lackingDictionary,
  mayAdd,
  mayBeBlank,
  mayOmit,
} from './allowances.ts';
import { specifiersIn } from './arguments.ts';
import { passOverCopies } from './discover.ts';
import { smallUnicodeEscapes } from './escapes.ts';
import { faultsOfVariants, varies } from './faults.ts';
import { counterpartOf, isVariant, textsOfMessage } from './messages.ts';
import { appleMigration } from './migration.ts';
import { applePlurals } from './plurals.ts';
import { keyAsSource } from './sources.ts';
import { otherHalfPath, successorPath } from './tables.ts';

/** In the texts of App Intents and Siri's intents. */
const INTENT_PARAMETER = /\$\{\w{1,99}\}/;

export const appleRuntime: Runtime = {
  name: 'apple',
  title: 'Apple',
  migration: appleMigration,
  usualFormats: ['strings', 'stringsdict', 'xcstrings'],
  syntaxes: [applePrintf],
  // Apps also fill in placeholders of their own, so no syntax is foreign.
  syntaxesFor: () => [],
  companions: [applePrintf],
  plurals: [applePlurals],
  recognise({ isInUsualFormat, path }) {
    if (!isInUsualFormat) return undefined;
    if (path.endsWith('.xcstrings')) return sign('it is a string catalog');
    return path.includes('.lproj/') ? sign('its files are in .lproj folders') : guess('it is a strings file');
  },
  layout: {
    discover: passOverCopies,
    folderEnding: '.lproj',
    sourceIsElsewhere: /\.strings(?:dict)?$/,
    extractedPaths: (template) => [template.replace('%locale%.lproj', 'Base.lproj')],
    sourcePaths: (template) => [template.replace('%locale%.lproj', 'Base.lproj')],
  },
  sideFileOf: (path) => [otherHalfPath(path) ?? [], successorPath(path) ?? [], interfaceFilesOf(path)].flat(),
  roleOf,
  statedSource: (entry, _isInSourceLanguage, set) => keyAsSource(entry, set),
  sourceKeyOf: (entry, { reference }) =>
    counterpartOf(entry, textsOfMessage(reference, partOf(entry).message))?.key,
  messageOfPart: (entry) => (partOf(entry).steps.length > 0 ? partOf(entry).message : undefined),
  describe,
  comparesArgumentsOf: (entry, catalog, set) => varies(partOf(entry).message, catalog, set),
  faultsIn: (catalog, set) => [
    ...faultsOfVariants(catalog, set),
    ...lackingDictionary(catalog, set),
    ...smallUnicodeEscapes(catalog, set),
  ],
  mayOmit,
  mayBeBlank,
  mayAdd,
  doubtAboutAddition,
  doubtAboutGap,
  shows: { forMissing: 'key', forEmpty: 'blank' },
  inheritsNoKeys: true,
  code: { isUnscanned: true },
  numbersPrintfArguments: () => true,
};

function roleOf(entry: Entry): Role | undefined {
  if (entry.key === '')
    return { kind: 'note', reason: 'Xcode makes the empty key of a view without a label.' };
  return partOf(entry).isUntranslatable
    ? { kind: 'note', reason: 'It is marked as not to be translated.' }
    : undefined;
}

function describe(source: Entry, catalog: Catalog, set: RuntimeSet): Omit<Original, 'text'> | undefined {
  const { message } = partOf(source);
  // The arguments of the .stringsdict are not those of the .strings text.
  if (isOverruled(message, catalog, set) || isOverruled(message, set.reference, set)) return { syntaxes: [] };
  const isVaried = isVariant(source) || varies(message, catalog, set);
  // Swift makes the key of an interpolated text, so the key names all that the app passes.
  const supplied = specifiersIn(message).map(({ name }) => name);
  if (!isVaried && INTENT_PARAMETER.test(source.value))
    return { supplied, syntaxes: [applePrintf.name, braces.name] };
  if (!isVaried && supplied.length === 0) return undefined;
  return { supplied, ...(isVaried && { syntaxes: [appleVariables.name] }) };
}
