import { getOrCreate } from './collections.ts';
import { type Entry, isBlank, textOf } from './entry.ts';
import { ModelMatcher } from './model-matcher.ts';

/** The keys of a set, numbered once for all its locales. */
export class KeyTable {
  /** The first entry that was seen with each key. */
  readonly models: Entry[] = [];
  readonly #slots = new Map<string, number>();

  slotOf(key: string): number | undefined {
    return this.#slots.get(key);
  }

  add(entry: Entry): number {
    const known = this.#slots.get(entry.key);
    if (known !== undefined) return known;
    const slot = this.models.length;
    this.models.push(entry);
    this.#slots.set(entry.key, slot);
    return slot;
  }
}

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
  readonly #textsApart: string[] = [];
  readonly #objects = new Map<number, Entry>();
  readonly #blankSlots = new Set<number>();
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
      model !== entry &&
      (guess !== -1 || this.#matcher.hasSameSegments(entry, model)) &&
      this.#matcher.hasSameDetails(entry, model);
    this.#latestSlot = slot;

    this.#positions = withRoom(this.#positions, slot + 1);
    const known = (this.#positions[slot] ?? 0) - 1;
    const earlier = known === -1 ? undefined : this.#at(known);
    const position = earlier ? known : this.#size++;
    this.#positions[slot] = position + 1;
    if (!isPlain || earlier) this.#objects.set(position, entry);

    if (isBlank(entry)) this.#blankSlots.add(slot);
    else if (earlier) this.#blankSlots.delete(slot);

    const margin = marginOf(entry, this.#source, isVerbatim);
    if (margin === APART) this.#textsApart[position] = textOf(entry);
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

  /** This and the next two take a key by its slot in the table. */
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

  /** The entries that have a `native` of their own, which they share with no other locale. */
  withNative(): Entry[] {
    return [...this.#objects.values()].filter(({ native }) => native !== undefined);
  }

  /** The entries whose slots pass the test. */
  where(test: (slot: number) => boolean): Entry[] {
    const found: Entry[] = [];
    for (let position = 0; position < this.#size; position++) {
      if (test(this.#cell(position, SLOT))) found.push(this.#at(position));
    }
    return found;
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
    if (margin === APART) return this.#textsApart[position] ?? '';
    return this.#source.slice(
      this.#cell(position, VALUE_OFFSET) + margin,
      this.#cell(position, VALUE_END) - margin,
    );
  }

  #at(position: number): Entry {
    return getOrCreate(this.#objects, position, () => ({
      ...this.#model(position),
      value: this.#text(position),
      shown: undefined,
      offset: this.#cell(position, OFFSET),
      valueOffset: this.#cell(position, VALUE_OFFSET),
      valueEnd: this.#cell(position, VALUE_END),
    }));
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
