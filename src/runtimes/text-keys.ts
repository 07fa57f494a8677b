import type { Catalog, CatalogSet } from '../model/catalog.ts';
import { remembered } from '../model/collections.ts';
import { isPseudoLocale, languageOf } from '../model/language.ts';

// Some runtimes show a key that has no translation, and so their programs use the source text as the key.

/** `cart.title`, `cart_title`, `cartTitle` or `shop::title`. */
const SYMBOL = /^[\w:/-]+[._]\w|^[a-z][a-z\d]*[A-Z]|^\w+::/;

export function isSentence(key: string): boolean {
  return /\S\s/.test(key) && !SYMBOL.test(key);
}

/** A sentence, or a capitalised word. */
export function readsAsText(key: string): boolean {
  return isSentence(key) || (/^\p{Lu}/u.test(key) && !SYMBOL.test(key));
}

/** A single word is text where most keys are sentences or capitalised words, and a name elsewhere. */
export function isTextKey(key: string, set: CatalogSet): boolean {
  return isSentence(key) || (!SYMBOL.test(key) && hasMostlyTextKeys(set));
}

export function hasMostlyTextKeys({ reference }: CatalogSet): boolean {
  return areMostlyTexts(reference);
}

/** The reference locale's table has the keys of all locales. */
const areMostlyTexts = remembered(({ entries }: Catalog): boolean => {
  const { models } = entries.table;
  const texts = models.filter(({ key }) => readsAsText(key));
  return texts.length > 0 && texts.length * 2 >= models.length;
});

/** Whether a locale's users can read the keys. */
export function speaksLanguageOfKeys({ locale }: Catalog): boolean {
  return locale.base || (languageOf(locale.name)?.code === 'en' && !isPseudoLocale(locale.name));
}
