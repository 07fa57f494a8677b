import { builtIns } from '../../src/registry.ts';
import { firstConfiguration } from '../../src/review/first-configuration.ts';
import { workingTree } from '../../src/storage/working-tree.ts';
import { checkFiles } from '../support/findings.ts';
import { makeFolder } from '../support/folders.ts';
import { verdictsOn } from '../support/verdicts.ts';

const en = { hi: 'Hi {name}', bye: 'Bye' };
const de = { hi: 'Hallo {name}' };
const module = (texts) => `export default ${JSON.stringify(texts)};\n`;
const sound = { 'locales/en.json': en, 'locales/de.json': en };

test.each([
  ['a base without a suffix', { 'lang/main.json': en, 'lang/main-de.json': de }, 'de'],
  [
    'that beside British English',
    { 'lang/ui.json': en, 'lang/ui_en_GB.json': en, 'lang/ui_de.json': de },
    'de',
  ],
  ['a base in another folder', { 'ui/i18n/en.json': en, 'server/i18n/de.json': de }, 'de'],
  ['an extension of VS Code', { 'package.nls.json': en, 'package.nls.de.json': de }, 'de'],
  [
    'names without a hyphen',
    { 'locales/enUS.ts': module(en), 'locales/enGB.ts': module(en), 'locales/deDE.ts': module(de) },
    'deDE',
  ],
  [
    'types and tests beside modules',
    {
      'locales/en/shop.ts': module(en),
      'locales/en/shop.d.ts': 'declare const a: object;',
      'locales/en/shop.test.ts': module({ sample: 'Text' }),
      'locales/de/shop.ts': module(de),
    },
    'de',
  ],
])('finds the gap in a project with %s, also after init', async (_, files, locale) => {
  const { text } = await firstConfiguration(workingTree(makeFolder(files)), builtIns);
  for (const project of [files, { ...files, 'phpunuhi.xml': text }])
    expect(await verdictsOn(project)).toEqual([`error STRUCTURE ${locale} bye`]);
});

test.each([
  ['a list of the languages', { 'i18n/lang.json': { de: 'Deutsch' }, 'i18n/lang-de.json': de }],
  ['one of two English files', { 'a/i18n/en.json': en, 'b/i18n/en.json': { go: 'Go' }, 'i18n/de.json': de }],
  ['the English of another program', { 'a/i18n/en.json': { go: 'Go' }, 'b/i18n/de.json': de }],
])('%s is no base', async (_, files) => {
  expect(await verdictsOn(files)).toEqual([]);
});

test('British English is no base where the keys are the source texts', async () => {
  const files = {
    'l10n/en_GB.json': { 'Pick a color': 'Pick a colour' },
    'l10n/de.json': { 'Pick a color': 'Farbe wählen', 'New note': 'Neue Notiz' },
  };
  expect(await verdictsOn(files)).toEqual(['error STRUCTURE en_GB New note']);
});

test.each([
  ['config/_default/menus.%.yaml', 'title: My site\n', 'rtl: false\n'],
  ['docs/%/mkdocs.yml', 'site_name: My site\n', 'INHERIT: ../en/mkdocs.yml\n'],
  ['sites/%.yml', 'name: Shop\nurl: https://shop.example\nport: 80\n', 'imprint: /impressum\n'],
])('%s holds settings, and a notice says so', async (path, common, own) => {
  const files = { ...sound, [path.replace('%', 'en')]: common, [path.replace('%', 'de')]: common + own };
  const { findings, notices } = await checkFiles(files);
  expect(findings).toEqual([]);
  expect(notices.at(-1).message).toContain('seem to be settings');
});

test("the manifests of a library's locales are no texts", async () => {
  const manifests = {
    'lib/locales/en/package.json': { main: 'a' },
    'lib/locales/de/package.json': { name: 'b' },
  };
  expect(await verdictsOn({ ...sound, ...manifests })).toEqual([]);
});

test.each([
  ['App/Languages/%locale%.xaml', ['en', 'de']],
  ['site/lang/%locale%.json', ['english', 'german']],
  ['site/language/%locale%/*.php', ['english', 'german']],
])('a notice names %s', async (pattern, names) => {
  const paths = names.map((name) => pattern.replace('%locale%', name).replace('*', 'shop'));
  const { notices } = await checkFiles({
    ...sound,
    ...Object.fromEntries(paths.map((path) => [path, '{}'])),
  });
  expect(notices.at(-1).message).toContain(`${pattern} (2 files)`);
});

test('a work file of goi18n needs no base', async () => {
  const files = {
    'locales/active.en.json': en,
    'locales/active.de.json': de,
    'locales/translate.de.json': { bye: { hash: 'sha1-1', other: 'Bye' } },
  };
  expect(await verdictsOn(files)).toEqual(['error STRUCTURE de bye']);
});

test("a browser extension's YAML has notes", async () => {
  const files = {
    '_locales/en/messages.yml': 'go:\n  description: A button\n  message: Go\n',
    '_locales/de/messages.yml': 'go:\n  message: Los\n  touched: false\n',
  };
  expect(await verdictsOn(files)).toEqual([]);
});
