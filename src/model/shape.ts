import type { Segment } from './entry.ts';

type Group = Map<string, Group | 'text'>;

/** Which of some keys are text and which are groups. */
export class Shape {
  readonly #root: Group = new Map();

  constructor(keys: Iterable<readonly Segment[]>) {
    for (const segments of keys) this.add(segments);
  }

  add(segments: readonly Segment[]): void {
    let group = this.#root;
    for (const segment of segments.slice(0, -1)) {
      let inner = group.get(String(segment));
      if (inner === undefined || inner === 'text') group.set(String(segment), (inner = new Map()));
      group = inner;
    }
    group.set(String(segments.at(-1)), 'text');
  }

  /** The key that is text here where `segments` needs a group, or a group where it needs text. */
  overlaps(segments: readonly Segment[]): string | undefined {
    let group = this.#root;
    for (const [depth, segment] of segments.entries()) {
      const inner = group.get(String(segment));
      const isLast = depth === segments.length - 1;
      if (inner === undefined) return undefined;
      if (inner === 'text') return isLast ? undefined : segments.slice(0, depth + 1).join('.');
      group = inner;
    }
    return segments.join('.');
  }
}
