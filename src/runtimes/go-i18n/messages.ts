import type { Catalog } from '../../model/catalog.ts';
import { groupBy, remembered } from '../../model/collections.ts';
import { type Entry, type Segment, segmentsOf } from '../../model/entry.ts';
import { PLURAL_CATEGORIES } from '../../plurals/cldr.ts';

export const FORMS: readonly string[] = PLURAL_CATEGORIES;
export const TRANSLATION = 'translation';
export const DELIMITERS = ['leftdelim', 'rightdelim'];
const NOTES = ['id', 'description', 'hash', ...DELIMITERS];

/** go-i18n reads the members of a message in any letter case. */
export function memberOf({ name, key }: Entry): string {
  return String(name ?? key).toLowerCase();
}

export function isText(entry: Entry): boolean {
  return memberOf(entry) === TRANSLATION || FORMS.includes(memberOf(entry));
}

export function isSetting(entry: Entry): boolean {
  return NOTES.includes(memberOf(entry));
}

/** The map or list item that an entry is a member of. The forms under `translation` belong to the map around it. */
function ownerOf({ parents = [] }: Entry): readonly Segment[] {
  return parents.length > 1 && parents.at(-1) === TRANSLATION ? parents.slice(0, -1) : parents;
}

export const mapsIn = remembered(({ entries }: Catalog) =>
  groupBy(entries.values(), (entry) => ownerOf(entry).join('.')),
);

/** An entry and those beside it. None for a text at the top level, which is a message by itself. */
export function membersBeside(entry: Entry, catalog: Catalog): Entry[] {
  return entry.parents?.length ? (mapsIn(catalog).get(ownerOf(entry).join('.')) ?? []) : [];
}

export function settingOf(members: readonly Entry[], member: string): Entry | undefined {
  return members.find((entry) => memberOf(entry) === member);
}

export function isInList(entry: Entry): boolean {
  return typeof segmentsOf(entry)[0] === 'number';
}
