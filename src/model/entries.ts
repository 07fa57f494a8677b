import { type Entry, textOf } from './entry.ts';

/** The keys of a set, numbered once for all its locales. */
export class KeyTable {
  /** The first entry that was seen with each key. */
  readonly models: Entry[] = [];
  readonly #slots = new Map<string, number>();

  slotOf(key: string): number | undefined {
    return this.#slots.get(key);
  }

  add(entry: Entry): number {
    let slot = this.#slots.get(entry.key);
    if (slot === undefined) this.#slots.set(entry.key, (slot = this.models.push(entry) - 1));
    return slot;
  }
}

/**
 * A locale's entries by key, in the file's order. Most differ from the first locale's only in their value and
 * offsets. Those are kept in columns, and become objects only when asked for, which a passing check never does.
 */
export class Entries {
  readonly table: KeyTable;
  /** By position. */
  readonly #slots: Int32Array;
  readonly #offsets: Int32Array;
  readonly #texts: string[] = [];
  readonly #objects = new Map<number, Entry>();
  /** By slot: the position plus one, or zero. */
  #positions: Int32Array;

  /** `onRepeat` gets each entry that replaces an earlier one. */
  constructor(
    table: KeyTable,
    entries: readonly Entry[] = [],
    onRepeat?: (later: Entry, earlier: Entry) => void,
  ) {
    this.table = table;
    this.#slots = new Int32Array(entries.length);
    this.#offsets = new Int32Array(entries.length * 3);
    this.#positions = new Int32Array(table.models.length + entries.length);
    const likeness = new Likeness();
    let slot = -1;
    for (const entry of entries) {
      // Locales mostly have their keys in one order, so the next slot spares a lookup.
      let isPlain = likeness.holds(entry, table.models[++slot]);
      if (!isPlain) isPlain = likeness.holds(entry, table.models[(slot = table.add(entry))]);
      let position = (this.#positions[slot] ?? 0) - 1;
      if (position === -1) position = this.#texts.length;
      else onRepeat?.(entry, this.#at(position));
      if (!isPlain || table.models[slot] === entry || position < this.#texts.length)
        this.#objects.set(position, entry);
      this.#positions[slot] = position + 1;
      this.#slots[position] = slot;
      this.#texts[position] = textOf(entry);
      this.#offsets[position * 3] = entry.offset;
      this.#offsets[position * 3 + 1] = entry.valueOffset;
      this.#offsets[position * 3 + 2] = entry.valueEnd;
    }
    this.#positions = this.#positions.slice(0, table.models.length);
  }

  get size(): number {
    return this.#texts.length;
  }

  has(key: string): boolean {
    return this.#positionOf(key) !== -1;
  }

  get(key: string): Entry | undefined {
    const position = this.#positionOf(key);
    return position === -1 ? undefined : this.#at(position);
  }

  /** The text of a key, given its slot in the table. */
  textAt(slot: number): string | undefined {
    const position = this.#positions[slot] ?? 0;
    return position === 0 ? undefined : this.#texts[position - 1];
  }

  keys(): string[] {
    return this.#texts.map((_, position) => this.table.models[this.#slots[position] ?? 0]?.key ?? '');
  }

  values(): Entry[] {
    return this.#texts.map((_, position) => this.#at(position));
  }

  where(test: (text: string, slot: number) => boolean): Entry[] {
    const found: Entry[] = [];
    for (let position = 0; position < this.#texts.length; position++) {
      if (test(this.#texts[position] ?? '', this.#slots[position] ?? 0)) found.push(this.#at(position));
    }
    return found;
  }

  #positionOf(key: string): number {
    const slot = this.table.slotOf(key);
    return slot === undefined ? -1 : (this.#positions[slot] ?? 0) - 1;
  }

  #at(position: number): Entry {
    let entry = this.#objects.get(position);
    if (!entry) {
      entry = {
        ...(this.table.models[this.#slots[position] ?? 0] as Entry),
        value: this.#texts[position] ?? '',
        shown: undefined,
        offset: this.#offsets[position * 3] ?? 0,
        valueOffset: this.#offsets[position * 3 + 1] ?? 0,
        valueEnd: this.#offsets[position * 3 + 2] ?? 0,
      };
      this.#objects.set(position, entry);
    }
    return entry;
  }
}

/** Tells whether an entry is its model with another value. It remembers the last pair of equal parents. */
class Likeness {
  #parents: Entry['parents'];
  #modelParents: Entry['parents'];

  holds(entry: Entry, model: Entry | undefined): boolean {
    // A nested key is not compared whole, since that would first join its parts.
    if (
      !model ||
      entry.name !== model.name ||
      ((entry.name === undefined || !entry.parents) && entry.key !== model.key)
    )
      return false;
    if (entry.parents !== this.#parents || model.parents !== this.#modelParents) {
      if (!areEqual(entry.parents, model.parents) || entry.key !== model.key) return false;
      [this.#parents, this.#modelParents] = [entry.parents, model.parents];
    }
    return (
      entry.shown === undefined &&
      entry.opaque === model.opaque &&
      entry.comment === model.comment &&
      entry.source === model.source &&
      entry.form === model.form &&
      entry.inline === model.inline &&
      areEqual(entry.native, model.native)
    );
  }
}

/** Compares plain data down to its members' members. A plugin's `native` may be anything, and is then just unequal. */
function areEqual(a: unknown, b: unknown, depth = 2): boolean {
  if (a === b) return true;
  if (depth === 0 || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a))
    return (
      Array.isArray(b) && a.length === b.length && a.every((item, at) => areEqual(item, b[at], depth - 1))
    );
  if (a.constructor !== Object || Object.keys(a).length !== Object.keys(b).length) return false;
  for (const name in a)
    if (!areEqual(a[name as keyof object], b[name as keyof object], depth - 1)) return false;
  return true;
}
