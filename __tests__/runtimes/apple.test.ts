import { checkFiles } from '../support/findings.ts';

const strings = (texts) =>
  Object.entries(texts)
    .map(([key, text]) => `"${key}" = "${text}";\n`)
    .join('');

const STRINGSDICT = `<plist version="1.0"><dict>
  <key>jars</key>
  <dict><key>NSStringLocalizedFormatKey</key><string>%#@amount@</string><key>amount</key>
    <dict><key>one</key><string>%d</string><key>other</key><string>%d</string></dict></dict>
</dict></plist>`;

async function verdicts(locales, withStringsdict = []) {
  const { findings } = await checkFiles(
    Object.fromEntries([
      ...Object.entries(locales).map(([name, texts]) => [
        `App/${name}.lproj/Localizable.strings`,
        strings(texts),
      ]),
      ...withStringsdict.map((name) => [`App/${name}.lproj/Localizable.stringsdict`, STRINGSDICT]),
    ]),
  );
  return findings.map(({ rule, locale, key }) => `${rule} ${locale} ${key}`);
}

test('compares with a key that is a sentence when there is no base file', async () => {
  const locales = { de: { 'Hello %@': 'Hallo %d' }, fr: { 'Hello %@': 'Salut %@' } };
  expect(await verdicts(locales)).toEqual(['PLACEHOLDER de Hello %@']);
});

test('takes keys for names when only the texts have arguments', async () => {
  expect(
    await verdicts({ de: { 'Greeting Title': 'Hallo %@' }, fr: { 'Greeting Title': 'Salut %@' } }),
  ).toEqual([]);
});

test.each([
  ['lacking in a locale', { en: { a: 'A', jars: '%d jars' }, de: { a: 'Ah' } }, ['de']],
  ['lacking in the base', { en: { a: 'A' }, de: { a: 'Ah', jars: '%d Gläser' } }, ['en']],
  ['with other arguments', { en: { jars: 'Jars' }, de: { jars: '%d Gläser' } }, ['en']],
])('spares a key that a .stringsdict serves: %s', async (_, locales, served) => {
  expect(await verdicts(locales)).toHaveLength(1);
  expect(await verdicts(locales, served)).toEqual([]);
});

test("does not take a .stringsdict's variable for a key", async () => {
  expect(await verdicts({ en: { a: 'A', amount: 'Amount' }, de: { a: 'Ah' } }, ['de'])).toEqual([
    'STRUCTURE de amount',
  ]);
});

test('takes no sentence for left over when the base holds only exceptions', async () => {
  const translated = { Colour: 'x', 'Open a file': 'x', 'Close it': 'x', Quit: 'x', 'old.name': 'x' };
  expect(await verdicts({ en: { Colour: 'Color' }, de: translated })).toEqual(['ORPHAN de old.name']);
});

test('only warns of a table that the source language and most locales lack', async () => {
  const tables = ['en', 'de', 'fr', 'it'].map((name) => [
    `App/${name}.lproj/Main.strings`,
    strings({ a: name }),
  ]);
  const stray = { 'App/it.lproj/Old.strings': strings({ b: 'B' }) };
  const { findings } = await checkFiles({ ...Object.fromEntries(tables), ...stray });
  expect(findings.map(({ locale, severity }) => `${locale} ${severity}`)).toEqual([
    'de warning',
    'fr warning',
  ]);
});

test('finds the locales of a string catalog in UTF-16', async () => {
  const localizations = { de: { stringUnit: { state: 'translated', value: 'Hallo %d' } } };
  const catalog = { sourceLanguage: 'en', strings: { 'Hello %@': { localizations } }, version: '1.0' };
  const bytes = Buffer.from(`\ufeff${JSON.stringify(catalog)}`, 'utf16le');
  const { findings } = await checkFiles({ 'Localizable.xcstrings': bytes });
  expect(findings.map(({ rule, locale }) => `${rule} ${locale}`)).toEqual(['PLACEHOLDER de']);
});
