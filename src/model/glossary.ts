import { getOrCreate, remembered } from './collections.ts';
import { isSameLanguage, languageOf, withUsualSpelling } from './language.ts';
import { digestOf } from './lock.ts';
import type { SetSettings } from './settings.ts';

/** What a set's glossary asks of one locale. */
export interface LocaleGlossary {
  /** The accepted wordings of each term, by its source. The first is the preferred one. */
  wordings: ReadonlyMap<string, readonly string[]>;
  style: string | undefined;
  /** Changes when the wordings or the style do. */
  digest: string;
}

const glossariesOf = remembered<SetSettings, Map<string, LocaleGlossary | undefined>>(() => new Map());

/** Nothing for a locale that has neither terms nor a style. */
export function glossaryFor(settings: SetSettings, locale: string): LocaleGlossary | undefined {
  const { glossary, locales } = settings;
  if (!glossary) return undefined;
  return getOrCreate(glossariesOf(settings), locale, () => {
    const isMeant = new Map<string, boolean>();
    // Beside `pt`, a locale `pt-BR` is there to use other words.
    const isMeantByLanguage = (name: string) =>
      getOrCreate(
        isMeant,
        name,
        () => namesLocale(name, locale) && !locales.some((other) => isSameName(name, other.name)),
      );
    const ownOf = <T>(byName: ReadonlyMap<string, T>): T | undefined => {
      const all = [...byName];
      return (all.find(([name]) => isSameName(name, locale)) ??
        all.find(([name]) => isMeantByLanguage(name)))?.[1];
    };
    const wordings = new Map<string, readonly string[]>();
    for (const { source, translations } of glossary.terms.values()) {
      const own = ownOf(translations);
      if (own) wordings.set(source, own);
    }
    const style = ownOf(glossary.styles);
    if (wordings.size === 0 && style === undefined) return undefined;
    return { wordings, style, digest: digestOf(JSON.stringify([[...wordings].sort(), style])) };
  });
}

/** Whether a name in a glossary can stand for a locale: as its name, or as its bare language in the same script. */
export function namesLocale(name: string, locale: string): boolean {
  if (isSameName(name, locale)) return true;
  return /^[a-z]{2,3}$/i.test(name) && languageOf(locale) !== undefined && isSameLanguage(name, locale);
}

function isSameName(a: string, b: string): boolean {
  const plain = (name: string) => withUsualSpelling(name).toLowerCase().replaceAll('_', '-');
  return plain(a) === plain(b);
}
