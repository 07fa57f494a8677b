import { type Entry, isBlank, textOf } from './entry.ts';
import type { KeyTable } from './key-table.ts';
import { ModelMatcher } from './model-matcher.ts';

/** The numbers of one row. */
const [SLOT, OFFSET, VALUE_OFFSET, VALUE_END, MARGIN, ROW] = [0, 1, 2, 3, 4, 5];
/** The margin of a text that is no part of the file as it is written. */
const APART = -1;
const SLOTS_TO_GUESS = 4;

/**
 * A locale's entries by key, in the file's order. Most differ from the first locale's only in their offsets and
 * in a value that the file holds word for word. Those are rows of numbers, and become objects only when asked
 * for, which a passing check never does.
 */
export class Entries {
  readonly table: KeyTable;
  readonly #source: string;
  readonly #matcher = new ModelMatcher();
  #size = 0;
  #latestSlot = -1;
  /** By position. */
  #rows: Int32Array;
  #textsApart = new Map<number, string>();
  #objects = new Map<number, Entry>();
  /** Where a row takes its details from a variant, and not from the model. */
  #variants: (Entry | undefined)[] = [];
  #blankSlots = new Set<number>();
  /** By slot: the position plus one, or zero. */
  #positions: Int32Array;

  /** `source` is the text that the offsets count in. */
  constructor(table: KeyTable, source = '') {
    const expected = source === '' ? 0 : table.models.length;
    this.table = table;
    this.#source = source;
    this.#rows = new Int32Array(expected * ROW);
    this.#positions = new Int32Array(expected);
  }

  /** Returns the earlier entry of the same key, which this one replaces. `EntryTaker` explains `isVerbatim`. */
  add(entry: Entry, isVerbatim = false): Entry | undefined {
    const { models } = this.table;
    const guess = this.#guessSlot(entry);
    const slot = guess === -1 ? this.table.add(entry) : guess;
    const model = models[slot] as Entry;
    const isPlain =
      (guess !== -1 || this.#matcher.hasSameSegments(entry, model)) &&
      this.#matcher.hasSameDetails(entry, model);
    this.#latestSlot = slot;

    this.#positions = withRoom(this.#positions, slot + 1);
    const known = (this.#positions[slot] ?? 0) - 1;
    const earlier = known === -1 ? undefined : this.#at(known);
    const position = earlier ? known : this.#size++;
    this.#positions[slot] = position + 1;
    if (earlier || entry === model || entry.shown !== undefined) this.#objects.set(position, entry);
    else if (!isPlain) this.#keepDetails(entry, slot, position);

    if (isBlank(entry)) this.#blankSlots.add(slot);
    else if (earlier) this.#blankSlots.delete(slot);

    const margin = marginOf(entry, this.#source, isVerbatim);
    if (margin === APART) this.#textsApart.set(position, textOf(entry));
    this.#rows = withRoom(this.#rows, this.#size * ROW);
    const rows = this.#rows;
    const row = position * ROW;
    rows[row + SLOT] = slot;
    rows[row + OFFSET] = entry.offset;
    rows[row + VALUE_OFFSET] = entry.valueOffset;
    rows[row + VALUE_END] = entry.valueEnd;
    rows[row + MARGIN] = margin;
    return earlier;
  }

  /** The same entries, for a set whose table is a grown copy of theirs. */
  withTable(table: KeyTable): Entries {
    const same = new Entries(table, this.#source);
    same.#size = this.#size;
    same.#rows = this.#rows;
    same.#positions = this.#positions;
    same.#textsApart = this.#textsApart;
    same.#objects = this.#objects;
    same.#variants = this.#variants;
    same.#blankSlots = this.#blankSlots;
    return same;
  }

  get size(): number {
    return this.#size;
  }

  has(key: string): boolean {
    return this.#positionOf(key) !== -1;
  }

  get(key: string): Entry | undefined {
    const position = this.#positionOf(key);
    return position === -1 ? undefined : this.#at(position);
  }

  /** This and the next three take a key by its slot in the table. */
  at(slot: number): Entry | undefined {
    const position = this.#positions[slot] ?? 0;
    return position === 0 ? undefined : this.#at(position - 1);
  }

  hasAt(slot: number): boolean {
    return (this.#positions[slot] ?? 0) !== 0;
  }

  isBlankAt(slot: number): boolean {
    return this.#blankSlots.size > 0 && this.#blankSlots.has(slot);
  }

  textAt(slot: number): string | undefined {
    const position = this.#positions[slot] ?? 0;
    return position === 0 ? undefined : this.#text(position - 1);
  }

  keys(): string[] {
    return Array.from({ length: this.#size }, (_, position) => this.#model(position).key);
  }

  values(): Entry[] {
    return Array.from({ length: this.#size }, (_, position) => this.#at(position));
  }

  blanks(): Entry[] {
    return Array.from(this.#blankSlots, (slot) => this.#at((this.#positions[slot] ?? 0) - 1));
  }

  /** The entries that have a `native` of their own, which may differ from that of the first locale. */
  withNative(): Entry[] {
    const found: Entry[] = [];
    for (let position = 0; position < this.#size; position++) {
      const own = this.#objects.get(position) ?? this.#variants[position];
      if (own?.native !== undefined) found.push(this.#at(position));
    }
    return found;
  }

  /** For each entry, one with the same key and details, and perhaps another locale's text. It makes no objects. */
  lookalikes(): Entry[] {
    return Array.from(
      { length: this.#size },
      (_, position) => this.#objects.get(position) ?? this.#variants[position] ?? this.#model(position),
    );
  }

  /** The entries whose slots pass the test. */
  where(test: (slot: number) => boolean): Entry[] {
    const found: Entry[] = [];
    for (let position = 0; position < this.#size; position++) {
      if (test(this.#cell(position, SLOT))) found.push(this.#at(position));
    }
    return found;
  }

  /** By slot: a byte for each text. `measure` gets it as a range of a longer string, which spares a copy. */
  measureTexts(measure: (within: string, start: number, end: number) => number): Uint8Array {
    const measures = new Uint8Array(this.#positions.length);
    for (let position = 0; position < this.#size; position++) {
      const margin = this.#cell(position, MARGIN);
      const apart = margin === APART ? this.#text(position) : undefined;
      measures[this.#cell(position, SLOT)] =
        apart === undefined
          ? measure(
              this.#source,
              this.#cell(position, VALUE_OFFSET) + margin,
              this.#cell(position, VALUE_END) - margin,
            )
          : measure(apart, 0, apart.length);
    }
    return measures;
  }

  #keepDetails(entry: Entry, slot: number, position: number): void {
    const variant = this.table.variantFor(entry, slot, this.#matcher);
    if (!variant) {
      this.#objects.set(position, entry);
      return;
    }
    // An array with a wide hole would turn into a slow dictionary.
    while (this.#variants.length < position) this.#variants.push(undefined);
    this.#variants[position] = variant;
  }

  /** Locales mostly have their keys in one order, with some left out. A look at the next slots spares a lookup. */
  #guessSlot(entry: Entry): number {
    const { models } = this.table;
    const end = Math.min(this.#latestSlot + 1 + SLOTS_TO_GUESS, models.length);
    for (let slot = this.#latestSlot + 1; slot < end; slot++)
      if (this.#matcher.hasSameSegments(entry, models[slot] as Entry)) return slot;
    return -1;
  }

  #positionOf(key: string): number {
    const slot = this.table.slotOf(key);
    return slot === undefined ? -1 : (this.#positions[slot] ?? 0) - 1;
  }

  #cell(position: number, column: number): number {
    return this.#rows[position * ROW + column] ?? 0;
  }

  #model(position: number): Entry {
    return this.table.models[this.#cell(position, SLOT)] as Entry;
  }

  #text(position: number): string {
    const margin = this.#cell(position, MARGIN);
    if (margin === APART) return this.#textsApart.get(position) ?? '';
    return this.#source.slice(
      this.#cell(position, VALUE_OFFSET) + margin,
      this.#cell(position, VALUE_END) - margin,
    );
  }

  #at(position: number): Entry {
    const known = this.#objects.get(position);
    if (known) return known;
    const entry = {
      ...(this.#variants[position] ?? this.#model(position)),
      value: this.#text(position),
      shown: undefined,
      offset: this.#cell(position, OFFSET),
      valueOffset: this.#cell(position, VALUE_OFFSET),
      valueEnd: this.#cell(position, VALUE_END),
    };
    this.#objects.set(position, entry);
    return entry;
  }
}

function withRoom(numbers: Int32Array, length: number): Int32Array {
  if (length <= numbers.length) return numbers;
  const grown = new Int32Array(Math.max(length, numbers.length * 2));
  grown.set(numbers);
  return grown;
}

/** How many quotes stand on each side of the text in the file. */
function marginOf(entry: Entry, source: string, isVerbatim: boolean): number {
  const { valueOffset, valueEnd } = entry;
  const text = textOf(entry);
  const margin = valueEnd - valueOffset === text.length ? 0 : 1;
  return isVerbatim || source.slice(valueOffset + margin, valueEnd - margin) === text ? margin : APART;
}
