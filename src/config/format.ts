import type { FormatDefinition } from '../formats/format.ts';
import { childrenOf, type XmlElement } from '../formats/xml/nodes.ts';
import { advise } from '../model/nearest.ts';
import type { FormatSettings } from '../model/settings.ts';
import { quote } from '../model/wording.ts';
import type { ConfigFile } from './file.ts';
import {
  attributeValue,
  requiredAttribute,
  textValue,
  toBoolean,
  toChoice,
  toWholeNumber,
  type Value,
} from './values.ts';
import { checkAttributeNames } from './vocabulary.ts';

type AttributeKind = NonNullable<FormatDefinition['attributes']>[string];

export interface StatedFormat {
  settings: FormatSettings;
  /** The path of every locale, where the format decides it. */
  sharedPath?: string;
}

/** Without `<format>` it is JSON, unless the extension of a `pattern` tells another. */
export function readFormat(
  file: ConfigFile,
  format: XmlElement | undefined,
  definitions: readonly FormatDefinition[],
  pattern = '',
): StatedFormat {
  const element = format && onlyChild(file, format);
  if (!element) {
    const told = definitions.find(({ extensions }) =>
      extensions.some((one) => one !== '.xml' && pattern.endsWith(one)),
    );
    return { settings: { name: told?.name ?? 'json', options: {} } };
  }
  const { name } = element;
  const definition = definitions.find((candidate) => candidate.name === name);
  if (!definition) {
    const names = definitions.map((known) => known.name);
    throw file.mistake(element, `There is no format <${name}>. ${advise(name, names, (tag) => `<${tag}>`)}`);
  }
  const settings = { name, options: readOptions(file, element, definition) };
  return name === 'shopware6' ? { settings, sharedPath: shopwarePath(file, element) } : { settings };
}

function onlyChild(file: ConfigFile, format: XmlElement): XmlElement | undefined {
  const [first, second] = childrenOf(format);
  if (second) throw file.mistake(second, `A set has one format. Move <${second.name}> to a set of its own.`);
  if (!first && textValue(format)) {
    throw file.mistake(
      format,
      '<format> takes an element, not text. Write <format><json/></format>, for example.',
    );
  }
  return first;
}

function readOptions(
  file: ConfigFile,
  element: XmlElement,
  definition: FormatDefinition,
): Record<string, string> {
  const kinds = new Map(Object.entries(definition.attributes ?? {}));
  checkAttributeNames(file, element, [...kinds.keys()]);
  const options = new Map(element.attributes.map(({ name, value }) => [name, value]));
  for (const [name, kind] of kinds) {
    const value = attributeValue(element, name);
    if (value) options.set(name, toOption(file, value, kind));
    else options.delete(name);
  }
  return Object.fromEntries(options);
}

/** One spelling for each value, so that a format can compare it with `'false'`. */
function toOption(file: ConfigFile, value: Value, kind: AttributeKind): string {
  if (kind === 'boolean') return String(toBoolean(file, value));
  if (kind === 'number') return String(toWholeNumber(file, value));
  return kind === 'text' ? value.text : toChoice(file, value, kind);
}

function shopwarePath(file: ConfigFile, element: XmlElement): string {
  if (attributeValue(element, 'type')?.text === 'config') {
    return file.resolve(requiredAttribute(file, element, 'file', 'config.xml').text);
  }
  const path = attributeValue(element, 'file');
  if (path && !attributeValue(element, 'entity')) {
    throw file.mistake(path, '<shopware6> reads a file only with type="config". Write that beside it.');
  }
  const entity = requiredAttribute(file, element, 'entity', 'product');
  if (!/^\w{1,52}$/.test(entity.text))
    throw file.mistake(
      entity,
      `entity cannot be ${quote(entity.text)}. Write a name such as product or payment_method.`,
    );
  return '';
}
