import type { XmlElement } from '../formats/xml/nodes.ts';
import { nearestName } from '../model/nearest.ts';
import type { LocaleSettings } from '../model/settings.ts';
import { quote } from '../model/wording.ts';
import { readFallbacks } from './fallbacks.ts';
import type { ConfigFile } from './file.ts';
import type { SharedLocation } from './format.ts';
import { LOCALE_PLACEHOLDERS } from './paths.ts';
import {
  adviseLocale,
  attributeValue,
  child,
  children,
  missingChild,
  requiredAttribute,
  requiredText,
  toBoolean,
  type Value,
} from './values.ts';

const SAMPLE = '<locale name="en">en.json</locale>';
const LONGEST_PATH = 4096;

export function readLocales(file: ConfigFile, set: XmlElement, shared?: SharedLocation): LocaleSettings[] {
  const parent = child(set, 'locales');
  if (!parent)
    throw missingChild(file, set, 'locales', `<set> has no <locales>. Add <locales>${SAMPLE}</locales>.`);
  const locales = statedLocales(file, parent, children(parent, 'locale'), shared);
  if (locales.length === 0) throw missingChild(file, parent, 'locale', `<locales> is empty. Add ${SAMPLE}.`);
  return readFallbacks(file, parent, locales)(locales);
}

export function statedLocales(
  file: ConfigFile,
  parent: XmlElement,
  elements: readonly XmlElement[],
  shared?: SharedLocation,
): LocaleSettings[] {
  const basePath = attributeValue(parent, 'basePath')?.text;
  const locales = new Map<string, LocaleSettings>();
  let base: string | undefined;
  for (const element of elements) {
    const locale = readLocale(file, element, basePath, shared);
    const { name } = locale;
    if (locales.has(name)) {
      throw file.mistake(element, `The set has the locale ${quote(name)} twice. Rename or remove one.`);
    }
    if (locale.base && base !== undefined) {
      throw file.mistake(element, `${quote(base)} is the base already. Keep base="true" on one locale.`);
    }
    if (locale.base) base = name;
    locales.set(name, locale);
  }
  return [...locales.values()];
}

/** The name that a setting gives, with a warning when no locale has it. */
export function mentionedLocale(file: ConfigFile, value: Value, known: ReadonlySet<string>): string {
  if (!known.has(value.text)) {
    const remedy = adviseLocale(value.text, known, 'Name one from <locales>.');
    file.warn(value, `There is no locale ${quote(value.text)}, so this has no effect. ${remedy}`);
  }
  return value.text;
}

function readLocale(
  file: ConfigFile,
  element: XmlElement,
  basePath?: string,
  shared?: SharedLocation,
): LocaleSettings {
  const name = requiredAttribute(file, element, 'name', 'en').text;
  const base = attributeValue(element, 'base');
  const iniSection = attributeValue(element, 'iniSection')?.text;
  const location = shared ?? {
    store: 'file',
    path: resolveWritten(file, requiredText(file, element, 'locales/%locale%.json'), basePath, name),
  };
  const named = { name, place: file.placeOf(element), base: base ? toBoolean(file, base) : false };
  return { ...named, ...location, ...(iniSection && { iniSection }) };
}

/** A path from the working folder. Without `name`, the placeholders of the locale stay in it. */
export function resolveWritten(
  file: ConfigFile,
  written: Value,
  basePath: string | undefined,
  name?: string,
): string {
  if (basePath === undefined && written.text.includes('%base_path%')) {
    throw file.mistake(written, '%base_path% has no value. Write <locales basePath="locales">, for example.');
  }
  const placeholders = new Map([
    ['%base_path%', basePath ?? ''],
    ...Array.from(
      LOCALE_PLACEHOLDERS,
      ([mark, spell]) => [mark, name === undefined ? mark : spell(name)] as const,
    ),
  ]);
  // The second pass fills the placeholders that basePath brings.
  const once = fill(file, written, placeholders);
  return file.resolve(fill(file, { ...written, text: once }, placeholders));
}

function fill(file: ConfigFile, path: Value, placeholders: ReadonlyMap<string, string>): string {
  let length = path.text.length;
  return path.text.replace(/%[a-z][\w-]*%/gi, (written) => {
    const text = placeholders.get(written);
    const nearest = text === undefined && nearestName(written, placeholders.keys());
    if (nearest) throw file.mistake(path, `There is no placeholder ${written}. Did you mean ${nearest}?`);
    length += (text ?? written).length - written.length;
    if (length > LONGEST_PATH)
      throw file.mistake(path, `The path has over ${LONGEST_PATH} characters. Shorten it.`);
    return text ?? written;
  });
}
