import { type Entry, segmentsOf, textOf } from '../model/entry.ts';
import { count } from '../model/wording.ts';

/** What the copies lack, found by reading them back. */
export function lossesOf(entries: Entry[], copies: Map<string, Entry>): string[] {
  const lost = (noun: [string, string?], isLost: (entry: Entry, copy: Entry) => boolean): string[] => {
    const { length } = entries.filter((entry) => {
      const copy = copies.get(entry.key);
      return copy !== undefined && isLost(entry, copy);
    });
    return length > 0 ? [count(length, ...noun)] : [];
  };
  const unfinished = entries.filter((entry) => entry.value !== '' && textOf(entry) === '');
  const inList = (entry: Entry) => segmentsOf(entry).some((segment) => typeof segment === 'number');
  return [
    ...lost(['comment'], (entry, copy) => entry.comment !== undefined && copy.comment === undefined),
    ...(unfinished.length > 0 ? [count(unfinished.length, 'unfinished translation')] : []),
    ...lost(
      ['number or boolean (now text)', 'numbers or booleans (now text)'],
      (entry) => entry.opaque === true,
    ),
    ...lost(
      ['list item (now a key)', 'list items (now keys)'],
      (entry, copy) => inList(entry) && !inList(copy),
    ),
    ...lost(
      ['plural form (now a key)', 'plural forms (now keys)'],
      (entry, copy) => entry.form !== copy.form,
    ),
    ...lost(
      ['value with inline elements (now text)', 'values with inline elements (now text)'],
      (entry, copy) => entry.inline === true && !copy.inline,
    ),
  ];
}
