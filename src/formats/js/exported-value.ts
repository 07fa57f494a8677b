import type { Node } from '@babel/types';
import { LIMITS } from '../../model/limits.ts';
import type { ModuleScope } from './exports.ts';
import { dottedNameOf, spanOf, unwrapped } from './syntax.ts';

export interface ExportedValue {
  node: Node;
  /** Where code gets hold of it, and may add keys at any depth. */
  changedAt: number | undefined;
  /** Where others are spread beside it. */
  spreadAt: number | undefined;
}

/** These hand back the object that they are given. */
const PLAIN_WRAPPERS = new Set([
  'Object.freeze',
  'Object.seal',
  'Promise.resolve',
  'defineI18nLocale',
  'defineMessages',
]);

/** Follows variables, calls and functions to the place where a value is written out. */
export function exportedValue(value: Node, scope: ModuleScope): ExportedValue {
  let changedAt = scope.mentions.get('module.exports');
  let node = unwrapped(value);
  // The limit ends a circle of variables.
  for (let steps = 0; steps < LIMITS.nesting; steps++) {
    const next = stepInto(node, scope);
    if (!next) break;
    if (node.type === 'Identifier') changedAt ??= scope.mentions.get(node.name);
    if (node.type === 'CallExpression' && !PLAIN_WRAPPERS.has(dottedNameOf(node.callee)))
      changedAt ??= spanOf(node).start;
    node = unwrapped(next);
  }
  return { changedAt, ...(ownSpreadIn(node, scope) ?? { node, spreadAt: undefined }) };
}

/** In `{ ...library, ...own }`, the one constant of this file holds its texts. */
function ownSpreadIn(node: Node, scope: ModuleScope): Omit<ExportedValue, 'changedAt'> | undefined {
  if (node.type !== 'ObjectExpression') return undefined;
  const spreads = node.properties.filter((property) => property.type === 'SpreadElement');
  if (spreads.length < node.properties.length) return undefined;
  const objects = spreads.map(({ argument }) => scope.objectNamedBy(argument));
  const [own, second] = objects.filter((object) => object !== undefined);
  const other = spreads[objects.indexOf(undefined)];
  return own && !second ? { node: own, spreadAt: other && spanOf(other).start } : undefined;
}

function stepInto(node: Node, { variables }: ModuleScope): Node | undefined {
  switch (node.type) {
    case 'Identifier':
      return variables.get(node.name);
    case 'AwaitExpression':
      return node.argument;
    case 'CallExpression': {
      if (PLAIN_WRAPPERS.has(dottedNameOf(node.callee))) return node.arguments[0];
      // In `merge({}, en, { … })` the locale's own texts come last.
      return node.arguments.map(unwrapped).findLast((argument) => {
        const value = argument.type === 'Identifier' ? variables.get(argument.name) : argument;
        const object = value && unwrapped(value);
        return object?.type === 'ObjectExpression' && object.properties.length > 0;
      });
    }
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration': {
      const result = node.body.type === 'BlockStatement' ? onlyResultOf(node.body.body) : node.body;
      // A name may be a parameter, and not the module's variable.
      return result && unwrapped(result).type !== 'Identifier' ? result : undefined;
    }
    default:
      return undefined;
  }
}

function onlyResultOf([first, second]: readonly Node[]): Node | undefined {
  return first?.type === 'ReturnStatement' && !second ? (first.argument ?? undefined) : undefined;
}
