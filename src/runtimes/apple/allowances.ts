import { keyOfPart, partOf } from '../../formats/apple/parts.ts';
import type { Catalog } from '../../model/catalog.ts';
import { type Entry, isBlank, textOf } from '../../model/entry.ts';
import { isSameLanguage, languageOf } from '../../model/language.ts';
import { count, quote } from '../../model/wording.ts';
import type { EntryFault, RuntimeSet } from '../runtime.ts';
import { specifiersIn } from './arguments.ts';
import { conditionOf, textsOfMessage } from './messages.ts';
import { isInInterface, isNameInInfo, translatesInfo } from './outer-sources.ts';
import { applePlurals } from './plurals.ts';
import { isShownByKey, mayStandInCode } from './sources.ts';
import { isDictionary, isInOtherHalf, otherHalfOf, successorPath } from './tables.ts';

const STALE = 'Xcode no longer finds it in the code.';
const NOT_IN_INTERFACE = 'The storyboard or XIB file no longer has its object.';

export function mayOmit(origin: Entry, catalog: Catalog, set: RuntimeSet): string | undefined {
  const { message, isStale, isKeyAlone } = partOf(origin);
  if (isStale) return STALE;
  if (isInInterface(message, set) === false) return NOT_IN_INTERFACE;
  const parent = catalog.state === 'absent' ? languageOfRegion(catalog, set) : undefined;
  if (parent?.state === 'read') return `The app loads the file of ${parent.locale.name} in its place.`;
  if (!isKeyAlone && origin.value === '' && isNameInInfo(message, set)) return 'Its source is empty.';
  if (isKeyAlone && !hasWords(message)) return 'The app shows its key, which has no words.';
  if (isKeyAlone && !isBlank(origin) && isSameLanguage(catalog.locale.name, set.reference.locale.name))
    return 'The app shows its key, which is in this language.';
  const plural = applePlurals.formOf(origin)?.key;
  if (plural !== undefined && catalog.entries.has(keyOfPart(plural, ['other']))) return undefined;
  const own = textsOfMessage(catalog, message);
  if (own.length === 0)
    return isInOtherHalf(message, catalog, set) ? `Its ${otherEndingOf(catalog)} has it.` : undefined;
  if (own.some((entry) => applePlurals.formOf(entry)?.key === (plural ?? origin.key))) return undefined;
  const isForOtherDevices = (entry: Entry) => conditionOf(entry) === 'device=other';
  const leavesDevicesOut = own.every(
    (entry) => conditionOf(entry).startsWith('device=') && !isForOtherDevices(entry),
  );
  return isForOtherDevices(origin) && leavesDevicesOut
    ? undefined
    : 'The locale has the message in a shape of its own.';
}

export function mayAdd(entry: Entry, catalog: Catalog, set: RuntimeSet): string | undefined {
  const { message } = partOf(entry);
  if (textsOfMessage(set.reference, message).length > 0)
    return 'Each locale may vary a message in its own way.';
  if (isInOtherHalf(message, set.reference, set))
    return `The base locale's ${otherEndingOf(catalog)} has it.`;
  if (isInInterface(message, set)) return 'Its source stands in the storyboard or XIB file.';
  if (translatesInfo(set)) return 'Its source may stand in Info.plist or in the build settings.';
  if (isShownByKey(entry, set)) return 'The base locale needs no entry for it, since the app shows the key.';
  const isSourceInCode =
    isDictionary(catalog) && !otherHalfOf(set.reference, set) && otherHalfOf(catalog, set);
  return isSourceInCode
    ? 'The base locale has no .strings file, so its text may stand in the code.'
    : doubtAboutAddition(entry, set);
}

/** Only the code tells whether such a key is still in use. */
export function doubtAboutAddition(entry: Entry, set: RuntimeSet): string | undefined {
  const { message } = partOf(entry);
  const isExplained =
    partOf(entry).steps.length > 0 ||
    isDictionary(set.reference) ||
    textsOfMessage(set.reference, message).length > 0 ||
    isInOtherHalf(message, set.reference, set) ||
    isInInterface(message, set) !== undefined ||
    translatesInfo(set) ||
    isShownByKey(entry, set);
  if (isExplained) return undefined;
  if (set.reference.source.path.includes('Settings.bundle/'))
    return 'The base locale lacks it, but a page of the Settings.bundle may use it all the same.';
  return mayStandInCode(entry, set)
    ? 'The base locale lacks it, but the app needs no entry there for a text that stands in the code.'
    : undefined;
}

export function doubtAboutGap(key: string, catalog: Catalog, set: RuntimeSet): string | undefined {
  const { catalogs, reference } = set;
  if (set.sideFiles?.has(successorPath(reference.source.path) ?? ''))
    return 'A string catalog has the same name, and no target can have both, so this table may be left over.';
  if (isNameInInfo(key, set)) return 'The app shows the text of Info.plist, which may be meant.';
  if (catalog.state !== 'absent') return undefined;
  const holders = catalogs.filter(({ state }) => state !== 'absent');
  if (reference.locale.base && holders.length === 1 && holders[0] === reference)
    return "No translation has such a file, and the app then loads the source language's. That may be meant.";
  // Only the code tells whether a table without a source file is still loaded.
  return !reference.locale.base && holders.length * 2 < catalogs.length
    ? 'The source language and most locales have no such file, so it may be left over.'
    : undefined;
}

/** `pt` for `pt-BR`. The app looks there for a file that the region lacks, though not for a single key. */
function languageOfRegion({ locale }: Catalog, { catalogs }: RuntimeSet): Catalog | undefined {
  const code = languageOf(locale.name)?.code;
  if (code === undefined || code === locale.name || !isSameLanguage(code, locale.name)) return undefined;
  return catalogs.find((other) => other.locale.name === code);
}

export function mayBeBlank(entry: Entry, catalog: Catalog, set: RuntimeSet): string | undefined {
  const { message, steps, isStale, isKeyAlone } = partOf(entry);
  if (isStale) return STALE;
  if (isInInterface(message, set) === false) return NOT_IN_INTERFACE;
  if (catalog === set.reference && isNameInInfo(message, set)) return 'Info.plist need not state it.';
  if (isKeyAlone) return 'Its text stands in the code or in a storyboard.';
  if (steps.some((step) => step.startsWith('@'))) {
    const hasText = textsOfMessage(catalog, message).some((other) => textOf(other).trim() !== '');
    if (hasText && entry.shown === undefined) return 'It is only a part of its sentence.';
  }
  const source = set.reference.entries.get(keyOfPart(message, steps));
  if (source && partOf(source).isKeyAlone && message.trim() === '') return 'Its key is blank too.';
  return isOverruled(message, catalog, set) ? 'Its .stringsdict has it.' : undefined;
}

/** Whether a key of a .strings file is also in the .stringsdict, which wins. */
export function isOverruled(key: string, catalog: Catalog, set: RuntimeSet): boolean {
  return !isDictionary(catalog) && isInOtherHalf(key, catalog, set);
}

/** A locale without a .stringsdict is in no set of those, so its .strings file answers for the base's plurals. */
export function* lackingDictionary(catalog: Catalog, set: RuntimeSet): Iterable<EntryFault> {
  const plurals = otherHalfOf(set.reference, set);
  if (isDictionary(catalog) || catalog.state !== 'read' || !set.reference.locale.base) return;
  if (plurals === undefined || plurals === 'broken' || otherHalfOf(catalog, set)) return;
  const parent = languageOfRegion(catalog, set);
  if (parent && otherHalfOf(parent, set)) return;
  const isMissed = (key: string) => !catalog.entries.has(key) && !set.reference.entries.has(key);
  const lacking = [...plurals.keys()].filter(isMissed);
  if (lacking[0] === undefined) return;
  yield {
    at: 0,
    rule: 'PLURAL',
    severity: 'warning',
    problem: 'has no .stringsdict beside it',
    consequence: `So it lacks ${count(lacking.length, 'message')} of the base locale's, such as ${quote(lacking[0])}. Create that file.`,
  };
}

function otherEndingOf(catalog: Catalog): string {
  return isDictionary(catalog) ? '.strings file' : '.stringsdict';
}

function hasWords(text: string): boolean {
  const rest = specifiersIn(text).reduceRight(
    (left, { start, end }) => left.slice(0, start) + left.slice(end),
    text,
  );
  return /\p{L}/u.test(rest);
}
