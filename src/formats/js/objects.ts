import type { ArrayExpression, Node, ObjectExpression } from '@babel/types';
import type { Segment } from '../../model/entry.ts';
import { ParseError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import type { BracketGroup, BracketMember } from '../brackets/grammar.ts';
import type { ModuleScope } from './exports.ts';
import { spanOf, textOfNode, unwrapped } from './syntax.ts';

export interface ModuleGroup extends BracketGroup {
  members: ModuleMember[];
  /** Where code may add keys to it, at any depth. */
  changedAt?: number | undefined;
  /** Where it is spread beside others, which may bring more members. */
  spreadAt?: number | undefined;
}

/**
 * - `scalar`: a number or a boolean.
 * - `code`: a function or the like, which holds no keys.
 * - `unknown`: a name or a call, which may be a whole group.
 * - `unnamed`: a spread or a computed key, which may bring any key.
 */
export type MemberKind = 'text' | 'group' | 'scalar' | 'code' | 'unknown' | 'unnamed';

export interface ModuleMember extends BracketMember {
  group: ModuleGroup | undefined;
  kind: MemberKind;
  /** The text, or else the source. */
  value: string;
  /** Whether its name is more than a key: that of a variable, a method or an export. */
  hasFixedName: boolean;
}

const HOLDS_NO_KEYS = new Set([
  'ArrowFunctionExpression',
  'FunctionExpression',
  'ObjectMethod',
  'TemplateLiteral',
  'BinaryExpression',
  'RegExpLiteral',
  'JSXElement',
  'JSXFragment',
]);
const SCALAR = /^(?:true|false|-?\d[\d._]*)$/;
const SPACE_OR_COMMENT = /\s+|\/\/.*|\/\*[^]*?\*\//y;

/** Nothing for a node that is no object, nor a list whose items all have a known position. */
export function groupOf(scope: ModuleScope, node: Node, depth = 0): ModuleGroup | undefined {
  const isList = node.type === 'ArrayExpression';
  if (node.type !== 'ObjectExpression' && !isList) return undefined;
  const { start, end } = spanOf(node);
  if (depth >= LIMITS.nesting)
    throw new ParseError(
      `Objects are nested deeper than the limit of ${LIMITS.nesting} levels. Flatten them.`,
      start,
    );
  const members = isList ? itemsOf(scope, node, depth) : propertiesOf(scope, node, depth);
  if (!members) return undefined;
  for (const member of members) member.comma = commaAfter(scope.text, member.valueEnd);
  return { list: isList, members, start, contentStart: start + 1, contentEnd: end - 1 };
}

function itemsOf(
  scope: ModuleScope,
  { elements }: ArrayExpression,
  depth: number,
): ModuleMember[] | undefined {
  const items = elements.filter((item) => item !== null).filter(({ type }) => type !== 'SpreadElement');
  if (items.length < elements.length) return undefined;
  return items.map((item, index) => memberOf(scope, index, item, depth));
}

function propertiesOf(scope: ModuleScope, { properties }: ObjectExpression, depth: number): ModuleMember[] {
  return properties.map((property) => {
    const { start } = spanOf(property);
    const name = property.type === 'SpreadElement' ? undefined : nameOf(property.key, property.computed);
    if (name === undefined || property.type === 'SpreadElement') {
      // No file has a key with this name, so no change can be meant for it.
      return { ...memberOf(scope, `\0${start}`, property, depth), kind: 'unnamed' };
    }
    const isMethod = property.type === 'ObjectMethod';
    const member = memberOf(scope, name, isMethod ? property : property.value, depth);
    member.start = start;
    member.keyEnd = spanOf(property.key).end;
    member.hasFixedName = isMethod || property.shorthand || property.computed;
    return member;
  });
}

function nameOf(key: Node, isComputed: boolean): string | undefined {
  if (key.type === 'NumericLiteral') return String(key.value);
  const name = key.type === 'Identifier' && !isComputed ? key.name : textOfNode(key);
  // Outside brackets this sets the prototype, and is no key.
  return name === '__proto__' && !isComputed ? undefined : name;
}

/** A member that starts at its value, as a list's item does. */
export function memberOf(scope: ModuleScope, name: Segment, node: Node, depth: number): ModuleMember {
  const { start, end } = spanOf(node);
  const plain = node.type === 'NullLiteral' ? '' : textOfNode(node);
  const group =
    plain === undefined ? groupOf(scope, scope.objectNamedBy(node) ?? unwrapped(node), depth + 1) : undefined;
  const value = plain ?? (group ? '' : scope.text.slice(start, end));
  return {
    name,
    group,
    kind: group ? 'group' : plain === undefined ? kindOfCode(node, value) : 'text',
    value,
    hasFixedName: false,
    start,
    keyEnd: start,
    valueStart: start,
    valueEnd: end,
    comma: undefined,
  };
}

/** Whether its group, or one within that, is written elsewhere as a constant. */
export function holdsConstant({ group, valueStart }: ModuleMember): boolean {
  return group !== undefined && (group.start < valueStart || group.members.some(holdsConstant));
}

function kindOfCode(node: Node, source: string): MemberKind {
  if (isScalar(source)) return 'scalar';
  return HOLDS_NO_KEYS.has(unwrapped(node).type) ? 'code' : 'unknown';
}

export function isScalar(source: string): boolean {
  return SCALAR.test(source);
}

function commaAfter(text: string, offset: number): number | undefined {
  let at = offset;
  while (text[at] !== ',') {
    SPACE_OR_COMMENT.lastIndex = at;
    if (!SPACE_OR_COMMENT.test(text)) return undefined;
    at = SPACE_OR_COMMENT.lastIndex;
  }
  return at;
}
