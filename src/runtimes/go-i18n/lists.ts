import type { Catalog, CatalogSet } from '../../model/catalog.ts';
import type { InsertChange } from '../../model/change.ts';
import { groupBy, remembered } from '../../model/collections.ts';
import { type Entry, type Segment, segmentsOf } from '../../model/entry.ts';
import { insertionAt, topNameOf } from '../records.ts';
import type { Keying, RekeyedFile } from '../rekeyed.ts';
import { DELIMITERS, FORMS, isInList, isText, memberOf, settingOf, TRANSLATION } from './messages.ts';

/** A list of `{id, translation}` by its ids: `cat` for a text, and `cat.one` for a form. */
export const listsById: Keying = {
  read: (stored) => [...groupBy(stored, topNameOf).values()].flatMap(entriesOfItem),
  insertions,
  leftBehind(removed, { stored, entries }) {
    const gone = new Set(removed.map(({ storedKey }) => storedKey));
    const texts = new Set(entries.map(({ storedKey }) => storedKey));
    return [...groupBy(stored.filter(isInList), topNameOf).values()].flatMap((item) => {
      const own = item.filter(({ key }) => texts.has(key));
      const isEmptied = own.length > 0 && own.every(({ key }) => gone.has(key));
      return isEmptied ? item.filter(({ key }) => !gone.has(key)).map(({ key }) => key) : [];
    });
  },
};

function entriesOfItem(item: Entry[]): Entry[] {
  const id = settingOf(item, 'id');
  if (!id || !isInList(id)) return item;
  const delimiters = DELIMITERS.map((name) => settingOf(item, name)?.value ?? '');
  return item.filter(isText).map((entry) => {
    const common = {
      ...entry,
      storedKey: entry.key,
      comment: settingOf(item, 'description')?.value,
      native: delimiters.some((one) => one !== '') ? delimiters : undefined,
    };
    const form = memberOf(entry);
    return form === TRANSLATION
      ? { ...common, key: id.value, parents: [], name: id.value, offset: id.offset }
      : { ...common, key: `${id.value}.${form}`, parents: [id.value], name: form };
  });
}

function insertions(changes: readonly InsertChange[], { text, stored }: RekeyedFile): InsertChange[][] {
  const items = groupBy(stored.filter(isInList), topNameOf);
  const isNewList = stored.length === 0 && !text.trimStart().startsWith('{');
  const wantsList = text.trimStart().startsWith('[') || changes.some(({ origin }) => origin?.storedKey);
  if (items.size === 0 && !(isNewList && wantsList)) return changes.map((change) => [change]);

  const places = new Map([...items].map(([index, item]) => [settingOf(item, 'id')?.value, index]));
  let length = Number([...items.keys()].at(-1) ?? -1) + 1;
  return changes.map(({ segments, value, origin, key }) => {
    const last = String(segments.at(-1));
    const form = segments.length > 1 && FORMS.includes(last) ? last : undefined;
    const id = form ? segments.slice(0, -1).join('.') : key;
    const steps: InsertChange[] = [];
    const index = places.get(id) ?? length++;
    if (!places.has(id)) {
      places.set(id, index);
      steps.push(insertionAt([index, 'id'], id));
      // A message that is renamed keeps its description.
      if (
        origin?.comment &&
        stored.some((one) => one.key === origin.storedKey && one.valueOffset === origin.valueOffset)
      )
        steps.push(insertionAt([index, 'description'], origin.comment));
      const [left, right] = Array.isArray(origin?.native) ? (origin.native as string[]) : [];
      if (left) steps.push(insertionAt([index, 'leftDelim'], left));
      if (right) steps.push(insertionAt([index, 'rightDelim'], right));
    }
    const model = items.get(index)?.find(isText)?.key ?? origin?.storedKey;
    const isWrapped = !form || (model?.includes(TRANSLATION) ?? true);
    const path: Segment[] = [index, ...(isWrapped ? [TRANSLATION] : []), ...(form ? [form] : [])];
    return [...steps, insertionAt(path, value)];
  });
}

/** The id of the list item that an entry stands in, in a set that is keyed by position. */
export function idAt(catalog: Catalog, entry: Entry): string | undefined {
  return isInList(entry) ? catalog.entries.get(`${topNameOf(entry)}.id`)?.value : undefined;
}

const positionsIn = remembered(({ entries }: Catalog) => {
  const ids = entries.values().filter((entry) => entry.name === 'id' && isInList(entry));
  return new Map(ids.map((entry) => [entry.value, topNameOf(entry)]));
});

export function positionOf(id: string | undefined, catalog: Catalog): Segment | undefined {
  return id === undefined ? undefined : positionsIn(catalog).get(id);
}

/** The entries that stand at another position than the base's message of the same id. */
export const displacedIn = remembered((catalogs: CatalogSet['catalogs']) =>
  remembered((reference: Catalog) => {
    const isDisplaced = (catalog: Catalog, entry: Entry) => {
      const position = positionOf(idAt(catalog, entry), reference);
      return position === undefined ? idAt(reference, entry) !== undefined : position !== topNameOf(entry);
    };
    if (positionsIn(reference).size === 0) return new Set<Entry>();
    return new Set(
      catalogs.flatMap((one) => one.entries.values().filter((entry) => isDisplaced(one, entry))),
    );
  }),
);

/** The general form of the base's message with the same id. */
export function sourceById(entry: Entry, catalog: Catalog, reference: Catalog): Entry | undefined {
  const position = positionOf(idAt(catalog, entry), reference);
  if (position === undefined) return undefined;
  const paths = [`${TRANSLATION}.other`, 'other', segmentsOf(entry).slice(1).join('.'), TRANSLATION];
  return paths.map((path) => reference.entries.get(`${position}.${path}`)).find(Boolean);
}
