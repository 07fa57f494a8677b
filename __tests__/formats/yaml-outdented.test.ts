import { yaml } from '../../src/formats/yaml/index.ts';
import { change, edit, formatContext } from '../support/editing.ts';

const valuesOf = (text) =>
  Object.fromEntries(yaml.parse(text, formatContext()).entries.map(({ key, value }) => [key, value]));

const OUTDENTED = `page:\n  a: "one\n  two \\" x: y" # note\n  b: 'it''s\n    long.\n\n'\n  c: plain\n`;

test('reads quoted texts whose next lines are not indented, as Ruby does', () => {
  expect(valuesOf(OUTDENTED)).toEqual({
    'page.a': 'one two " x: y',
    'page.b': "it's long.\n",
    'page.c': 'plain',
  });
});

test('edits beside and in such a text', () => {
  const { text } = edit(yaml, OUTDENTED, [change.set('page.a', 'new'), change.remove('page.b')]);
  expect(text).toBe('page:\n  a: "new" # note\n  c: plain\n');
});

test('still reports a quote that is left open', () => {
  expect(() => valuesOf('a: "one\nb: "two"\n')).toThrow('Missing closing');
});
