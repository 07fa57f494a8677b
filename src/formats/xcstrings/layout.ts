import type { TextEdit } from '../../model/change.ts';
import { groupBy } from '../../model/collections.ts';
import { type Additions, type Branch, type Member, memberOf } from '../apple/tree.ts';
import { indentBefore, lineEndNear } from '../lines.ts';
import { parseCatalog } from './parse.ts';
import { keyEndOf } from './read.ts';

type Order = (a: string, b: string) => number;

const byCodePoints: Order = (a, b) => Number(a > b) - Number(a < b);

export function emptyCatalog(sourceLanguage: string, lineEnd: string): string {
  return [
    '{',
    `  "sourceLanguage" : ${JSON.stringify(sourceLanguage)},`,
    '  "strings" : {',
    '',
    '  },',
    '  "version" : "1.0"',
    '}',
  ].join(lineEnd);
}

export function open(text: string): { messages: Member; layout: CatalogLayout } {
  const root = parseCatalog(text);
  return { messages: memberOf(root, 'strings') ?? root, layout: new CatalogLayout(text, root) };
}

/** Adds and removes members in a catalog's own spacing and order. */
class CatalogLayout {
  readonly #text: string;
  readonly #messages: Member | undefined;
  readonly #colon: string;
  /** Both are empty in a file of one line. */
  readonly #lineEnd: string;
  readonly #step: string;

  constructor(text: string, root: Member) {
    const [first = root] = root.members ?? [];
    const indent = indentBefore(text, first.start);
    this.#text = text;
    this.#messages = memberOf(root, 'strings');
    this.#colon = text.slice(keyEndOf(text, first), first.valueStart);
    this.#lineEnd = indent === undefined ? '' : lineEndNear(text);
    this.#step = indent ?? '';
  }

  addAll({ byGroup }: Additions<Member>): TextEdit[] {
    return [...byGroup].flatMap(([group, branch]) => this.add(group, branch));
  }

  add(group: Member, branch: Branch): TextEdit[] {
    const { members = [], valueStart, end } = group;
    const order = group === this.#messages ? orderOf(members) : byCodePoints;
    const outer = indentBefore(this.#text, group.start) ?? '';
    const last = members.at(-1);
    if (!last) {
      const inside = this.#text.slice(valueStart + 1, end - 1);
      const lines = this.#members(branch, outer + this.#step, order);
      // Xcode leaves a blank line in an empty object, and that takes the members.
      const tail = inside.startsWith(this.#lineEnd.repeat(2)) ? '' : this.#lineEnd + outer;
      const at = valueStart + 1 + (tail === '' ? this.#lineEnd.length : 0);
      return [{ start: at, end: at, text: tail === '' ? lines : this.#lineEnd + lines + tail }];
    }
    const indent = indentBefore(this.#text, last.start);
    const gap = indent === undefined ? '' : this.#lineEnd + indent;
    const sorted = [...branch].sort(([a], [b]) => order(a, b));
    return Array.from(
      groupBy(sorted, ([name]) => successorOf(name, members, order)),
      ([next, own]) => {
        const written = own
          .map(([name, value]) => this.#member(name, value, indent ?? outer))
          .join(`,${gap}`);
        return next
          ? { start: next.start, end: next.start, text: `${written},${gap}` }
          : { start: last.end, end: last.end, text: `,${gap}${written}` };
      },
    );
  }

  /** Takes the members out of a group, and out of the groups within it. */
  remove(group: Member, doomed: ReadonlySet<Member>): TextEdit[] {
    const { members = [], valueStart, end } = group;
    const lastKept = members.findLastIndex((member) => !doomed.has(member));
    if (lastKept === -1 && members.length > 0) {
      const indent = indentBefore(this.#text, end - 1) ?? '';
      const inside = this.#colon === ' : ' ? this.#lineEnd.repeat(2) + indent : '';
      return [{ start: valueStart + 1, end: end - 1, text: inside }];
    }
    return members.flatMap((member, index) => {
      if (!doomed.has(member)) return this.remove(member, doomed);
      return index < lastKept
        ? { start: member.start, end: members[index + 1]?.start ?? member.end, text: '' }
        : { start: members[index - 1]?.end ?? member.start, end: member.end, text: '' };
    });
  }

  #member(name: string, value: Branch | string, indent: string): string {
    const head = JSON.stringify(name) + this.#colon;
    if (typeof value === 'string') return head + value;
    const lines = this.#members(value, indent + this.#step, byCodePoints);
    return `${head}{${this.#lineEnd}${lines}${this.#lineEnd}${indent}}`;
  }

  #members(branch: Branch, indent: string, order: Order): string {
    return [...branch]
      .sort(([a], [b]) => order(a, b))
      .map(([name, value]) => indent + this.#member(name, value, indent))
      .join(`,${this.#lineEnd}`);
  }
}

/** Other tools than Xcode sort by code points. */
function orderOf(members: readonly Member[]): Order {
  const asXcodeSorts: Order = new Intl.Collator('en', { numeric: true }).compare;
  const inversions = (order: Order) =>
    members.filter(({ name }, index) => order(name, members[index + 1]?.name ?? name) > 0).length;
  return inversions(byCodePoints) < inversions(asXcodeSorts) ? byCodePoints : asXcodeSorts;
}

/** A binary search, which a few members out of order seldom mislead. */
function successorOf(name: string, members: readonly Member[], order: Order): Member | undefined {
  let [low, high] = [0, members.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (order(members[middle]?.name ?? '', name) > 0) high = middle;
    else low = middle + 1;
  }
  return members[low];
}
