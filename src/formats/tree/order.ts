import { compareBytes } from '../../model/byte-order.ts';
import type { TreeMember } from './nodes.ts';

/** Orders siblings as their whole dotted keys order, so `a-b` comes before the group `a`. */
export function compareMembers(a: TreeMember<unknown>, b: TreeMember<unknown>): number {
  return compareBytes(sortKey(a), sortKey(b));
}

function sortKey({ name, group }: TreeMember<unknown>): string {
  return group ? `${name}.` : String(name);
}
