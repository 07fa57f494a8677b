import type { Entries } from '../model/entries.ts';
import type { Entry } from '../model/entry.ts';
import type { PluralForm } from '../plurals/keyed.ts';

/** The entries of a locale that are plural forms. They are kept by slot, so that none has to become an object. */
export class Forms implements Iterable<[Entry, PluralForm]> {
  readonly #entries: Entries;
  readonly #slots: number[] = [];
  #bySlot: (PluralForm | undefined)[] = [];

  constructor(entries: Entries) {
    this.#entries = entries;
  }

  get size(): number {
    return this.#slots.length;
  }

  get(entry: Entry): PluralForm | undefined {
    const form = this.size === 0 ? undefined : this.at(this.#entries.table.slotOf(entry.key) ?? -1);
    return form && this.#entries.get(entry.key) === entry ? form : undefined;
  }

  at(slot: number): PluralForm | undefined {
    return this.#bySlot[slot];
  }

  set({ key }: Entry, form: PluralForm): void {
    this.setAt(this.#entries.table.slotOf(key) ?? -1, form);
  }

  setAt(slot: number, form: PluralForm): void {
    if (this.size === 0)
      this.#bySlot = new Array<undefined>(this.#entries.table.models.length).fill(undefined);
    if (!this.#bySlot[slot]) this.#slots.push(slot);
    this.#bySlot[slot] = form;
  }

  values(): PluralForm[] {
    return this.#slots.flatMap((slot) => this.at(slot) ?? []);
  }

  *[Symbol.iterator](): Iterator<[Entry, PluralForm]> {
    for (const slot of this.#slots) {
      const [entry, form] = [this.#entries.at(slot), this.at(slot)];
      if (entry && form) yield [entry, form];
    }
  }
}
