import type { Node } from '@babel/types';

/** How often each name stands in a program as a value. Keys, types and the names of declarations do not count. */
export function usesIn(program: Node): Map<string, number> {
  const uses = new Map<string, number>();
  const open: unknown[] = [program];
  while (open.length > 0) {
    const part = open.pop();
    if (typeof part !== 'object' || part === null) continue;
    const node = part as Node;
    if (node.type === 'Identifier') uses.set(node.name, (uses.get(node.name) ?? 0) + 1);
    else if (node.type === 'VariableDeclarator') open.push(node.init);
    else if (node.type === 'ObjectProperty' && !node.computed) open.push(node.value);
    else if (node.type !== 'StringLiteral' && node.type !== 'TSTypeQuery')
      for (const inner of Object.values(part)) open.push(inner);
  }
  return uses;
}
