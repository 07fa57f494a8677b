import { textContentOf, type XmlElement } from '../formats/xml/nodes.ts';
import { getOrCreate } from '../model/collections.ts';
import { CASE_STYLES, type RuleSettings, type StyleSettings } from '../model/settings.ts';
import type { ConfigFile } from './file.ts';
import { mentionedLocale } from './locales.ts';
import {
  attributeValue,
  child,
  children,
  childValues,
  requiredAttribute,
  requiredText,
  textValue,
  toBoolean,
  toChoice,
  toWholeNumber,
} from './values.ts';

export function readStyles(file: ConfigFile, styles: XmlElement | undefined): StyleSettings {
  return {
    allowed: children(styles, 'style').map((element) => {
      const style = toChoice(file, requiredText(file, element, 'camel'), CASE_STYLES);
      const level = attributeValue(element, 'level');
      return level ? { style, level: toWholeNumber(file, level) } : { style };
    }),
    ignore: children(child(styles, 'ignore'), 'key').flatMap((element) => {
      const key = textValue(element)?.text;
      const fqp = attributeValue(element, 'fqp');
      return key ? { key, wholeKey: fqp ? toBoolean(file, fqp) : true } : [];
    }),
  };
}

export function readRules(
  file: ConfigFile,
  rules: XmlElement | undefined,
  locales: readonly string[],
): RuleSettings {
  const known = new Set([...locales, '*']);
  return {
    nestingDepth: readLimit(file, child(rules, 'nestingDepth')),
    keyLength: readLimit(file, child(rules, 'keyLength')),
    // Not trimmed: a team may forbid two spaces, or a space before "!".
    disallowedTexts: children(child(rules, 'disallowedTexts'), 'text').map(textContentOf).filter(Boolean),
    duplicatesAllowed: readDuplicates(file, child(rules, 'duplicateContent'), known),
    emptyAllowed: readEmpties(file, child(rules, 'emptyContent'), known),
  };
}

/** As in PHPUnuhi, 0 and -1 mean no limit. */
function readLimit(file: ConfigFile, element: XmlElement | undefined): number | undefined {
  const value = textValue(element);
  const limit = value && value.text !== '-1' ? toWholeNumber(file, value) : 0;
  return limit > 0 ? limit : undefined;
}

function readDuplicates(
  file: ConfigFile,
  parent: XmlElement | undefined,
  known: ReadonlySet<string>,
): Map<string, boolean> {
  const allowed = new Map<string, boolean>();
  const locales = children(parent, 'locale');
  const forAll = textValue(parent);
  // Beside <locale> elements, any other text is stray.
  if (forAll && (locales.length === 0 || /^(true|false)$/i.test(forAll.text))) {
    allowed.set('*', toBoolean(file, forAll));
  }
  for (const element of locales) {
    const name = mentionedLocale(file, requiredAttribute(file, element, 'name', '*'), known);
    allowed.set(name, toBoolean(file, requiredText(file, element, 'false')));
  }
  return allowed;
}

function readEmpties(
  file: ConfigFile,
  parent: XmlElement | undefined,
  known: ReadonlySet<string>,
): Map<string, string[]> {
  const allowed = new Map<string, string[]>();
  for (const element of children(parent, 'key')) {
    const locales = getOrCreate(
      allowed,
      requiredAttribute(file, element, 'name', 'cart.hint').text,
      () => [],
    );
    const values = childValues(element, 'locale');
    if (values.length === 0) locales.push('*');
    for (const value of values) locales.push(mentionedLocale(file, value, known));
  }
  return allowed;
}
