import { keyOfPart, partOf } from '../../formats/apple/parts.ts';
import type { Catalog } from '../../model/catalog.ts';
import { type Entry, isBlank, textOf } from '../../model/entry.ts';
import { isSameLanguage } from '../../model/language.ts';
import { count, quote } from '../../model/wording.ts';
import type { EntryFault, RuntimeSet } from '../runtime.ts';
import { specifiersIn } from './arguments.ts';
import { conditionOf, textsOfMessage } from './messages.ts';
import { applePlurals } from './plurals.ts';
import { isShownByKey } from './sources.ts';
import { isDictionary, isInOtherHalf, otherHalfOf } from './tables.ts';

const STALE = 'Xcode no longer finds it in the code.';

export function mayOmit(origin: Entry, catalog: Catalog, set: RuntimeSet): string | undefined {
  const { message, isStale, isKeyAlone } = partOf(origin);
  if (isStale) return STALE;
  if (isKeyAlone && !hasWords(message)) return 'The app shows its key, which has no words.';
  if (isKeyAlone && !isBlank(origin) && isSameLanguage(catalog.locale.name, set.reference.locale.name))
    return 'The app shows its key, which is in this language.';
  const own = textsOfMessage(catalog, message);
  if (own.length === 0)
    return isInOtherHalf(message, catalog, set) ? `Its ${otherEndingOf(catalog)} has it.` : undefined;
  const plural = applePlurals.formOf(origin)?.key;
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
  if (isShownByKey(entry, set)) return 'The base locale needs no entry for it, since the app shows the key.';
  const isSourceInCode =
    isDictionary(catalog) && !otherHalfOf(set.reference, set) && otherHalfOf(catalog, set);
  return isSourceInCode
    ? 'The base locale has no .strings file, so its text may stand in the code.'
    : undefined;
}

/** Only the code tells whether a table without a source file is still loaded. */
export function doubtAboutGap(
  _key: string,
  catalog: Catalog,
  { catalogs, reference }: RuntimeSet,
): string | undefined {
  const holders = catalogs.filter(({ state }) => state !== 'absent');
  return catalog.state === 'absent' && !reference.locale.base && holders.length * 2 < catalogs.length
    ? 'The source language and most locales have no such file, so it may be left over.'
    : undefined;
}

export function mayBeBlank(entry: Entry, catalog: Catalog, set: RuntimeSet): string | undefined {
  const { message, steps, isStale, isKeyAlone } = partOf(entry);
  if (isStale) return STALE;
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
