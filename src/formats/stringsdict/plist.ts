import { ParseError } from '../../model/errors.ts';
import { quote } from '../../model/wording.ts';
import type { Member } from '../apple/tree.ts';
import { childOf, textContentOf, type XmlElement } from '../xml/nodes.ts';
import { parseLenientXml } from '../xml/parse.ts';

export interface PlistMember extends Member {
  key: XmlElement;
  value: XmlElement;
}

const VALUES = new Set(['dict', 'string', 'array', 'integer', 'real', 'true', 'false', 'date', 'data']);

/**
 * The outermost dictionary. With `consume`, its members go there one by one, which keeps the tree small. `skip` may
 * read the members at an offset by itself, and returns their end.
 */
export function parsePlist(
  text: string,
  consume?: (member: PlistMember) => void,
  skip?: (at: number) => number,
): PlistMember {
  const open: XmlElement[] = [];
  const isTable = (ancestors: readonly XmlElement[]) =>
    ancestors.length === 2 && ancestors[1]?.name === 'dict';
  const root = parseLenientXml(
    text,
    (element, _, ancestors) => {
      if (!consume || !isTable(ancestors)) return false;
      const key = open.pop();
      if (key) consume(memberFrom(key, element));
      else open.push(element);
      return true;
    },
    (at, ancestors) => (skip && open.length === 0 && isTable(ancestors) ? skip(at) : at),
  );
  if (open[0]) memberFrom(open[0], undefined);
  const table = root.name === 'plist' ? childOf(root, 'dict') : undefined;
  if (!table)
    throw new ParseError('A property list holds a <plist> with one <dict>. Add what it lacks.', root.start);
  const { start, end } = table;
  return { name: '', start, end, valueStart: start, key: table, value: table, members: membersIn(table) };
}

function membersIn({ children }: XmlElement): PlistMember[] {
  const members: PlistMember[] = [];
  let key: XmlElement | undefined;
  for (const node of children) {
    if (node.kind !== 'element') continue;
    if (key) members.push(memberFrom(key, node));
    key = key ? undefined : node;
  }
  if (key) memberFrom(key, undefined);
  return members;
}

/** Throws unless the two are a key and a value. */
function memberFrom(key: XmlElement, value: XmlElement | undefined): PlistMember {
  if (key.name !== 'key') throw new ParseError('This value has no <key>. Put one before it.', key.start);
  const name = textIn(key);
  if (!value || !VALUES.has(value.name))
    throw new ParseError(
      `The key ${quote(name)} has no value. Put a <string> or a <dict> after it.`,
      key.start,
    );
  return {
    name,
    start: key.start,
    end: value.end,
    valueStart: value.start,
    key,
    value,
    text: value.name === 'string' ? textIn(value) : undefined,
    members: value.name === 'dict' ? membersIn(value) : undefined,
  };
}

function textIn(element: XmlElement): string {
  const inner = element.children.find(({ kind }) => kind === 'element');
  if (inner) throw new ParseError(`A <${element.name}> holds only text. Write "<" as &lt;.`, inner.start);
  return textContentOf(element);
}
