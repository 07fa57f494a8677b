// What the texts of a few files tell of their bundle.
import { propertiesIn } from '../../formats/properties/read.ts';
import { ParseError } from '../../model/errors.ts';
import { isEnglish } from '../../model/language.ts';

export type Texts = ReadonlyMap<string, string>;

/** Words, and no address, class, path, number or switch. */
const PROSE = /^(?!\S*:\/\/)(?:.*\p{L}[,.:]? +[\p{L}{%$'"]|\p{Lu}\p{Ll}+[.:!?…]*\s*$|.*[^\0-\x7f])/u;
/** Scripts that tell a language. Japanese has Chinese letters too, and so comes first. */
const SCRIPTS = Object.entries({
  ja: /[\p{sc=Hiragana}\p{sc=Katakana}]/u,
  ko: /\p{sc=Hangul}/u,
  zh: /\p{sc=Han}/u,
  th: /\p{sc=Thai}/u,
  el: /\p{sc=Greek}{2}/u,
});

/** Nothing for a file that does not parse. */
export function textsIn(content = ''): Texts | undefined {
  try {
    return new Map(propertiesIn(content).map(({ key, value }) => [key, value]));
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

/** Whether the source holds prose, and another file has its keys or none yet. A broken file must not hide its bundle. */
export function areTranslated(
  source: Texts | undefined,
  translations: readonly (Texts | undefined)[],
): boolean {
  if (!source) return translations.some((texts) => !texts || holdsProse(texts));
  const sharesKeys = (texts: Texts | undefined) =>
    !texts || texts.size === 0 || [...texts.keys()].some((key) => source.has(key));
  return holdsProse(source) && translations.some(sharesKeys);
}

/** Whether a file in another folder is the source of these, and not just a namesake. */
export function hasMostKeysIn(
  source: Texts | undefined,
  translations: readonly (Texts | undefined)[],
): boolean {
  return translations.some((texts) => texts && isMostly(texts, (_, key) => source?.has(key) ?? false));
}

function holdsProse(texts: Texts): boolean {
  return isMostly(texts, (value) => PROSE.test(value.slice(0, 200)));
}

function isMostly(texts: Texts, test: (value: string, key: string) => boolean): boolean {
  const filled = [...texts].filter(([, value]) => value !== '');
  return filled.length > 0 && filled.filter(([key, value]) => test(value, key)).length * 2 >= filled.length;
}

/**
 * The language of the file without a locale. Where English is a translation, a project keeps a copy or an empty file for
 * its own language, since Java would otherwise try the machine's language first.
 */
export function languageOfSource(
  source: Texts,
  members: readonly { locale: string; texts?: Texts | undefined }[],
): string {
  const byScript = SCRIPTS.find(([, script]) => isMostly(source, (value) => script.test(value)))?.[0];
  const differs = (texts: Texts) => isMostly(source, (value, key) => (texts.get(key) ?? value) !== value);
  const isEnglishTranslated = members.some(
    ({ locale, texts }) => texts && isEnglish(locale) && differs(texts),
  );
  if (byScript === undefined && !isEnglishTranslated) return 'en';
  const [twin, another] = members.filter(
    ({ locale, texts }) =>
      texts &&
      !isEnglish(locale) &&
      locale.startsWith(byScript ?? '') &&
      (texts.size === 0 || isMostly(source, (value, key) => texts.get(key) === value)),
  );
  return twin && !another ? twin.locale : (byScript ?? 'en');
}
