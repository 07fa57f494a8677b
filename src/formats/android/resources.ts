// The elements of a resource file, and what aapt2 demands of their structure.
import { ParseError } from '../../model/errors.ts';
import { list, quote, shorten } from '../../model/wording.ts';
import { PLURAL_CATEGORIES } from '../../plurals/cldr.ts';
import { attributeOf, childrenOf, type XmlElement, type XmlNode } from '../xml/nodes.ts';
import type { Compiler } from './details.ts';
import { memberKey, type ResourceKind } from './keys.ts';
import { RESOURCE_TYPES } from './text.ts';

export interface Resource {
  kind: ResourceKind;
  stem: string;
  element: XmlElement;
  /** The elements that hold its texts. For a string, that is its own. */
  holders: { key: string; element: XmlElement }[];
}

const KINDS = new Map<string, ResourceKind>([
  ['string', 'string'],
  ['plurals', 'plurals'],
  ['string-array', 'array'],
  ['array', 'array'],
]);
const KINDS_OF_MOKO = new Map<string, ResourceKind>([
  ['string', 'string'],
  ['plural', 'plurals'],
  ['plurals', 'plurals'],
]);
const MARKS = ['skip', 'eat-comment'];
const OTHER_ELEMENTS = new Set([
  ...RESOURCE_TYPES,
  ...MARKS,
  ...`add-resource bag declare-styleable integer-array item java-symbol overlayable public public-group
  staging-public-group staging-public-group-final symbol`.split(/\s+/),
]);
const QUANTITIES: readonly string[] = PLURAL_CATEGORIES;

/** Nothing for a child of the root that holds no text, such as a colour. */
export function resourceOf(element: XmlElement, compiler: Compiler): Resource | undefined {
  const isString = element.name === 'item' && attributeOf(element, 'type') === 'string';
  const kind =
    compiler === 'moko' ? KINDS_OF_MOKO.get(element.name) : isString ? 'string' : KINDS.get(element.name);
  if (!kind) {
    if (compiler === 'moko' || OTHER_ELEMENTS.has(element.name) || element.name.includes(':'))
      return undefined;
    const message = `<${shorten(element.name, 60)}> is no kind of resource. A text stands in <string>, <plurals> or <string-array>.`;
    throw new ParseError(message, element.start);
  }
  const name = attributeOf(element, 'name')?.trim();
  if (!name) throw new ParseError(`This <${element.name}> has no name. Give it one.`, element.start);
  const product = attributeOf(element, 'product');
  const stem = product && product !== 'default' ? `${name}@${product}` : name;
  if (kind === 'string') return { kind, stem, element, holders: [{ key: stem, element }] };
  const holders = itemsOf(element).map((item, index) => ({
    key: memberKey(stem, kind === 'array' ? index : quantityOf(item)),
    element: item,
  }));
  return { kind, stem, element, holders };
}

function itemsOf(parent: XmlElement): XmlElement[] {
  const items = childrenOf(parent).filter(({ name }) => !MARKS.includes(name));
  const stranger = items.find(({ name }) => name !== 'item');
  if (!stranger) return items;
  throw new ParseError(
    `<${parent.name}> can hold only <item>. Rename or remove this element.`,
    stranger.start,
  );
}

function quantityOf(item: XmlElement): string {
  const quantity = attributeOf(item, 'quantity')?.trim();
  if (quantity !== undefined && QUANTITIES.includes(quantity)) return quantity;
  const fault =
    quantity === undefined ? 'This <item> has no quantity.' : `${quote(quantity)} is no quantity.`;
  throw new ParseError(`${fault} Write ${list(QUANTITIES, 'or')}.`, item.start);
}

/** Whether an attribute that is true by default is switched off. */
export function isSwitchedOff(element: XmlElement, name: string): boolean {
  const attribute = element.attributes.find((one) => one.name === name);
  if (!attribute) return false;
  const value = attribute.value.trim();
  if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(value)) return /^f/i.test(value);
  throw new ParseError(`${name} cannot be ${quote(value)}. Write true or false.`, attribute.start);
}

export function requireRoot({ name, start }: XmlElement): void {
  if (name === 'resources') return;
  throw new ParseError(
    "The root element of Android's resources is <resources>. Check the format of the set.",
    start,
  );
}

/** The first text among the nodes that is no white space. */
export function looseTextIn(
  nodes: readonly XmlNode[],
  text: string,
): { statement: string; offset: number } | undefined {
  for (const node of nodes) {
    if (node.kind === 'element' || node.kind === 'comment' || !/[^ \t\n\r]/.test(node.value)) continue;
    return {
      statement: `The text ${quote(shorten(node.value.trim(), 40))} stands between resources`,
      offset: node.start + text.slice(node.start, node.end).search(/[^ \t\n\r]/),
    };
  }
  return undefined;
}
