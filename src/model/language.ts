import { getOrCreate } from './collections.ts';
import { LANGUAGE_CODES } from './language-codes.ts';

export interface Language {
  /** Lower case: `pt`. */
  code: string;
  /** `Hans`, `Latn`. */
  script?: string | undefined;
  /** Upper case: `BR`. */
  region?: string | undefined;
}

const SCRIPT_NAMES: Partial<Record<string, string>> = {
  latin: 'Latn',
  ijekavianlatin: 'Latn',
  iqtelif: 'Latn',
  cyrillic: 'Cyrl',
  devanagari: 'Deva',
};
const SCRIPTS = /^(latn|cyrl|hans|hant|arab|deva|guru|mong|tfng)$/;

/** Java and Android still use the codes that these languages had until 1989. */
const FORMER_CODES = new Map([
  ['in', 'id'],
  ['iw', 'he'],
  ['ji', 'yi'],
]);

/** A module is often named as its export is: `ptBR`, `zhHans`. */
const JOINED_NAME = /^([a-z]{2,3})([A-Z]{2}|Latn|Cyrl|Han[st])$/;

/** `ptBR`, and Android's `pt-rBR` and `b+sr+Latn`, as others write them. Any other name stays as it is. */
export function withUsualSpelling(locale: string): string {
  return locale
    .replace(JOINED_NAME, '$1-$2')
    .replace(/^b\+[^-]+/, (tag) => tag.slice('b+'.length).replaceAll('+', '-'))
    .replace(/(?<=^[a-z]{2,3}-)r(?=[A-Za-z]{2}(?:-|$))/, '');
}

const languages = new Map<string, Language | undefined>();

/** Reads names such as `pt_BR`, `zh-Hans`, `sr@latin`, `de_informal` and `DE`. It does not check the code. */
export function languageOf(locale: string): Readonly<Language> | undefined {
  return getOrCreate(languages, locale, () => parseLocale(locale));
}

function parseLocale(locale: string): Language | undefined {
  // In Android, the codes of a mobile network come before the language.
  const name = withUsualSpelling(locale.replace(/^(?:m[cn]c\d+-)+/, ''));
  const [code = '', ...rest] = name.toLowerCase().split(/[-_@. ]/);
  if (!/^[a-z]{2,3}$/.test(code)) return undefined;
  const script = rest.find((part) => SCRIPTS.test(part) || Object.hasOwn(SCRIPT_NAMES, part));
  return {
    code: FORMER_CODES.get(code) ?? code,
    script: script && (SCRIPT_NAMES[script] ?? script.charAt(0).toUpperCase() + script.slice(1)),
    region: rest.find((part) => /^([a-z]{2}|\d{3})$/.test(part))?.toUpperCase(),
  };
}

export function isKnownLanguage(locale: string): boolean {
  return LANGUAGE_CODES.has(languageOf(locale)?.code ?? '');
}

const LOCALE_NAME =
  /^([a-z]{2,3}|[A-Z]{2})(?:[-_](?:[A-Z][a-z]{3}|latn|cyrl|han[st]))?(?:[-_]([A-Za-z]{2}|[A-Z]{3}|\d{3}))?(?:@[a-z]{2,12}|[-_](?:informal|formal|valencia|latin|cyrillic))?$/;
/** Codes of small languages that far more often name something else. */
const EVERYDAY_WORDS = new Set(
  'ace bin cad car den doi fan got inh lab log mad man map men min new non pro raw run sad sam sat see sms sub tag tem'.split(
    ' ',
  ),
);

/** Tells `pt_BR` and `de_informal` from `package`, `src` and `id_card`. */
export function isLocaleName(name: string): boolean {
  const [, start, end = ''] = JOINED_NAME.exec(name) ?? [];
  if (start !== undefined) return isLocaleName(start) && (end.length > 2 || isRegion(end));
  const [, code, region = ''] = LOCALE_NAME.exec(name) ?? [];
  if (code === undefined) return false;
  if (/^[A-Z]{2}$/.test(region) && /^[a-z]/.test(code)) return true;
  if (!isKnownLanguage(code) || EVERYDAY_WORDS.has(code)) return false;
  // CLDR also knows `src`, `nav` and `cat`, as other names of languages that have a code of two letters.
  return code.length === 2 || Intl.getCanonicalLocales(code)[0] === code;
}

let regionNames: Intl.DisplayNames | undefined;

/** `JS` and `UI` are none. */
function isRegion(code: string): boolean {
  regionNames ??= new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  return regionNames.of(code) !== undefined;
}

const usualScripts = new Map<string, string | undefined>();

/** The script that the name states, else the usual one: `Hant` for `zh-TW`. */
export function scriptOf(locale: string): string | undefined {
  const language = languageOf(locale);
  if (!language) return undefined;
  const { code, script, region } = language;
  return (
    script ?? getOrCreate(usualScripts, locale, () => new Intl.Locale(code, { region }).maximize().script)
  );
}

export function isSameLanguage(a: string, b: string): boolean {
  if (isPseudoLocale(a) || isPseudoLocale(b)) return a === b;
  return languageOf(a)?.code === languageOf(b)?.code && scriptOf(a) === scriptOf(b);
}

/** `en-XA`, `ar-XB` and `en-XC` are set aside for pseudo-translations, and so stand for no language. */
export function isPseudoLocale(locale: string): boolean {
  return /^X[ABC]$/.test(languageOf(locale)?.region ?? '');
}

export function isEnglish(locale: string): boolean {
  return (languageOf(locale)?.code === 'en' && !isPseudoLocale(locale)) || /^english$/i.test(locale);
}
