// What a locale may lack, and what is no text to translate.
import { posix } from 'node:path';
import { detailsOf } from '../../formats/android/details.ts';
import { memberKey, readKey } from '../../formats/android/keys.ts';
import type { Catalog } from '../../model/catalog.ts';
import { groupBy, remembered } from '../../model/collections.ts';
import type { Entry } from '../../model/entry.ts';
import { isSameLanguage, languageOf } from '../../model/language.ts';
import { PLURAL_CATEGORIES } from '../../plurals/cldr.ts';
import type { Role, RuntimeSet } from '../runtime.ts';
import { hasOtherQualifiers } from './folders.ts';

const UNTRANSLATABLE: Role = { kind: 'note', reason: 'It is marked translatable="false".', isShown: true };
const IN_UNTRANSLATED_FILE: Role = {
  kind: 'note',
  reason: 'The name of its file starts with "donottranslate".',
};
const NO_TEXT = 'It names another resource, or is no text.';

export function roleOf(entry: Entry, set: RuntimeSet): Role | undefined {
  if (detailsOf(entry)?.isUntranslatable) return UNTRANSLATABLE;
  if (isUntranslatedFile(set.reference)) return IN_UNTRANSLATED_FILE;
  if (!entry.opaque) return undefined;
  // An array is translated whole, so a locale that has it needs these items too.
  return { kind: readKey(entry.key).kind === 'string' ? 'note' : 'data', reason: NO_TEXT };
}

const isUntranslatedFile = remembered(({ source }: Catalog) =>
  /^donottranslate/i.test(posix.basename(source.path)),
);

/** Such as `dark_blue`, `HIGH`, `1.5` and `en-US`. */
const CODE_VALUE = /^(?:[a-z\d_.:/+*-]*|[A-Z\d_]+|[a-z]{2,3}[-_]\w+|\P{L}*)$/u;

/** Why an array may be for the code alone, as the values of a preference are. Translating those would break it. */
function whyArrayIsNoText({ key }: Entry, set: RuntimeSet): string | undefined {
  const { kind, stem } = readKey(key);
  return kind === 'array' && arraysOfCodeValues(set).has(stem)
    ? 'The items of its array are references, numbers or names.'
    : undefined;
}

const arraysOfCodeValues = remembered((set: RuntimeSet) => {
  const { entries, locale } = set.reference;
  const items = entries.values().filter(({ key }) => readKey(key).kind === 'array');
  const translations = [...catalogsOf(set)].flatMap(([name, own]) => (name === locale.name ? [] : own));
  const stems = new Set<string>();
  for (const [stem, own] of groupBy(items, ({ key }) => readKey(key).stem)) {
    const texts = own.filter(({ opaque }) => !opaque).map(({ value }) => value);
    const isTranslated = () => translations.some((one) => one.entries.has(memberKey(stem, 0)));
    const hasWords = texts.some((text) => /\p{L}/u.test(text));
    if (!hasWords || (texts.every((text) => CODE_VALUE.test(text)) && !isTranslated())) stems.add(stem);
  }
  return stems;
});

export function mayOmit(origin: Entry, catalog: Catalog, set: RuntimeSet): string | undefined {
  const hasIt = (locale: string) =>
    catalogsOf(set)
      .get(locale)
      ?.some((one) => hasResource(one, origin.key));
  const { name } = catalog.locale;
  // No other locale fills in the rest of a plural or an array.
  if (catalog === set.reference || hasIt(name)) return undefined;
  if (isIgnoredByLint(origin, 'MissingTranslation')) return 'It is marked tools:ignore="MissingTranslation".';
  if (origin.opaque) return NO_TEXT;
  if (hasOtherQualifiers(name)) return 'Its folder holds only what differs on some devices.';
  const parent = parentsOf(set).get(name)?.find(hasIt);
  if (parent !== undefined) return `Android shows the text of ${parent}.`;
  return holdsSettings(set)
    ? 'No locale translates any text of its file, so the file may hold settings.'
    : whyArrayIsNoText(origin, set);
}

/** The mark on a whole file says that translations come later, and not that its texts need none. */
export function doubtAboutGap(key: string, catalog: Catalog, { reference }: RuntimeSet): string | undefined {
  return toleratesGaps(reference) && !hasResource(catalog, key)
    ? 'The base file is marked tools:ignore="MissingTranslation", so the translation may come later.'
    : undefined;
}

const toleratesGaps = remembered(({ source }: Catalog) =>
  /<resources\s[^<>]{0,999}?tools:ignore=["'][^"']{0,999}?\b(?:MissingTranslation|all)\b/.test(source.text),
);

export function isIgnoredByLint(entry: Entry, check: string): boolean {
  const checks = detailsOf(entry)?.ignoredByLint;
  return checks !== undefined && (checks.includes(check) || /\ball\b/.test(checks));
}

function hasResource({ entries }: Catalog, key: string): boolean {
  const { kind, stem } = readKey(key);
  if (kind === 'string') return entries.has(key);
  return (kind === 'array' ? [0] : PLURAL_CATEGORIES).some((member) => entries.has(memberKey(stem, member)));
}

/** The files of each locale, in the set and its neighbours. */
export const catalogsOf = remembered((set: RuntimeSet) =>
  groupBy(
    [set, ...set.neighbours].flatMap(({ catalogs }) => catalogs).filter(({ state }) => state === 'read'),
    ({ locale }) => locale.name,
  ),
);

/** For each locale, the others of its language and script that a device looks into before it gives up the language. */
const parentsOf = remembered(({ catalogs, reference }: RuntimeSet) => {
  const names = catalogs.map(({ locale }) => locale.name).filter((name) => !hasOtherQualifiers(name));
  const byLanguage = groupBy(names, (name) => languageOf(name)?.code);
  const isParent = (other: string, name: string) =>
    other !== name &&
    isSameLanguage(other, name) &&
    (other === reference.locale.name ||
      (!languageOf(other)?.region && languageOf(name)?.region !== undefined));
  return new Map(
    [...byLanguage.values()].flatMap((kin) =>
      kin.map((name) => [name, kin.filter((other) => isParent(other, name))]),
    ),
  );
});

/** Projects keep addresses and the keys of preferences in files of their own, which they never hand to translators. */
export const holdsSettings = remembered((set: RuntimeSet): boolean => {
  const { reference, catalogs } = set;
  if (/string|plural/i.test(posix.basename(reference.source.path))) return false;
  if (catalogs.some((catalog) => catalog !== reference && catalog.state !== 'absent')) return false;
  const translations = set.neighbours.flatMap((other) =>
    other.catalogs.filter((one) => one !== other.reference),
  );
  return !reference.entries.keys().some((key) => translations.some(({ entries }) => entries.has(key)));
});
