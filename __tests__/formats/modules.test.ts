import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { js } from '../../src/formats/js/index.ts';
import { NeedsRunningError } from '../../src/model/errors.ts';
import { SourceText } from '../../src/model/place.ts';
import { change, edit, formatContext } from '../support/editing.ts';
import { makeFolder } from '../support/folders.ts';
import { runNode } from '../support/process.ts';
import { testInFullSuite } from '../support/programs.ts';

const read = (text, path = 'de.ts') => js.parse(text, formatContext({ path }));
const textsOf = (text, path) =>
  Object.fromEntries(
    read(text, path).entries.flatMap(({ key, value, opaque }) => (opaque ? [] : [[key, value]])),
  );
const edited = (text, ...changes) => edit(js, text, changes, { path: 'de.ts' });

const TEXTS = String.raw`{
  plain: 'It\'s "so"', "a.b": "\x41\u00e9\u{1F600}\0\v\q", 0x10: 'hex', 1e3: 'power', ['in' + 'brackets']: 'known',
  sum: 'a' + ("b" + ${'`c`'}), continued: 'one\
two', template: ${'`$ \\${no} \\` line\r\nline`'}, ['__proto__']: 'own', größe: 'Größe',
  twice: { lost: 'x' }, twice: { kept: 'y' }, list: ['a', { b: 'c' }],
}`;
const SHAPES = [
  ['a default export', 'de.mjs', `export default ${TEXTS};`],
  ['a constant exported later', 'de.mjs', `const texts = ${TEXTS};\nexport { texts as default };`],
  ['one named export', 'de.mjs', `export const messages = Object.freeze(${TEXTS});`, 'messages'],
  ["the export with the locale's name", 'de.mjs', `export const rtl = false, de = ${TEXTS};`, 'de'],
  ['several named exports', 'de.mjs', `export const cart = ${TEXTS};\nexport const hi = 'Hallo';`, ''],
  ['module.exports', 'de.cjs', `'use strict';\nmodule.exports = ${TEXTS};`],
  [
    "a compiler's CommonJS",
    'de.cjs',
    `exports.default = void 0;\nvar a = (exports.default = ${TEXTS});\nmodule.exports = exports.default;`,
  ],
  ['types', 'de.mts', `type T = object;\nconst a: T = ${TEXTS} as const satisfies T;\nexport default a;`],
  ['a constant that is spread', 'de.mjs', `const own = ${TEXTS};\nexport default { ...own };`],
  ['a function', 'de.mjs', `export default async () => { return await Promise.resolve(${TEXTS}); };`],
];

describe('reading', () => {
  test.each(SHAPES)('finds the texts of %s', (_, path, text, exportName = 'default') => {
    expect(textsOf(text, path)[exportName === '' ? 'cart.sum' : 'sum']).toBe('abc');
  });

  testInFullSuite("agrees with Node's import, before and after an edit", async () => {
    const awkward = '\'"`\\ ${a}\r\n\u2028\0\ud800 😀';
    const modules = SHAPES.flatMap(([, path, text, exportName = 'default']) => {
      const parents = exportName === '' ? ['cart'] : [];
      const changes = [
        change.set([...parents, 'template'].join('.'), awkward),
        change.insert([...parents, 'new group', '__proto__'], awkward),
        change.remove([...parents, 'sum'].join('.')),
      ];
      const after = edit(js, text, changes, { path });
      expect(after.refused).toEqual({});
      return [text, after.text].map((one) => ({ path, text: one, exportName }));
    });
    const folder = makeFolder(
      Object.fromEntries(modules.map(({ path, text }, at) => [`${at}/${path}`, text])),
    );
    const wanted = modules.map(({ path, exportName }, at) => [
      pathToFileURL(join(folder, `${at}`, path)),
      exportName,
    ]);
    const script = `const flat = (value, key) => typeof value === 'string' ? [[key.slice(1), value]]
        : Object.entries(value).flatMap(([name, inner]) => flat(inner, key + '.' + name));
      const all = [];
      for (const [url, name] of ${JSON.stringify(wanted)}) {
        const value = name === '' ? await import(url) : (await import(url))[name];
        all.push(Object.fromEntries(flat(typeof value === 'function' ? await value() : value, '')));
      }
      console.log(JSON.stringify(all));`;
    const { stdout } = await runNode(['--input-type=module', '--eval', script], { cwd: folder });
    expect(modules.map(({ text, path }) => textsOf(text, path))).toEqual(JSON.parse(stdout));
  });

  test.each([
    ['a missing comma', "export default {\n  a: 'A'\n  b: 'B',\n};", 3, 'Add the comma'],
    ['a string that is not closed', "export default {\n  a: 'A,\n};", 2, 'End it with its quote'],
    ['a fault outside the object', 'export default {};\nconst = 1;', 2, 'Check the brackets'],
    ['a merge conflict', "export default {\n<<<<<<< ours\n  a: 'A',\n};", 2, 'merge conflict'],
    ["Qt's XML", '<?xml version="1.0"?>\n<TS/>', 1, 'Qt'],
  ])('names the line and the remedy of %s', (_, text, line, remedy) => {
    const isOnLine = { asymmetricMatch: (offset) => new SourceText('', text).placeAt(offset).line === line };
    expect(() => read(text)).toThrow(
      expect.objectContaining({ message: expect.stringContaining(remedy), offset: isOnLine }),
    );
  });

  test.each([
    ['a re-export', "export { default } from './en';"],
    ['a circle of variables', 'var a = b, b = a;\nexport default a;'],
    ['a script', "window.texts = { a: 'A' };"],
    ["a function's parameter", "const a = { b: 'B' };\nexport default (a) => a;"],
  ])('does not guess at %s', (_, text) => expect(() => read(text)).toThrow(NeedsRunningError));

  test('reads an object once, however many exports share it', () => {
    expect(textsOf("const x = { k: 'K' };\nexport const a = x, b = x;")).toEqual({ 'a.k': 'K' });
  });

  testInFullSuite('gives up on types that would take for ever', () => {
    const text = `export default { a: ${'<T>('.repeat(60)}1${')'.repeat(60)} };`;
    expect(() => read(text)).toThrow('too tangled');
  });
});

describe('editing', () => {
  test.each([
    ['bare keys', "{ a: 'A' }", 'b', 'B', "{ a: 'A', b: 'B' }"],
    ['quoted keys and double quotes', '{ "a": "A" }', 'b', 'B', '{ "a": "A", "b": "B" }'],
    ['a key that needs quotes', '{ a: "A" }', 'b-c', 'B', '{ a: "A", "b-c": "B" }'],
    ['other quotes around an apostrophe', "{ a: 'A' }", 'b', "l'eau", `{ a: 'A', b: "l'eau" }`],
    ['backslashes where the file has them', "{ a: 'l\\'a' }", 'b', "l'eau", "{ a: 'l\\'a', b: 'l\\'eau' }"],
    ['the end of a group with a spread', "{ a: 'A', ...x }", 'b', 'B', "{ a: 'A', ...x, b: 'B' }"],
  ])('a new key takes %s', (_, before, key, value, after) => {
    const { text } = edited(`export default ${before}`, change.insert(key, value, { after: 'a' }));
    expect(text).toBe(`export default ${after}`);
  });

  test.each([
    [
      'a group that would replace that of a spread',
      'export default { ...en }',
      change.insert(['a', 'b'], 'B'),
    ],
    ['a new name for a variable', 'export default { cart }', change.rename('cart', 'basket')],
    ['a text in place of a function', 'export default { a() {} }', change.set('a', 'A')],
    ['a new export', "export const a = 'A', b = 'B'", change.insert('c', 'C')],
    ['the removal of an export', "export const a = 'A', b = 'B'", change.remove('a')],
  ])('refuses %s', (_, text, one) => {
    expect(edited(text, one)).toEqual({ text, refused: { [one.key]: expect.any(String) } });
  });

  test('keeps an export that loses its last key', () => {
    const { text } = edited("export const a = {\n  x: 'X',\n}, b = 'B'", change.remove('a.x'));
    expect(text).toBe("export const a = {\n}, b = 'B'");
  });

  test('adds an export to a file that has only a comment', () => {
    expect(edited('// German', change.insert('a', 'A')).text).toBe(
      "// German\nexport default {\n  a: 'A',\n};\n",
    );
  });

  test.each([
    ['a default export', "const en = { a: 'A' }\nexport default en\n", 'export default {}\n'],
    ['CommonJS', "module.exports = { a: 'A' };\n", 'module.exports = {};\n'],
    ["the locale's name", "export const en = { a: 'A' };\n", 'export const ptBR = {};\n'],
  ])('a new file follows %s', (_, model, text) => {
    expect(js.create(formatContext({ path: 'pt-BR.ts', locale: 'pt-BR' }), model)).toBe(text);
  });
});
