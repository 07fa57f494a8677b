import { readJson } from '../formats/json/read.ts';
import { groupBy } from '../model/collections.ts';
import { type Entry, joinId } from '../model/entry.ts';
import { ParseError } from '../model/errors.ts';
import type { Exchange } from './exchange.ts';
import { readText } from './reading.ts';

const OWN_FIELDS = ['id', 'group', 'key'];

/** As in PHPUnuhi, Indonesian takes the field `id`, and `group` and `key` then tell the row. */
export const json: Exchange = {
  write({ locales, rows }) {
    const items = rows.map(({ id, group, key, cells }) => ({
      id,
      group,
      key,
      ...Object.fromEntries(locales.map((name) => [name, cells.get(name)?.text ?? ''])),
    }));
    return [{ suffix: '.json', text: `${JSON.stringify(items, null, 2)}\n` }];
  },

  read: (bytes, present) =>
    readText(bytes, (source) => {
      const { entries } = readJson(source.text);
      const stray = entries.find(({ parents }) => parents?.length !== 1 || typeof parents[0] !== 'number');
      if (stray)
        throw new ParseError(
          'The file must be a list of objects, each with an id and a text for each locale.',
          stray.offset,
        );
      const ids = new Set(present.rows.map(({ id }) => id));
      const cells = [...groupBy(entries, ({ parents }) => parents?.[0]).values()].flatMap((fields) => {
        const [written, group = '', key] = OWN_FIELDS.map(
          (name) => fields.find((field) => field.name === name)?.value,
        );
        const spellings = [key === undefined ? undefined : joinId(group, key), written];
        const id =
          spellings.find((one) => one !== undefined && ids.has(one)) ??
          spellings.find((one) => one !== undefined);
        if (id === undefined)
          throw new ParseError(
            'This object has neither an id nor a key. Give it one.',
            fields[0]?.offset ?? 0,
          );
        const isText = ({ name, value }: Entry) =>
          !OWN_FIELDS.includes(String(name)) ||
          (name === 'id' && value !== id && present.locales.includes('id'));
        return fields.filter(isText).map(({ name, value, offset }) => ({
          id,
          locale: String(name),
          value,
          line: source.placeAt(offset).line,
        }));
      });
      return { cells };
    }),
};
