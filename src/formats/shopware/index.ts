import type { Entry } from '../../model/entry.ts';
import type { Format, FormatContext } from '../format.ts';
import { attributeOf, childrenOf, type XmlElement, type XmlNode } from '../xml/nodes.ts';
import { parseXml } from '../xml/parse.ts';
import { type Slot, slotsOf } from './slots.ts';

/** What Shopware's schemas give as the default of `lang`. */
const DEFAULT_LANG = 'en-gb';

// All locales of a set share one file, and are read one after the other.
let latest: { text: string; slots: Slot[] } | undefined;

export const shopware: Format = {
  parse(text, context) {
    if (latest?.text !== text) latest = { text, slots: slotsOf(parseXml(text)) };
    const entries = latest.slots.flatMap((slot) =>
      translationsIn(slot, context).map((element) => entryOf(slot, element)),
    );
    return { entries: entries.sort((a, b) => a.offset - b.offset) };
  },
};

function translationsIn({ owner, name }: Slot, { locale, reference }: FormatContext): XmlElement[] {
  const lang = locale.toLowerCase();
  const peers = childrenOf(owner, name);
  const marked = peers.filter((peer) => attributeOf(peer, 'lang')?.toLowerCase() === lang);
  // Beside `lang="de-DE"`, an element without `lang` is no second German text, even when German is the base.
  if (!reference || (marked.length > 0 && lang !== DEFAULT_LANG)) return marked;
  return [...marked, ...peers.filter((peer) => attributeOf(peer, 'lang') === undefined)];
}

function entryOf({ parents, name }: Slot, element: XmlElement): Entry {
  return {
    key: `${parents.join('.')}.${name}`,
    value: allText(element).trim(),
    offset: element.start,
    valueOffset: element.contentStart,
    valueEnd: element.contentEnd,
    parents,
    name,
  };
}

/** The parser's nesting limit bounds the recursion. */
function allText(node: XmlNode): string {
  if (node.kind === 'element') return node.children.map(allText).join('');
  return node.kind === 'comment' ? '' : node.value;
}
