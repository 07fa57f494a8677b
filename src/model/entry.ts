/** One step of a key: a name, or as a number, the index of a list item. */
export type Segment = string | number;

/** One translation as a file states it. Offsets count UTF-16 code units of the decoded text. */
export interface Entry {
  /** The segments, joined by dots. */
  key: string;
  /** The value with the format's escapes undone. */
  value: string;
  /** Where the key is stated. */
  offset: number;
  /** Where the value is written, quotes included. */
  valueOffset: number;
  valueEnd: number;
  /** The groups around the entry. Siblings can share one array. Absent in flat formats. */
  parents?: readonly Segment[];
  /** The last segment. Absent when it is the whole key. */
  name?: Segment;
  /** What counts as the translation, where that is not `value`: nothing for a fuzzy PO entry, say. */
  shown?: string | undefined;
  /** Not text: a number, a boolean or an expression. It counts as present and is never overwritten. */
  opaque?: boolean;
  /** Whether the file marks the translation as one that a person has yet to read. */
  needsReview?: boolean | undefined;
  /** A note for translators. */
  comment?: string | undefined;
  /** The source text, in a format that states it beside the translation. */
  source?: string | undefined;
  /** The index of a gettext plural form, whose key then ends in `[index]`. */
  form?: number | undefined;
  /** Whether the value holds XLIFF inline elements, which it shows as tags. */
  inline?: boolean;
  /** The key that the format gives it, where its runtime has another. Older lockfiles and exchange files hold this. */
  storedKey?: string | undefined;
  /** Whatever else the format needs to write this key into another of its files. */
  native?: unknown;
}

export function segmentsOf(entry: Entry): Segment[] {
  return [...(entry.parents ?? []), entry.name ?? entry.key];
}

export function textOf(entry: Entry): string {
  return entry.shown ?? entry.value;
}

export function isBlank(entry: Entry): boolean {
  return !entry.opaque && isBlankText(textOf(entry));
}

function isBlankText(text: string): boolean {
  const first = text.charCodeAt(0);
  // Most texts start with a visible character, which settles it without a copy.
  return !(first > 0x20 && first < 0xa0) && text.trim() === '';
}

/** The key of a column in a database's row, as PHPUnuhi spells it. */
export function joinId(group: string, key: string): string {
  return group === '' ? key : `group--${group}.${key}`;
}

export function splitId(id: string): { group: string; key: string } {
  const dot = id.startsWith('group--') ? id.indexOf('.') : -1;
  return dot === -1
    ? { group: '', key: id }
    : { group: id.slice('group--'.length, dot), key: id.slice(dot + 1) };
}

/** A key or group that a later one of the same name replaces. */
export interface Overridden {
  key: string;
  /** Where the later one is stated. */
  offset: number;
  earlierOffset: number;
  /** Whether the two hold the same. */
  same: boolean;
  /** Whether the file marks the one at `offset` as no longer in use. */
  isObsolete?: boolean;
}
