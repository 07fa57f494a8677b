import type { XmlElement } from '../formats/xml/nodes.ts';
import type { LocaleSettings } from '../model/settings.ts';
import { quote } from '../model/wording.ts';
import type { ConfigFile } from './file.ts';
import { adviseLocale, attributeValue, children, requiredAttribute, textValue } from './values.ts';

/** Under a pattern, a `<locale fallback>` without a path speaks of a locale that the pattern finds. */
export function statesOnlyFallback(element: XmlElement): boolean {
  return attributeValue(element, 'fallback') !== undefined && textValue(element) === undefined;
}

/** Reads each `<locale fallback>`, and gives a function that adds them to the locales of a set. */
export function readFallbacks(
  file: ConfigFile,
  parent: XmlElement,
  all: readonly LocaleSettings[],
): (locales: LocaleSettings[]) => LocaleSettings[] {
  const names = new Set(all.map(({ name }) => name));
  const parents = new Map<string, string>();
  for (const element of children(parent, 'locale')) {
    const fallback = attributeValue(element, 'fallback');
    if (!fallback) continue;
    const name = requiredAttribute(file, element, 'name', 'de-AT');
    const isNone = fallback.text === 'none';
    for (const value of isNone ? [name] : [name, fallback]) {
      if (names.has(value.text)) continue;
      const remedy = adviseLocale(value.text, names, 'Name one of its locales.');
      throw file.mistake(value, `The set has no locale ${quote(value.text)}. ${remedy}`);
    }
    if (isNone) continue;
    if (all.some((locale) => locale.base && locale.name === name.text))
      throw file.mistake(fallback, 'The base has every text, and needs no fallback. Remove the attribute.');
    for (let next: string | undefined = fallback.text; next !== undefined; next = parents.get(next))
      if (next === name.text)
        throw file.mistake(
          fallback,
          `${quote(next)} would fall back on itself. Name another locale, or none.`,
        );
    parents.set(name.text, fallback.text);
  }
  return (locales) =>
    locales.map((locale) => {
      const fallback = parents.get(locale.name);
      const isInSet = fallback !== undefined && locales.some(({ name }) => name === fallback);
      return isInSet ? { ...locale, fallback } : locale;
    });
}
