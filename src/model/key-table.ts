import { getOrCreate } from './collections.ts';
import type { Entry } from './entry.ts';
import type { ModelMatcher } from './model-matcher.ts';

/** Each is compared with every entry of its key that differs from the model. */
const MOST_VARIANTS = 3;

/** The keys of a set, numbered once for all its locales. It grows only while they are read. */
export class KeyTable {
  #models: Entry[] = [];
  #slots = new Map<string, number>();
  /** By slot: entries that differ from the model in a detail, as a translated unit does from its source. */
  readonly #variants = new Map<number, Entry[]>();

  /** The first entry that was seen with each key. */
  get models(): readonly Entry[] {
    return this.#models;
  }

  slotOf(key: string): number | undefined {
    return this.#slots.get(key);
  }

  add(entry: Entry): number {
    const known = this.#slots.get(entry.key);
    if (known !== undefined) return known;
    const slot = this.#models.length;
    this.#models.push(entry);
    this.#slots.set(entry.key, slot);
    return slot;
  }

  /** An earlier entry that can stand for this one as a model does. Without one, this one may serve later locales. */
  variantFor(entry: Entry, slot: number, matcher: ModelMatcher): Entry | undefined {
    const variants = getOrCreate(this.#variants, slot, () => []);
    for (const variant of variants)
      if (matcher.hasSameDetails(entry, variant) && matcher.hasSameSegments(entry, variant)) return variant;
    if (variants.length < MOST_VARIANTS) variants.push(entry);
    return undefined;
  }

  /** A table with the same numbers, to which another snapshot's files can add keys without changing this one. */
  copy(): KeyTable {
    const copy = new KeyTable();
    copy.#models = [...this.#models];
    copy.#slots = new Map(this.#slots);
    return copy;
  }
}
