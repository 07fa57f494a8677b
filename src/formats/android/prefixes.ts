import { ParseError } from '../../model/errors.ts';
import { quote, shorten } from '../../model/wording.ts';
import type { XmlElement } from '../xml/nodes.ts';

const NAMESPACES = new Map([
  ['xliff', 'urn:oasis:names:tc:xliff:document:1.2'],
  ['tools', 'http://schemas.android.com/tools'],
]);

/** Whether the elements around a place declare a prefix. */
export type IsDeclared = (prefix: string) => boolean;

export function declarationsIn({ attributes }: XmlElement, around: IsDeclared = () => false): IsDeclared {
  if (!attributes.some(({ name }) => name.startsWith('xmlns:'))) return around;
  const names = new Set(attributes.map(({ name }) => name));
  return (prefix) => names.has(`xmlns:${prefix}`) || around(prefix);
}

export function refuseUndeclaredPrefixes(element: XmlElement, around?: IsDeclared): void {
  const isDeclared = declarationsIn(element, around);
  requirePrefix(element, isDeclared);
  for (const attribute of element.attributes) requirePrefix(attribute, isDeclared);
  for (const node of element.children)
    if (node.kind === 'element') refuseUndeclaredPrefixes(node, isDeclared);
}

function requirePrefix({ name, start }: { name: string; start: number }, isDeclared: IsDeclared): void {
  if (!name.includes(':')) return;
  const prefix = name.slice(0, name.indexOf(':'));
  if (prefix === 'xml' || prefix === 'xmlns' || isDeclared(prefix)) return;
  const declaration = `xmlns:${shorten(prefix, 60)}="${NAMESPACES.get(prefix) ?? '…'}"`;
  throw new ParseError(
    `The prefix ${quote(prefix)} is not declared. Add ${declaration} to <resources>.`,
    start,
  );
}
