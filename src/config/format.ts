import type { FormatDefinition } from '../formats/format.ts';
import type { KnownFormat, SharedStore } from '../formats/traits.ts';
import { childrenOf, type XmlElement } from '../formats/xml/nodes.ts';
import { advise } from '../model/nearest.ts';
import type { DatabaseLocale, FileLocale, FormatSettings } from '../model/settings.ts';
import type { ConfigFile } from './file.ts';
import {
  attributeValue,
  missingAttribute,
  textValue,
  toBoolean,
  toChoice,
  toWholeNumber,
  type Value,
} from './values.ts';
import { checkAttributeNames } from './vocabulary.ts';

type AttributeKind = NonNullable<FormatDefinition['attributes']>[string];

export type SharedLocation = Pick<FileLocale, 'store' | 'path'> | Pick<DatabaseLocale, 'store'>;

export interface StatedFormat {
  settings: FormatSettings;
  /** Where every locale is, if the format decides that. */
  shared?: SharedLocation;
}

/** Without `<format>` it is JSON, unless the extension of a `pattern` tells another. */
export function readFormat(
  file: ConfigFile,
  format: XmlElement | undefined,
  definitions: readonly KnownFormat[],
  pattern = '',
): StatedFormat {
  const element = format && onlyChild(file, format);
  if (!element) {
    const told = definitions.find(
      ({ extensions, traits }) =>
        traits?.ownPattern?.test(pattern) ??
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
  const store = definition.traits?.shared;
  return store ? { settings, shared: locate(file, element, store, settings) } : { settings };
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

function locate(
  file: ConfigFile,
  element: XmlElement,
  store: SharedStore,
  { options }: FormatSettings,
): SharedLocation {
  const place = store.locate(options);
  if (place.kind === 'incomplete') throw missingAttribute(file, element, place.attribute, place.sample);
  if (place.kind === 'mistake')
    throw file.mistake(attributeValue(element, place.attribute) ?? element, place.message);
  return place.kind === 'file' ? { store: 'file', path: file.resolve(place.path) } : { store: 'database' };
}
