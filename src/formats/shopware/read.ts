import { getOrCreate, groupBy } from '../../model/collections.ts';
import type { Entry } from '../../model/entry.ts';
import type { FormatContext } from '../format.ts';
import { entryCollector } from '../entry-collector.ts';
import { allTextOf, attributeOf, childrenOf, type XmlElement } from '../xml/nodes.ts';
import { parseXml } from '../xml/parse.ts';
import { type ShopwareSlot, slotsOf } from './slots.ts';

/** What Shopware's schemas give as the default of `lang`. */
export const DEFAULT_LANG = 'en-gb';

// All locales of a set share one file, and are read one after the other.
let latest: ParsedShopwareFile | undefined;

export function readShopware(source: string, context: FormatContext, take?: (entry: Entry) => void): Entry[] {
  if (latest?.source !== source) latest = new ParsedShopwareFile(source);
  const file = latest;
  // The reference's entries must first be merged with those that have no `lang`.
  const { entries, add } = entryCollector(context.reference ? undefined : take);
  file.visitMarked(context.locale.toLowerCase(), add);
  if (!context.reference) return entries;
  const filled = new Set(entries.map(({ key }) => key));
  for (const slot of file.slots.filter(({ key }) => takesUnmarked(context, filled.has(key)))) {
    for (const element of childrenOf(slot.owner, slot.name)) {
      const { start, contentStart, contentEnd } = element;
      if (langOf(element) === undefined)
        add(entryOf(slot, allTextOf(element).trim(), start, contentStart, contentEnd));
    }
  }
  return entries.sort((a, b) => a.offset - b.offset);
}

export function langOf(element: XmlElement): string | undefined {
  return attributeOf(element, 'lang')?.toLowerCase();
}

/** Beside `lang="de-DE"`, an element without `lang` is no second German text, even when German is the base. */
export function takesUnmarked({ locale, reference }: FormatContext, hasMarked: boolean): boolean {
  return reference && (!hasMarked || locale.toLowerCase() === DEFAULT_LANG);
}

/** Most elements have a `lang`. Those are kept as numbers, and left out of the tree. */
class ParsedShopwareFile {
  readonly source: string;
  readonly slots: ShopwareSlot[];
  /** For each run of like elements in one owner: the slot that they fill, if any. */
  readonly #runs: (ShopwareSlot | undefined)[];
  /** By `lang`, for each element: its run, its start, and the start and end of its content. */
  readonly #marked = new Map<string, number[]>();
  /** By the element's start: the values that are not the content as written. */
  readonly #values = new Map<number, string>();

  constructor(source: string) {
    const runs: { owner: XmlElement; name: string }[] = [];
    const root = parseXml(source, (element, owner) => {
      const lang = langOf(element);
      if (lang === undefined) return false;
      const { name, start, contentStart, contentEnd, children } = element;
      const run = runs.at(-1);
      if (run?.owner !== owner || run.name !== name) runs.push({ owner, name });
      getOrCreate(this.#marked, lang, () => []).push(runs.length - 1, start, contentStart, contentEnd);
      const value = allTextOf(element).trim();
      if (value !== source.slice(contentStart, contentEnd)) this.#values.set(start, value);
      // A name may also identify its owner, and an element with children may own others.
      return name !== 'name' && children.every(({ kind }) => kind !== 'element');
    });
    this.source = source;
    this.slots = slotsOf(root);
    const byOwner = groupBy(this.slots, ({ owner }) => owner);
    this.#runs = runs.map(({ owner, name }) => byOwner.get(owner)?.find((slot) => slot.name === name));
  }

  visitMarked(lang: string, visit: (entry: Entry) => void): void {
    const numbers = this.#marked.get(lang) ?? [];
    for (let at = 0; at < numbers.length; at += 4) {
      const slot = this.#runs[numbers[at] ?? 0];
      const start = numbers[at + 1] ?? 0;
      const from = numbers[at + 2] ?? 0;
      const to = numbers[at + 3] ?? 0;
      if (slot) visit(entryOf(slot, this.#values.get(start) ?? this.source.slice(from, to), start, from, to));
    }
  }
}

function entryOf(
  { key, parents, name }: ShopwareSlot,
  value: string,
  offset: number,
  valueOffset: number,
  valueEnd: number,
): Entry {
  return { key, value, offset, valueOffset, valueEnd, parents, name };
}
