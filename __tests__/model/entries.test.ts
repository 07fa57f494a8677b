import fc from 'fast-check';
import { Entries } from '../../src/model/entries.ts';
import { KeyTable } from '../../src/model/key-table.ts';

/** One locale, read from a text of `key="value"` lines. `written` is a value as the file spells it. */
function read(table, items) {
  let source = '';
  const given = items.map(({ key, value, written = `"${value}"`, ...more }) => {
    const offset = source.length;
    source += `${key}=${written}\n`;
    return { key, value, offset, valueOffset: offset + key.length + 1, valueEnd: source.length - 1, ...more };
  });
  const entries = new Entries(table, source);
  return { entries, given, replaced: given.map((entry) => entries.add(entry)) };
}

/** A locale that is read after another, with which it shares its keys. */
function readSecond(first, second) {
  const table = new KeyTable();
  read(table, first);
  return { table, ...read(table, second) };
}

const itemsOf = (values) => Object.entries(values).map(([key, value]) => ({ key, value }));

test('a table numbers each key once, in the order in which they are met', () => {
  const { table } = readSecond(itemsOf({ a: 'A', b: 'B' }), itemsOf({ c: 'Ce', a: 'Ä' }));
  expect(['a', 'b', 'c', 'd'].map((key) => table.slotOf(key))).toEqual([0, 1, 2, undefined]);
  expect(table.models.map(({ value }) => value)).toEqual(['A', 'B', 'Ce']);
});

test.each([
  ['a quoted value', {}, {}],
  ['a bare value', {}, { written: 'Ä' }],
  ['an escaped value', {}, { written: '"\\u00c4"' }],
  ['a value that is as long as its spelling', {}, { written: 'x' }],
  ['a value that is not the text that counts', {}, { shown: '' }],
  ['a text that counts, where that of the first locale does not', { shown: '' }, {}],
  ['a value that is no text', {}, { opaque: true }],
  ['a text, where the first locale has none', { opaque: true }, {}],
  ['a comment of its own', { comment: 'One' }, { comment: 'Other' }],
  ['no comment, where the first locale has one', { comment: 'One' }, {}],
  ['a source of its own', { source: 'One' }, { source: 'Other' }],
  ['a plural form of its own', { form: 0 }, { form: 1 }],
  ['inline elements of its own', {}, { inline: true }],
  ['a flat key, where the first locale has a group', { parents: ['g'], name: 'a' }, {}],
  [
    'a list index, where the first locale has a name',
    { parents: ['0'], name: 'a' },
    { parents: [0], name: 'a' },
  ],
  ["a format's data with another member", { native: { flags: ['x'] } }, { native: { flags: ['y'] } }],
  ["a format's data with fewer members", { native: { id: 1, note: 'x' } }, { native: { id: 1 } }],
  ["a format's data with a shorter list", { native: ['x', 'y'] }, { native: ['x'] }],
  [
    "a format's data that differs deep down",
    { native: { a: { b: { c: 1 } } } },
    { native: { a: { b: { c: 2 } } } },
  ],
  ["a plugin's data that is no plain object", { native: new Map([[1, 1]]) }, { native: new Map([[1, 2]]) }],
])('an entry comes back as it was given, with %s', (_, first, second) => {
  const { entries, given } = readSecond(
    [{ key: 'g.a', value: 'First', ...first }],
    [{ key: 'g.a', value: 'Ä', ...second }],
  );
  expect(entries.get('g.a')).toEqual(given[0]);
  expect(entries.textAt(0)).toBe(second.shown ?? 'Ä');
});

test('keys of the same name in different groups stay apart', () => {
  const inGroup = (group, value) => ({ key: `${group}.title`, value, parents: [group], name: 'title' });
  const { entries, given } = readSecond([inGroup('a', 'A'), inGroup('b', 'B')], [inGroup('b', 'Be')]);
  expect([entries.has('a.title'), entries.get('b.title')]).toEqual([false, given[0]]);
});

test('an entry is the same object each time, so that it can be the key of a map', () => {
  const { entries } = readSecond(itemsOf({ a: 'A' }), itemsOf({ a: 'Ä' }));
  expect(entries.values()[0]).toBe(entries.get('a'));
  expect(entries.where(() => true)[0]).toBe(entries.get('a'));
});

test('a repeated key keeps its place, takes the later value, and hands back the earlier entry', () => {
  const items = [...itemsOf({ a: 'Alt', b: 'Be' }), { key: 'a', value: 'Neu' }];
  const { entries, given, replaced } = readSecond(itemsOf({ a: 'A', b: 'B' }), items);
  expect(entries.values()).toEqual([given[2], given[1]]);
  expect(replaced).toEqual([undefined, undefined, given[0]]);
});

test.each([
  ['an empty text is blank', [{ value: '' }], true],
  ['white space is blank', [{ value: ' \u00a0' }], true],
  ['a draft that does not count is blank', [{ value: 'Entwurf', shown: '' }], true],
  ['a value that is no text is not blank', [{ value: '', opaque: true }], false],
  ['a blank that a text replaces is gone', [{ value: '' }, { value: 'Ä' }], false],
  ['a blank that replaces a text counts', [{ value: 'Ä' }, { value: '' }], true],
])('%s', (_, statements, isBlank) => {
  const items = statements.map((statement) => ({ key: 'a', ...statement }));
  const { entries, given } = readSecond(itemsOf({ a: 'A' }), items);
  expect([entries.isBlankAt(0), entries.blanks()]).toEqual([isBlank, isBlank ? [given.at(-1)] : []]);
});

test('a locale lacks a key that a later one brings', () => {
  const table = new KeyTable();
  const { entries } = read(table, itemsOf({ a: 'A' }));
  read(table, itemsOf({ a: 'Ä', b: '' }));
  expect([entries.has('b'), entries.hasAt(1), entries.isBlankAt(1)]).toEqual([false, false, false]);
  expect([entries.get('b'), entries.textAt(1)]).toEqual([undefined, undefined]);
});

test('entries without a file, as a database has them, keep their texts', () => {
  const { table } = readSecond(itemsOf({ a: 'A' }), []);
  const entries = new Entries(table);
  entries.add({ key: 'a', value: 'Ä', offset: 0, valueOffset: 0, valueEnd: 0 });
  expect([entries.get('a').value, entries.textAt(0)]).toEqual(['Ä', 'Ä']);
});

test('locales that differ from the first in the same detail each get it back with their own text', () => {
  const table = new KeyTable();
  const locales = ['source', 'final', 'final', 'new', 'final'].map((state, index) =>
    read(table, [{ key: 'a', value: `Text ${index}`, native: { state } }]),
  );
  expect(locales.map(({ entries }) => entries.withNative())).toEqual(locales.map(({ given }) => given));
});

test('a copy of a table keeps its numbers, and grows alone', () => {
  const { table, entries, given } = readSecond(itemsOf({ a: 'A', b: 'B' }), itemsOf({ b: '\n' }));
  const copy = table.copy();
  read(copy, itemsOf({ c: 'Ce', b: 'Be' }));
  expect([table.models.length, table.slotOf('c')]).toEqual([2, undefined]);
  expect([copy.slotOf('b'), copy.slotOf('c')]).toEqual([1, 2]);
  const moved = entries.withTable(copy);
  expect([moved.values(), moved.blanks(), moved.has('c')]).toEqual([given, given, false]);
});

test('any locales, in any order of keys, answer as maps of their entries would', () => {
  const groups = [['g'], ['h'], ['g', 'h'], ['g.h'], undefined];
  const item = fc
    .record({
      parents: fc.constantFrom(...groups),
      name: fc.constantFrom('a', 'b', 'h.a'),
      value: fc.constantFrom('', 'x', '"', 'Text'),
      written: fc.constantFrom(undefined, 'x', '"\\""'),
      comment: fc.constantFrom(undefined, undefined, 'Note'),
    })
    .map((one) => ({ ...one, key: [...(one.parents ?? []), one.name].join('.') }));

  const agreesWithMaps = (locales) => {
    const table = new KeyTable();
    for (const { entries, given } of locales.map((items) => read(table, items))) {
      const map = new Map(given.map((entry) => [entry.key, entry]));
      const keys = table.models.map(({ key }) => key);
      expect(entries.lookalikes().map(({ key, comment }) => [key, comment])).toEqual(
        [...map.values()].map(({ key, comment }) => [key, comment]),
      );
      expect([entries.size, entries.keys(), entries.values()]).toEqual([
        map.size,
        [...map.keys()],
        [...map.values()],
      ]);
      expect(keys.map((_, slot) => entries.textAt(slot))).toEqual(keys.map((key) => map.get(key)?.value));
      expect(entries.where((slot) => slot % 2 === 0)).toEqual(
        [...map.values()].filter(({ key }) => keys.indexOf(key) % 2 === 0),
      );
    }
  };
  fc.assert(fc.property(fc.array(fc.array(item), { maxLength: 4 }), agreesWithMaps), {
    seed: 1,
    numRuns: 300,
  });
});
