import { groupBy } from '../../model/collections.ts';
import type { Entry } from '../../model/entry.ts';
import { editEach, NO_SUCH_KEY } from '../declining.ts';
import type { EditContext, Format, FormatContext } from '../format.ts';
import { insertBeside, removeSpans } from '../spans.ts';
import { XmlWriter } from '../xml/edit.ts';
import { attributeOf, childrenOf, type XmlElement, type XmlNode } from '../xml/nodes.ts';
import { parseXml } from '../xml/parse.ts';
import { type Slot, slotsOf } from './slots.ts';

/** What Shopware's schemas give as the default of `lang`. */
const DEFAULT_LANG = 'en-gb';

// All locales of a set share one file, and are read one after the other.
let latest: { text: string; root: XmlElement; slots: Slot[] } | undefined;

function read(text: string) {
  if (latest?.text === text) return latest;
  const root = parseXml(text);
  return (latest = { text, root, slots: slotsOf(root) });
}

export const shopware: Format = {
  parse(text, context) {
    const entries = read(text).slots.flatMap((slot) =>
      translationsIn(slot, context).map((element) => entryOf(slot, element)),
    );
    return { entries: entries.sort((a, b) => a.offset - b.offset) };
  },

  set(text, changes, context) {
    const { writer, slots, objection } = open(text, context);
    return editEach(changes, context, ({ key, value }) => {
      const slot = slots.get(key);
      const element =
        slot &&
        translationsIn(slot, context)
          .toSorted((a, b) => a.start - b.start)
          .at(-1);
      if (!element) return NO_SUCH_KEY;
      return objection(value) ?? writer.setContent(element, writer.content(value, element));
    });
  },

  insert(text, changes, context) {
    const { writer, slots, objection } = open(text, context);
    return editEach(changes, context, ({ key, value }) => {
      const slot = slots.get(key);
      if (!slot) return 'The file has no element that this key could belong to.';
      const neighbour = childrenOf(slot.owner, slot.name).at(-1);
      const lang =
        context.reference && context.locale.toLowerCase() === DEFAULT_LANG
          ? ''
          : ` ${writer.attribute('lang', context.locale)}`;
      const lines = [`<${slot.name}${lang}>${writer.content(value, neighbour)}</${slot.name}>`];
      return (
        objection(value) ??
        (neighbour
          ? insertBeside(text, { neighbour, side: 'after' }, lines)
          : writer.append(slot.owner, lines))
      );
    });
  },

  remove(text, changes, context) {
    const keys = new Set(changes.map(({ key }) => key));
    const doomed = read(text).slots.filter((slot) => keys.has(slot.key));
    return removeSpans(
      text,
      doomed.flatMap((slot) => translationsIn(slot, context)),
    );
  },

  create: (_, model) => model,
};

function open(text: string, context: EditContext) {
  const { root, slots } = read(text);
  const writer = new XmlWriter(text, root, context);
  const objection = (value: string) =>
    value === value.trim() ? writer.objection(value) : 'Shopware drops the white space around a value.';
  return { writer, objection, slots: new Map(slots.map((slot) => [slot.key, slot])) };
}

function translationsIn(slot: Slot, { locale, reference }: FormatContext): XmlElement[] {
  const lang = locale.toLowerCase();
  const peers = (slot.byLang ??= groupBy(childrenOf(slot.owner, slot.name), (peer) =>
    attributeOf(peer, 'lang')?.toLowerCase(),
  ));
  const marked = peers.get(lang) ?? [];
  // Beside `lang="de-DE"`, an element without `lang` is no second German text, even when German is the base.
  if (!reference || (marked.length > 0 && lang !== DEFAULT_LANG)) return marked;
  return [...marked, ...(peers.get(undefined) ?? [])];
}

function entryOf(slot: Slot, element: XmlElement): Entry {
  return {
    key: slot.key,
    value: allText(element).trim(),
    offset: element.start,
    valueOffset: element.contentStart,
    valueEnd: element.contentEnd,
    parents: slot.parents,
    name: slot.name,
  };
}

/** The parser's nesting limit bounds the recursion. */
function allText(node: XmlNode): string {
  if (node.kind === 'element') return node.children.map(allText).join('');
  return node.kind === 'comment' ? '' : node.value;
}
