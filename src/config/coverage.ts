import type { XmlElement } from '../formats/xml/nodes.ts';
import type { Thresholds } from '../model/settings.ts';
import type { ConfigFile } from './file.ts';
import { mentionedLocale } from './locales.ts';
import { attributeValue, children, requiredAttribute, requiredText, toPercent } from './values.ts';

/** Nothing for a `<coverage>` without a threshold, which would otherwise let every run pass. */
export function readCoverage(
  file: ConfigFile,
  coverage: XmlElement | undefined,
  localeNames: readonly string[],
): Thresholds | undefined {
  const known = new Set(localeNames);
  const locales = new Map<string, number>();
  for (const element of children(coverage, 'locale')) {
    const name = mentionedLocale(file, requiredAttribute(file, element, 'name', 'de'), known);
    const minimum = toPercent(file, requiredText(file, element, '90'));
    if (known.has(name)) locales.set(name, minimum);
  }
  const total = attributeValue(coverage, 'minCoverage');
  if (total) return { total: toPercent(file, total), locales };
  return locales.size > 0 ? { locales } : undefined;
}
