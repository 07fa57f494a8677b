import { planOrphans, planStructure } from '../../src/fixes/plans.ts';
import { brief, checkFiles, newFindings, reviewFiles } from '../support/findings.ts';
import { makeFolder, readFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { describeInFullSuite } from '../support/programs.ts';
import { filesAfter } from '../support/rewriting.ts';
import { startServices } from '../support/services.ts';

const inLocales = (modules) =>
  Object.fromEntries(Object.entries(modules).map(([name, text]) => [`locales/${name}.ts`, text]));
const faultsIn = async (files) =>
  (await checkFiles(files)).findings.map((finding) => brief(finding).replace(/ \S+:\d+:\d+/, ''));
const noticesOf = async (files) => (await checkFiles(files)).notices.map(({ message }) => message).join('\n');

describe('code among the texts', () => {
  const whole = "export default { a: 'A', cart: { b: 'B', c: 'C' } };";

  test.each([
    ['a spread of the base', "import en from './en';\nexport default { ...en, a: 'Ä' };"],
    ['a spread in a group', "export default { a: 'Ä', cart: { ...more, b: 'Ö' } };"],
    ['a later spread', "export default { cart: { b: 'Ö' }, ...more };"],
    ['an imported group', "import cart from './cart';\nexport default { a: 'Ä', cart };"],
    ['a computed key', "export default { a: 'Ä', [name]: more };"],
    ['a call that may merge', "export default merge({}, en, { cart: { b: 'Ö' } });"],
    ['a later statement', "const de = { a: 'Ä' };\nde.cart = more;\nexport default de;"],
  ])('%s causes no gap, orphan or edit, in a translation or in the base', async (_, text) => {
    for (const files of [inLocales({ en: whole, de: text }), inLocales({ en: text, de: whole })]) {
      expect(await faultsIn(files)).toEqual([]);
      expect(await filesAfter(files, (set) => [...planStructure(set), ...planOrphans(set)])).toEqual(files);
    }
  });

  test('a group that follows a spread replaces it, and so has gaps', async () => {
    const de = "export default { ...en, cart: { b: 'Ö' } };";
    expect(await faultsIn(inLocales({ en: whole, de }))).toEqual(['STRUCTURE de cart.c']);
  });

  test('a setting or function of some locales is a warning, and no fix touches it', async () => {
    const files = inLocales({
      en: "export default { a: 'A', sum: (n) => n };",
      ar: "export default { a: 'ا', rtl: true };",
    });
    expect((await faultsIn(files)).sort()).toEqual(['ORPHAN ar rtl (warning)', 'STRUCTURE ar sum (warning)']);
    expect(await filesAfter(files, (set) => [...planStructure(set), ...planOrphans(set)])).toEqual(files);
  });

  describe('a locale in several modules', () => {
    const split = (index) =>
      inLocales({
        'en/index': index,
        'en/menu': "export default { open: 'Open', hi: 'Hi {name}' };",
        'en/page': "export default { title: 'For {name}' };",
        'de/index': index,
        'de/menu': "export default { open: 'Öffnen' };",
        'de/page': "export default { title: 'Für {name}', hi: 'Hallo {nme}' };",
      });
    const imports = "import menu from './menu';\nimport page from './page.js';\n";
    const spread = split(`${imports}export default { ...menu, ...page };`);

    test('may have a key in any that are spread together', async () => {
      expect(await faultsIn(spread)).toEqual(['PLACEHOLDER de hi']);
    });

    test('must have it in the same one where they are groups', async () => {
      const files = split(`${imports}export default { menu, page };`);
      expect((await faultsIn(files)).sort()).toEqual(['ORPHAN de hi', 'STRUCTURE de hi']);
    });

    test('is blamed only for what a change breaks', async () => {
      const changes = inLocales({ 'en/page': "export default { title: 'For {name}', more: 'More' };" });
      expect(newFindings(await reviewFiles(spread, changes))).toEqual([
        'STRUCTURE de more locales/en/page.ts:1:39',
      ]);
    });
  });

  test("a locale with one of the base's exports has its name in the keys", async () => {
    const en = "export const cart = { a: 'A' };\nexport const menu = { b: 'B' };";
    expect(await faultsIn(inLocales({ en, de: "export const cart = { a: 'Ä' };" }))).toEqual([
      'STRUCTURE de menu.b',
    ]);
  });

  test('a helper beside the base needs no counterpart', async () => {
    const files = inLocales({
      'en/app': whole,
      'de/app': whole,
      'en/plural': 'export const pick = (n) => n > 1;',
    });
    expect(await faultsIn(files)).toEqual([]);
  });
});

test.each([
  ['vue-i18n', 'vue-i18n', 'Mail {name}', 'Mail an a@example.com, {name}', 'MESSAGE_SYNTAX de a'],
  ['i18next', 'i18next', 'Hi {{name}}', 'Hallo {{nme}}', 'PLACEHOLDER de a'],
  ['ICU', 'react-intl', '{n, plural, one {#} other {#s}}', '{n, plural, one {#}', 'MESSAGE_SYNTAX de a'],
])('the messages of %s are checked in modules', async (_, dependency, source, text, fault) => {
  const files = inLocales({ en: `export default { a: '${source}' }`, de: `export default { a: '${text}' }` });
  expect(await faultsIn({ ...files, 'package.json': { dependencies: { [dependency]: '^11' } } })).toEqual([
    fault,
  ]);
});

describe('discovery', () => {
  const pair = { 'app/i18n/en.json': { a: 'A' }, 'app/i18n/de.json': { a: 'Ä' } };

  test.each([
    [
      'programs',
      { 'languages/cs.js': "export default { a: 'C#' }", 'languages/sv.js': "export default { b: 'V' }" },
      'found no exported texts',
    ],
    [
      'scripts',
      { 'lang/en.js': "add('en', { a: 'A' })", 'lang/de.js': "add('de', {})" },
      'found no exported texts',
    ],
    [
      'modules made from catalogs',
      { 'app/i18n/en.js': "export default { a: 'A' }", 'app/i18n/de.js': 'export default {}' },
      'seem to be made from',
    ],
  ])('names %s, and does not check them', async (_, files, reason) => {
    expect(await faultsIn({ ...pair, ...files })).toEqual([]);
    expect(await noticesOf({ ...pair, ...files })).toMatch(
      new RegExp(`${reason}.*%locale%\\.js \\(2 files\\)`),
    );
  });
});

describeInFullSuite('the command line', () => {
  const en =
    'export const en = {\n    cart: {\n        item_one: "{{count}} item",\n        item_other: "{{count}} items",\n    },\n    hi: "Hi",\n    sum: (n: number) => n,\n};\n';
  const pl = 'export const pl = {\n    hi: "Cześć", // informal\n    sum: (n: number) => n,\n};\n';
  const project = () =>
    makeFolder({ ...inLocales({ en, pl }), 'package.json': { dependencies: { i18next: '^23' } } });
  const textIn = (folder, path) => String(readFolder(folder)[path]);

  test('translates the forms that a language needs, and only inserts', async () => {
    const folder = project();
    const { flags } = await startServices();
    expect((await runCli(folder, ['translate', '--service=deepl', ...flags])).code).toBe(0);
    const text = textIn(folder, 'locales/pl.ts');
    expect(
      text.replace(/ {4}cart: \{\n(?: {8}item_\w+: "\[pl\] \{\{count\}\} items?",\n){4} {4}\},\n/, ''),
    ).toBe(pl);
    expect((await runCli(folder, ['validate'])).code).toBe(0);
  });

  test('migrates to modules', async () => {
    const folder = makeFolder({
      'locales/en.json': { a: { b: "It's" } },
      'locales/de.json': { a: { b: 'B' } },
    });
    await runCli(folder, ['migrate', '--output=js']);
    expect(textIn(folder, 'locales/en.js')).toBe('export default {\n  a: {\n    b: "It\'s",\n  },\n};\n');
  });
});
