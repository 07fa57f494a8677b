import { groupBy } from '../../model/collections.ts';

/** In a pattern, this stands for any text that is known only at run time. */
export const GAP = '*';

/** Keeps the work bounded. Past it, every pattern is taken to fit. */
const MOST_COMPARISONS = 20_000_000;

const firstLevelOf = (name: string) => name.split('.', 1).join('');
const lastLevelOf = (name: string) => name.slice(name.lastIndexOf('.') + 1);

/** Finds the names that fit a pattern such as `users.*.title`. */
export class PatternIndex {
  readonly #names: readonly string[];
  readonly #byFirstLevel: Map<string, string[]>;
  readonly #byLastLevel: Map<string, string[]>;
  readonly #answers = new Map<string, readonly string[]>();
  #comparisons = 0;

  constructor(names: readonly string[]) {
    this.#names = names;
    this.#byFirstLevel = groupBy(names, firstLevelOf);
    this.#byLastLevel = groupBy(names, lastLevelOf);
  }

  /** Nothing when there are too many patterns to tell. */
  fitting(pattern: string): readonly string[] | undefined {
    if (!this.#answers.has(pattern) && this.#comparisons < MOST_COMPARISONS) {
      const [candidates, pieces] = [this.#candidatesFor(pattern), pattern.split(GAP)];
      this.#comparisons += candidates.length;
      this.#answers.set(
        pattern,
        candidates.filter((name) => fits(name, pieces)),
      );
    }
    return this.#answers.get(pattern);
  }

  #candidatesFor(pattern: string): readonly string[] {
    const [first, last] = [firstLevelOf(pattern), lastLevelOf(pattern)];
    if (!last.includes(GAP)) return this.#byLastLevel.get(last) ?? [];
    return first.includes(GAP) ? this.#names : (this.#byFirstLevel.get(first) ?? []);
  }
}

/** The second argument is a pattern that is split at its gaps. */
export function fits(name: string, [first = '', ...others]: readonly string[]): boolean {
  const last = others.pop();
  if (last === undefined) return name === first;
  if (!name.startsWith(first) || !name.endsWith(last)) return false;
  let at = first.length;
  for (const piece of others) {
    const found = name.indexOf(piece, at);
    if (found === -1) return false;
    at = found + piece.length;
  }
  return at <= name.length - last.length;
}

/** One look-up for each length, however many starts there are. */
export function startsWithAny(starts: ReadonlySet<string>): (text: string) => boolean {
  const lengths = [...new Set(Array.from(starts, ({ length }) => length))];
  return (text) => lengths.some((length) => starts.has(text.slice(0, length)));
}
