// Flutter's own tools are not run. The verdicts follow the sources of gen-l10n, intl and intl_utils.
import { planRemove, planTransfer } from '../../src/fixes/keys.ts';
import { arb } from '../../src/formats/arb/index.ts';
import { faultIn } from '../formats/faults.ts';
import { onGitHub } from '../support/action.ts';
import { checkFiles, newFindings, reviewFiles, setOf } from '../support/findings.ts';
import { makeFolder, readFolder } from '../support/folders.ts';
import { withFollowUps } from '../support/follow-up.ts';
import { runCli } from '../support/process.ts';
import { describeInFullSuite, testInFullSuite } from '../support/programs.ts';
import { filesAfter } from '../support/rewriting.ts';
import { translated, verdictsOn } from '../support/verdicts.ts';

const pathOf = (locale) => `lib/l10n/app_${locale}.arb`;
const app = (locales, settings = { 'l10n.yaml': 'nullable-getter: false\n' }) => ({
  ...settings,
  ...Object.fromEntries(Object.entries(locales).map(([locale, content]) => [pathOf(locale), content])),
});
const ESCAPING = { 'l10n.yaml': 'use-escaping: true # since 3.7\n' };
const RELAXED = { 'l10n.yaml': 'relax-syntax: true\n' };
const INTL = { 'pubspec.yaml': 'flutter_intl:\n  enabled: true\n' };
const FILES = '{n, plural, =1{One file} other{{n} files}}';
const ABC = { a: 'A', b: 'B', c: 'C' };
const declaring = (name, type) => ({ placeholders: { [name]: { type } } });
const [SYNTAX, PLACEHOLDER] = ['error MESSAGE_SYNTAX', 'error PLACEHOLDER'];

test.each([
  ['an apostrophe before a placeholder', 'Of {name}', "D'{name}", []],
  ['spaces in a placeholder', 'Of {name}', 'De { name }', []],
  ['a date', 'On {day, date, ::yMd}', 'Le {day, date, ::yMMMd}', []],
  ['a number as a case', '{a, select, 1{A} other{B}}', '{a, select, 1{C} other{D}}', []],
  ['a plural for a plain number', '{n} files', '{n, plural, one{{n} fichier} other{{n} fichiers}}', []],
  ['a translated name', 'Of {name}', 'De {nom}', [PLACEHOLDER]],
  ["another message's argument", 'Hello', 'Salut {user}', [PLACEHOLDER]],
  ['a dropped placeholder', 'Of {name}', 'De lui', ['warning PLACEHOLDER']],
  ['an open brace', 'Of {name}', 'De {name', [SYNTAX]],
  ['a brace that closes nothing', 'Smile', 'Souris :}', [SYNTAX]],
  ['a numbered placeholder', 'Of {name}', 'De {0}', [SYNTAX]],
  ["ICU's quotes", 'Brace', "Accolade '{'", [SYNTAX]],
  ["ICU's number type", '{n} files', '{n, number} fichiers', [SYNTAX]],
  ['an offset', FILES, '{n, plural, offset:1 other{{n} fichiers}}', [SYNTAX]],
  ['the form =3', FILES, '{n, plural, =3{Trois} other{{n} fichiers}}', [SYNTAX]],
  ['no form other', FILES, '{n, plural, one{Un fichier}}', [SYNTAX]],
  ['a pound sign for the number', FILES, '{n, plural, one{Un} other{# fichiers}}', [PLACEHOLDER]],
  ['a pound sign before the number', FILES, '{n, plural, one{Un} other{Fichier #{n}}}', []],
  ['both =1 and one', FILES, '{n, plural, =1{Un} one{Un seul} other{{n} fichiers}}', ['warning PLURAL']],
  ['a select for a plural', FILES, '{n, select, other{{n} fichiers}}', [PLACEHOLDER]],
  ['endless nesting', FILES, '{n, select, other{'.repeat(100_000), [SYNTAX]],
  ['a number for a text', 'Five', 5, [SYNTAX]],
])('gen-l10n on %s', async (_, source, text, expected) => {
  const files = app({ en: { a: source, b: 'Hi {user}' }, fr: { a: text, b: 'Salut {user}' } });
  expect(await verdictsOn(files)).toEqual(expected.map((verdict) => `${verdict} fr a`));
});

test.each([
  ['use-escaping, a doubled apostrophe and quoted braces', ESCAPING, "L''ami '{'{name}'}'", []],
  ['use-escaping, a lone apostrophe', ESCAPING, "L'ami {name}", [SYNTAX]],
  ['use-escaping, two apostrophes of prose', ESCAPING, "L'ami d'ici {name}", [SYNTAX]],
  ['use-escaping, a quoted placeholder', ESCAPING, "Ami '{name}'", [PLACEHOLDER]],
  ['relax-syntax, braces of prose', RELAXED, '{ {name} } {"a": 1}', []],
  ['relax-syntax, a translated name', RELAXED, 'De {nom}', [PLACEHOLDER]],
  ['intl_utils, braces of prose and a name in capitals', INTL, "{} d'{NAME}", []],
  ['intl_utils, a translated name', INTL, 'De {nom}', [PLACEHOLDER]],
  ['intl_utils, a plural that is not closed', INTL, '{name, plural, other{a}', [SYNTAX]],
])('with %s', async (_, settings, text, expected) => {
  const files = app({ en: { a: 'Of {name}', '@a': declaring('name') }, fr: { a: text } }, settings);
  expect(await verdictsOn(files)).toEqual(expected.map((verdict) => `${verdict} fr a`));
});

test.each([
  [
    'a declared placeholder that the source omits',
    { en: { a: 'Hi', '@a': declaring('n') }, de: { a: '{n}' } },
    [],
  ],
  [
    'a plural by a String',
    { en: { a: '{n}', '@a': declaring('n', 'String') }, de: { a: '{n, plural, one{1} other{{n}}}' } },
    [`${PLACEHOLDER} de a`],
  ],
  [
    'another type than the template states',
    { en: { a: '{n}', '@a': declaring('n', 'int') }, de: { a: '{n}', '@a': declaring('n', 'String') } },
    ['warning PLACEHOLDER de a'],
  ],
  ['metadata that is no object', { en: { a: 'A', '@a': 'Note' }, de: { a: 'B' } }, [`${SYNTAX} en a`]],
  ...[
    { description: 5 },
    { placeholders: { n: { example: 5 } } },
    { placeholders: { n: { type: '' } } },
    { placeholders: { n: { type: 'int', format: 'decimal' } } },
  ].map((metadata) => [JSON.stringify(metadata), { en: { a: '{n}', '@a': metadata } }, [`${SYNTAX} en a`]]),
  [
    'a format of a number',
    { en: { a: '{n}', '@a': { placeholders: { n: { type: 'int', format: 'compact' } } } } },
    [],
  ],
  [
    "a translation's faulty metadata",
    { en: { a: 'A' }, de: { a: 'B', '@a': 'Note' } },
    ['warning MESSAGE_SYNTAX de a'],
  ],
  ['a key that is no Dart name', { en: { 'a-b': 'A' }, de: { 'a-b': 'B' } }, [`${SYNTAX} en a-b`]],
  ['a locale that contradicts the name', { en: {}, de: { '@@locale': 'fr' } }, [`${SYNTAX} de`]],
  ['a name that gen-l10n cannot read', { en: {}, yue_Hant: { '@@locale': 'yue' } }, []],
  ['a region without its language', { en: { a: 'A' }, pt_BR: { a: 'B' } }, [`${SYNTAX} pt_BR`]],
  [
    'a gap that the language fills, and one that another script would',
    { en: ABC, pt: ABC, pt_PT: { a: 'A', b: 'B' }, zh: ABC, zh_Hant: { a: 'A', b: 'B' } },
    ['warning STRUCTURE pt_PT c', 'error STRUCTURE zh_Hant c'],
  ],
  ['a region that overrides little', { en: { a: 'A', b: 'B' }, en_GB: { a: 'C' } }, []],
  [
    'an =1 that also serves 21',
    { en: { a: FILES }, ru: { a: '{n, plural, =1{Один} few{{n} файла} many{{n} файлов} other{{n} файла}}' } },
    ['warning PLACEHOLDER ru a'],
  ],
  [
    'an =1 that stands for the form one',
    {
      en: { a: FILES },
      ru: { a: '{n, plural, =1{{n} файл} few{{n} файла} many{{n} файлов} other{{n} файла}}' },
    },
    [],
  ],
])('files with %s', async (_, locales, expected) => {
  expect(await verdictsOn(app(locales))).toEqual(expected);
});

test.each([
  ['a comment', '{ ‸// note\n"a": "A" }', 'no comment'],
  ['a trailing comma', '{ "a": "A", "@a": { "b": 1‸, } }', 'no comma'],
  ['a list', '‸["A"]', 'must hold an object'],
  ['a missing comma', '{ "a": "A"‸ "b": "B" }', 'comma is missing'],
])('%s does not parse', (_, marked, message) => {
  expect(faultIn(arb.parse, marked)).toEqual([marked, expect.stringContaining(message)]);
});

test.each([
  [
    'the template of l10n.yaml',
    { 'a/l10n.yaml': 'arb-dir: "./i18n/"\ntemplate-arb-file: my_app_de.arb', 'a/i18n/my_app_en.arb': {} },
    'a/i18n/my_app_de.arb',
  ],
  [
    'a template without a locale',
    { 'l10n.yaml': 'template-arb-file: app.arb', [pathOf('de')]: {} },
    'lib/l10n/app.arb',
  ],
  [
    "intl_utils' main locale",
    { 'pubspec.yaml': 'flutter_intl:\n  main_locale: de', 'intl_en.arb': {} },
    'intl_de.arb',
  ],
  ['what intl_translation extracts', { 'l10n/intl_de.arb': {} }, 'l10n/intl_messages.arb'],
  ['English, in folders', { 'res/de/strings.arb': {} }, 'res/en/strings.arb'],
])('the base is %s', async (_, files, path) => {
  const { reference, catalogs } = await setOf({ ...files, [path]: { a: 'A' } });
  expect([reference.locale.path, reference.locale.base, catalogs.length]).toEqual([path, true, 2]);
});

test('an ARB file of no locale gets a notice, and a shader none', async () => {
  const { notices } = await checkFiles({
    ...app({ en: { a: 'A' } }),
    'x/texts.arb': {},
    'x/blur.arb': '!!ARBfp1.0',
  });
  const messages = notices.map(({ message }) => message).join('\n');
  expect(messages).toContain('x/texts.arb is not checked');
  expect(messages).not.toContain('blur');
});

test('a review blames only the new fault, at its place in the value', async () => {
  const files = app({ en: { a: '{x}', b: '{y}' }, de: '{\n"a": "{z}",\n"b": "{y}"\n}' });
  const result = await reviewFiles(files, { [pathOf('de')]: '{\n"a": "{z}",\n"b": "Ja {w}"\n}' });
  expect(newFindings(result)).toEqual([`PLACEHOLDER de b ${pathOf('de')}:3:10`]);
});

const NOTED = '{\n  "a": "A",\n  "@a": {\n    "description": "First"\n  },\n  "c": "C"\n}\n';

test.each([
  ['removed', (set) => planRemove([set], 'a'), '{\n  "c": "C"\n}\n'],
  [
    'renamed',
    (set) => planTransfer([set], 'a', 'b', 'move'),
    NOTED.replace('"a"', '"b"').replace('@a', '@b'),
  ],
  [
    'copied',
    (set) => planTransfer([set], 'a', 'b', 'copy'),
    NOTED.replace('  "c"', '  "b": "A",\n  "@b": {\n    "description": "First"\n  },\n  "c"'),
  ],
])('metadata is %s with its message', async (_, plan, expected) => {
  expect((await filesAfter(app({ en: NOTED }), plan))[pathOf('en')]).toBe(expected);
});

test('a key gets no name that would stop the build', async () => {
  const moved = filesAfter(app({ en: NOTED }), (set) => planTransfer([set], 'a', 'a-b', 'move'));
  await expect(moved).rejects.toThrow('"a-b" cannot name a Flutter message');
});

testInFullSuite('migrate leaves out what Flutter would break, and says so', async () => {
  const en = {
    good: 'Hi {name}',
    'a.b': 'Dots',
    pound: '{n, plural, other {# files}}',
    typed: '{n, number}',
  };
  const folder = makeFolder({ 'locales/en.json': en });
  const { stdout, stderr } = await runCli(folder, ['migrate', '--output=arb']);
  expect(JSON.parse(readFolder(folder)['locales/en.arb'])).toEqual({ '@@locale': 'en', good: en.good });
  for (const key of ['a.b', 'pound', 'typed']) expect(stdout + stderr).toContain(`"${key}"`);
});

testInFullSuite("translate writes each language's forms, and leaves metadata with its message", async () => {
  const en = {
    a: 'A',
    b: "It's {n, plural, =0{no file} =1{one file} other{{n} files}}",
    '@b': declaring('n'),
    c: 'C',
  };
  const { files } = await translated(app({ en, de: NOTED, ru: NOTED, ja: NOTED }));
  const formsIn = (locale) => JSON.parse(files[pathOf(locale)]).b.match(/\S+(?= \{[^n])/g);
  expect(formsIn('de')).toEqual(['=0', 'one', 'other']);
  expect(formsIn('ru')).toEqual(['=0', 'one', 'few', 'many', 'other']);
  expect(formsIn('ja')).toEqual(['=0', '=1', 'other']);
  expect(files[pathOf('de')].replace(/ {2}"b".*\n/, '')).toBe(NOTED);
  expect(Object.keys(JSON.parse(files[pathOf('de')]))).toEqual(['a', '@a', 'b', 'c']);
  expect(files[pathOf('de')]).not.toContain("''");
  expect(await verdictsOn(files)).toEqual([]);
});

testInFullSuite('translate escapes as use-escaping needs', async () => {
  const { files, sent } = await translated(app({ en: { a: "It''s '{'here'}', {name}" }, de: {} }, ESCAPING));
  expect(sent.join()).not.toContain("''");
  expect(JSON.parse(files[pathOf('de')]).a).toContain("It''s '{'here'}', {name}");
});

testInFullSuite('a new locale gets the name that Flutter loads, and no empty texts', async () => {
  const folder = makeFolder(app({ en: { '@@locale': 'en', a: 'A' }, pt: {} }));
  await runCli(folder, ['locale:add', 'pt-BR']);
  await runCli(folder, ['fix:structure']);
  const files = readFolder(folder);
  expect([files[pathOf('pt_BR')], files[pathOf('pt')]].map((text) => JSON.parse(text))).toEqual([
    { '@@locale': 'pt_BR' },
    {},
  ]);
});

describeInFullSuite('the follow-up', () => {
  onGitHub('adds one line for a new message', app({ en: NOTED, de: NOTED }), async (github) => {
    const { run } = await withFollowUps(github);
    const en = NOTED.replace('  "c"', '  "b": "Of {name}",\n  "@b": {},\n  "c"');
    github.openPullRequest({ [pathOf('en')]: en });
    await run();
    const expected = NOTED.replace('  "c"', '  "b": "[de] Of {name}",\n  "c"');
    expect(github.read('unuhi/pr-1', pathOf('de')).toString()).toBe(expected);
  });
});
