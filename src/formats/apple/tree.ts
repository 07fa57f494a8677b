import { getOrCreate } from '../../model/collections.ts';
import type { Span } from '../spans.ts';

/** A member of a JSON object or of a property list's dictionary. Its span runs from its key to its value's end. */
export interface Member extends Span {
  name: string;
  valueStart: number;
  /** For a string. */
  text?: string | undefined;
  /** For a group. */
  members?: this[] | undefined;
}

/** New members by their names. A string is a value as it will be written. */
export type Branch = Map<string, Branch | string>;

/** Of two members with one name, the later counts. */
export function memberOf<M extends Member>(group: M | undefined, name: string): M | undefined {
  return group?.members?.findLast((member) => member.name === name);
}

/** Gathers new values under the deepest groups that exist. */
export class Additions<M extends Member> {
  readonly byGroup = new Map<M, Branch>();
  readonly #root: M;
  readonly #indexes = new Map<M, Map<string, M>>();

  constructor(root: M) {
    this.#root = root;
  }

  /** The members along a path, as far as they exist. */
  along(path: readonly string[]): M[] {
    const found: M[] = [];
    for (const name of path) {
      const group = found.at(-1) ?? this.#root;
      const index = getOrCreate(
        this.#indexes,
        group,
        () => new Map(group.members?.map((one) => [one.name, one])),
      );
      const member = index.get(name);
      if (!member) break;
      found.push(member);
    }
    return found;
  }

  /** A value that exists, or that was added before, stays. */
  add(path: readonly string[], written: string): void {
    const found = this.along(path);
    const rest = path.slice(found.length);
    const last = rest.pop();
    if (last === undefined) return;
    let branch = getOrCreate(this.byGroup, found.at(-1) ?? this.#root, (): Branch => new Map());
    for (const name of rest) {
      const inner = getOrCreate(branch, name, (): Branch => new Map());
      if (typeof inner === 'string') return;
      branch = inner;
    }
    if (!branch.has(last)) branch.set(last, written);
  }
}

/**
 * The outermost members that hold only texts which are to go. Each text is given as the members that lead to it,
 * starting with the outermost that may go.
 */
export function emptiedMembers<M extends Member>(doomed: readonly M[][], staying: readonly M[][]): Set<M> {
  const needed = new Set(staying.flat());
  return new Set(doomed.flatMap((way) => way.find((member) => !needed.has(member)) ?? []));
}
