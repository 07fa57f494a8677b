import { childrenOf, textContentOf, type XmlElement } from '../formats/xml/nodes.ts';
import { advise, nearestName } from '../model/nearest.ts';
import { quote } from '../model/wording.ts';
import type { ConfigFile, Spot } from './file.ts';

/** The text of an attribute or an element. It is never blank: a blank one counts as absent. */
export interface Value extends Spot {
  text: string;
  /** How a message names it. */
  label: string;
}

export function attributeValue(element: XmlElement | undefined, name: string): Value | undefined {
  const attribute = element?.attributes.find((candidate) => candidate.name === name);
  const text = attribute?.value.trim();
  return attribute && text ? { text, label: name, start: attribute.start } : undefined;
}

export function textValue(element: XmlElement | undefined): Value | undefined {
  const text = element && textContentOf(element).trim();
  return element && text ? { text, label: `<${element.name}>`, start: element.start } : undefined;
}

export function child(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return children(parent, name)[0];
}

export function children(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent ? childrenOf(parent, name) : [];
}

export function childValues(parent: XmlElement | undefined, name: string): Value[] {
  return children(parent, name).flatMap((element) => textValue(element) ?? []);
}

export function childTexts(parent: XmlElement | undefined, name: string): string[] {
  return childValues(parent, name).map(({ text }) => text);
}

export function requiredAttribute(
  file: ConfigFile,
  element: XmlElement,
  name: string,
  sample: string,
): Value {
  const value = attributeValue(element, name);
  if (value) return value;
  throw missingAttribute(file, element, name, sample);
}

export function missingAttribute(file: ConfigFile, element: XmlElement, name: string, sample: string): Error {
  const slip = findSlip(element.attributes, name);
  const remedy = slip ? `Write ${name} in place of ${slip.name}.` : `Write ${name}="${sample}", for example.`;
  return file.mistake(slip ?? element, `<${element.name}> has no ${name}. ${remedy}`);
}

export function requiredText(file: ConfigFile, element: XmlElement, sample: string): Value {
  const value = textValue(element);
  if (value) return value;
  throw file.mistake(element, `<${element.name}> is empty. Write ${sample} in it, for example.`);
}

/** The error for an element that is needed and absent. It points at a misspelling where there is one. */
export function missingChild(file: ConfigFile, parent: XmlElement, name: string, message: string): Error {
  const slip = findSlip(childrenOf(parent), name);
  if (!slip) return file.mistake(parent, message);
  return file.mistake(slip, `<${parent.name}> has no <${name}>. Write <${name}> in place of <${slip.name}>.`);
}

function findSlip<T extends { name: string }>(nodes: readonly T[], name: string): T | undefined {
  return nodes.find((node) => node.name !== name && nearestName(node.name, [name]));
}

export function toBoolean(file: ConfigFile, value: Value): boolean {
  if (/^(true|1)$/i.test(value.text)) return true;
  if (/^(false|0)$/i.test(value.text)) return false;
  throw invalid(file, value, 'Write true or false.');
}

export function toWholeNumber(file: ConfigFile, value: Value): number {
  if (/^\d{1,9}$/.test(value.text)) return Number(value.text);
  throw invalid(file, value, 'Write a whole number, such as 2.');
}

export function toPercent(file: ConfigFile, value: Value): number {
  const percent = /^\d+(\.\d+)?%?$/.test(value.text) ? parseFloat(value.text) : Infinity;
  if (percent <= 100) return percent;
  throw invalid(file, value, 'Write a number from 0 to 100.');
}

export function toChoice<T extends string>(file: ConfigFile, value: Value, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === value.text);
  if (choice === undefined) throw invalid(file, value, advise(value.text, choices));
  return choice;
}

/** The remedy for the name of a locale that is none of `known`. */
export function adviseLocale(written: string, known: Iterable<string>, otherwise: string): string {
  const nearest = nearestName(written, known);
  return nearest ? `Did you mean ${quote(nearest)}?` : otherwise;
}

function invalid(file: ConfigFile, { label, text, start }: Value, remedy: string): Error {
  return file.mistake({ start }, `${label} cannot be ${quote(text)}. ${remedy}`);
}
