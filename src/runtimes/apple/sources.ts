import { partOf } from '../../formats/apple/parts.ts';
import { applePrintf } from '../../messages/syntaxes/printf-variants.ts';
import { type Catalog, speaksSourceLanguage } from '../../model/catalog.ts';
import { remembered } from '../../model/collections.ts';
import { type Entry, isBlank, textOf } from '../../model/entry.ts';
import type { RuntimeSet } from '../runtime.ts';
import { textsOfMessage } from './messages.ts';
import { textInOtherHalf } from './tables.ts';

/** Without a file in the source language, the app shows the key. That may be a sentence, or only a name. */
export function keyAsSource(entry: Entry, { reference }: RuntimeSet): string | undefined {
  if (speaksSourceLanguage(reference)) return undefined;
  const { message } = partOf(entry);
  return hasArguments(message) || (hasSentencesAsKeys(reference) && !isName(message)) ? message : undefined;
}

/** The texts of a message in the source language. None where they are not known. */
export function sourceTextsOf(entry: Entry, set: RuntimeSet): Entry[] {
  const { message } = partOf(entry);
  const { reference } = set;
  const own = speaksSourceLanguage(reference) ? textsOfMessage(reference, message) : [];
  if (own.length > 0) return own.filter((one) => !isBlank(one));
  const value = speaksSourceLanguage(reference)
    ? textInOtherHalf(message, reference, set)
    : keyAsSource(entry, set);
  return value === undefined ? [] : [plainText(message, value)];
}

export function plainText(key: string, value: string): Entry {
  return { key, value, offset: 0, valueOffset: 0, valueEnd: 0 };
}

/** Whether an entry's key is its text in the source language, and the base file holds just a few exceptions. */
export function isShownByKey(entry: Entry, set: RuntimeSet): boolean {
  return !isName(partOf(entry).message) && baseHoldsOnlyExceptions(set);
}

/** Whether the code may hold an entry's source: as its key, or as a default where the base holds only exceptions. */
export function mayStandInCode(entry: Entry, set: RuntimeSet): boolean {
  return baseHoldsOnlyExceptions(set) || (!isName(partOf(entry).message) && repeatsItsKeys(set.reference));
}

const repeatsItsKeys = remembered(({ entries }: Catalog) => {
  const repeats = entries.values().filter(({ key, value }) => key === value);
  return repeats.length * 2 > entries.size;
});

const baseHoldsOnlyExceptions = remembered(({ reference, catalogs }: RuntimeSet) => {
  const translations = catalogs.filter((catalog) => catalog !== reference && catalog.entries.size > 0);
  const fuller = translations.filter(
    (catalog) => catalog.entries.size > reference.entries.size * 2 && hasSentencesAsKeys(catalog),
  );
  return reference.locale.base && fuller.length * 2 > translations.length;
});

/** Keys are names, however they are spelled, when texts have arguments and no key has any. */
const hasSentencesAsKeys = remembered(({ entries }: Catalog) => {
  const keys = entries.keys();
  if (keys.some(hasArguments)) return true;
  return keys.some((key) => key.includes(' ')) && !entries.values().map(textOf).some(hasArguments);
});

function hasArguments(text: string): boolean {
  return text.includes('%') && applePrintf.scan(text, []).length > 0;
}

/** Such as `cart.title` and `CartTitle`. */
function isName(key: string): boolean {
  return !key.includes(' ') && /[._]\w|[a-z][A-Z]/.test(key);
}
