import type { XmlElement } from '../formats/xml/nodes.ts';
import { namesLocale } from '../model/glossary.ts';
import type { GlossarySettings } from '../model/settings.ts';
import { quote } from '../model/wording.ts';
import type { ConfigFile } from './file.ts';
import {
  adviseLocale,
  attributeValue,
  child,
  children,
  missingChild,
  requiredAttribute,
  requiredText,
} from './values.ts';

/** The inherited glossary, with that of `parent` on top: for each term and locale, the inner one wins. */
export function readGlossary(
  file: ConfigFile,
  parent: XmlElement,
  inherited: GlossarySettings | undefined,
): GlossarySettings | undefined {
  const glossary = child(parent, 'glossary');
  if (!glossary) return inherited;
  const terms = new Map(inherited?.terms);
  const stated = new Set<string>();
  for (const element of children(glossary, 'term')) {
    const source = onOneLine(requiredAttribute(file, element, 'source', 'cart').text);
    const id = source.toLowerCase();
    if (stated.has(id))
      throw file.mistake(element, `The glossary has the term ${quote(source)} already. Merge the two.`);
    stated.add(id);
    const translations = new Map([
      ...(terms.get(id)?.translations ?? []),
      ...readTranslations(file, element),
    ]);
    terms.set(id, { source, translations });
  }
  return { terms, styles: new Map([...(inherited?.styles ?? []), ...readLocaleStyles(file, glossary)]) };
}

function readTranslations(file: ConfigFile, term: XmlElement): Map<string, string[]> {
  const translations = new Map<string, string[]>();
  for (const element of children(term, 'locale')) {
    const name = requiredAttribute(file, element, 'name', 'de').text;
    const wording = onOneLine(requiredText(file, element, 'Warenkorb').text);
    translations.set(name, [...(translations.get(name) ?? []), wording]);
  }
  if (translations.size > 0) return translations;
  const message = '<term> has no translation. Add <locale name="de">Warenkorb</locale>, for example.';
  throw missingChild(file, term, 'locale', message);
}

function readLocaleStyles(file: ConfigFile, glossary: XmlElement): Map<string, string> {
  const styles = new Map<string, string>();
  for (const element of children(glossary, 'style')) {
    const locale = requiredAttribute(file, element, 'locale', 'de').text;
    if (styles.has(locale))
      throw file.mistake(element, `The glossary has a style for ${quote(locale)} already. Merge the two.`);
    styles.set(locale, onOneLine(requiredText(file, element, 'Address the reader as "du".').text));
  }
  return styles;
}

/** A misspelt name would switch a term off in silence. It is no error, as the locale may be yet to come. */
export function warnOfUnknownLocales(file: ConfigFile, parent: XmlElement, locales: readonly string[]): void {
  const glossary = child(parent, 'glossary');
  const names = [
    ...children(glossary, 'term')
      .flatMap((term) => children(term, 'locale'))
      .flatMap((element) => attributeValue(element, 'name') ?? []),
    ...children(glossary, 'style').flatMap((element) => attributeValue(element, 'locale') ?? []),
  ];
  const known = [...new Set(locales)];
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name.text)) continue;
    seen.add(name.text);
    if (known.some((locale) => namesLocale(name.text, locale))) continue;
    const remedy = adviseLocale(name.text, known, 'Correct the name, or add the locale.');
    file.warn(name, `The glossary names ${quote(name.text)}, which is no locale of its sets. ${remedy}`);
  }
}

function onOneLine(text: string): string {
  return text.replace(/[ \t\r\n]+/g, ' ');
}
