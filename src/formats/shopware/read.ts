import { getOrCreate, groupBy } from '../../model/collections.ts';
import type { Entry } from '../../model/entry.ts';
import type { FormatContext } from '../format.ts';
import { listing } from '../listing.ts';
import { attributeOf, childrenOf, type XmlElement, type XmlNode } from '../xml/nodes.ts';
import { parseXml } from '../xml/parse.ts';
import { type Slot, slotsOf } from './slots.ts';

/** What Shopware's schemas give as the default of `lang`. */
export const DEFAULT_LANG = 'en-gb';

/** Elements of one name that follow each other in one owner. */
interface Peers {
  owner: XmlElement;
  name: string;
  slot: Slot | undefined;
}

/** What is kept of an element that may be a translation. */
interface Text extends Pick<XmlElement, 'start' | 'contentStart' | 'contentEnd'> {
  peers: Pick<Peers, 'slot'>;
  /** Absent when it is the content as written. */
  value: string | undefined;
}

interface ShopwareFile {
  source: string;
  slots: Slot[];
  /** By `lang` in lower case, in the file's order. */
  marked: Map<string, Text[]>;
}

// All locales of a set share one file, and are read one after the other.
let latest: ShopwareFile | undefined;

export function readShopware(source: string, context: FormatContext, take?: (entry: Entry) => void): Entry[] {
  const { slots, marked } = latest?.source === source ? latest : (latest = readFile(source));
  // The reference's entries must first be merged with those that have no `lang`.
  const { entries, add } = listing(context.reference ? undefined : take);
  const addText = ({ peers: { slot }, value, start: offset, contentStart, contentEnd }: Text) => {
    if (!slot) return;
    const { key, parents, name } = slot;
    const text = value ?? source.slice(contentStart, contentEnd);
    add({ key, value: text, offset, valueOffset: contentStart, valueEnd: contentEnd, parents, name });
  };
  marked.get(context.locale.toLowerCase())?.forEach(addText);
  if (!context.reference) return entries;
  const filled = new Set(entries.map(({ key }) => key));
  for (const slot of slots.filter(({ key }) => takesUnmarked(context, filled.has(key)))) {
    for (const element of childrenOf(slot.owner, slot.name)) {
      if (langOf(element) === undefined) addText(textOf(element, { slot }, source));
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

function readFile(source: string): ShopwareFile {
  const marked = new Map<string, Text[]>();
  const runs: Peers[] = [];
  const root = parseXml(source, (element, owner) => {
    const lang = langOf(element);
    if (lang === undefined) return false;
    let peers = runs.at(-1);
    if (peers?.owner !== owner || peers.name !== element.name)
      runs.push((peers = { owner, name: element.name, slot: undefined }));
    getOrCreate(marked, lang, () => []).push(textOf(element, peers, source));
    // A name may also identify its owner, and an element with children may own others.
    return element.name !== 'name' && element.children.every(({ kind }) => kind !== 'element');
  });
  const slots = slotsOf(root);
  const byOwner = groupBy(slots, ({ owner }) => owner);
  for (const peers of runs) peers.slot = byOwner.get(peers.owner)?.find(({ name }) => name === peers.name);
  return { source, marked, slots };
}

function textOf(element: XmlElement, peers: Text['peers'], source: string): Text {
  const { start, contentStart, contentEnd } = element;
  const value = allText(element).trim();
  const isAsWritten = value === source.slice(contentStart, contentEnd);
  return { peers, start, contentStart, contentEnd, value: isAsWritten ? undefined : value };
}

/** The parser's nesting limit bounds the recursion. */
function allText(node: XmlNode): string {
  if (node.kind !== 'element') return node.kind === 'comment' ? '' : node.value;
  return node.children.reduce((text, child) => text + allText(child), '');
}
