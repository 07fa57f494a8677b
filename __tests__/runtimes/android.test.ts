import { spellLocale } from '../../src/runtimes/android/folders.ts';
import { app, array, plurals, resources, string } from '../support/android.ts';
import { brief, checkFiles, newFindings, reviewFiles } from '../support/findings.ts';
import { patternConfiguration } from '../support/projects.ts';

async function verdicts(files) {
  const { findings } = await checkFiles(files);
  return findings.map(({ rule, locale, key, severity }) => `${rule} ${locale} ${key} ${severity}`);
}

const a = string('a', 'Alpha');
const b = string('b', 'Beta');
const songs = plurals('songs', { one: 'One song', other: '%d songs' });

test.each([
  ['a number in place of a text', 'Hi %s', 'Hallo %d', 'PLACEHOLDER error'],
  ['a text in place of a number', '%d left', 'Noch %s', undefined],
  ['a fraction in place of a whole number', '%d left', 'Noch %f', 'PLACEHOLDER error'],
  ['a grouped number', '%d left', 'Noch %,d', undefined],
  ['another order', '%1$s of %2$d', '%2$d von %1$s', undefined],
  ['an argument too many', '%1$s', '%1$s %2$s', 'PLACEHOLDER error'],
  ['a dropped argument', '%1$s of %2$s', '%1$s', 'PLACEHOLDER warning'],
  ['a space in a placeholder', 'Hi %1$s', 'Hallo %1$ s', 'MESSAGE_SYNTAX error'],
  ['a lone percent sign beside an argument', '%1$d%%', '%1$d %', 'MESSAGE_SYNTAX error'],
  ['a percent sign without arguments', '50% discount', '50 % Rabatt', undefined],
  ['a dropped xliff:g', 'Hi <xliff:g id="n">%s</xliff:g>', 'Hallo %s', undefined],
  ['a dropped link', '<a href="x">Help</a>', 'Hilfe', 'MARKUP warning'],
  ['a reference in place of a text', 'OK', '@android:string/ok', undefined],
  ['a reference that a library may serve', 'OK', '@string/other', 'MESSAGE_SYNTAX warning'],
  ['a text that is too long', 'Terms', 'ü'.repeat(17_000), 'MESSAGE_SYNTAX error'],
])('%s', async (_, source, text, verdict) => {
  const found = await verdicts(app({ '': string('a', source), de: string('a', text) }));
  expect(found).toEqual(verdict ? [verdict.replace(' ', ' de a ')] : []);
});

test.each([
  ['a missing text', { '': [a, b], de: a }, ['STRUCTURE de b error']],
  ['a text that is left over', { '': a, de: [a, b] }, ['ORPHAN de b error']],
  ['an empty text', { '': a, de: string('a', '') }, ['EMPTY_CONTENT de a error']],
  ['an untranslatable text', { '': [a, string('b', 'B', ' translatable="false"')], de: a }, []],
  ['a reference', { '': [a, string('b', '@string/a')], de: a }, []],
  ['a text in another file of the locale', { '': [a, b], de: a, 'de/more': b }, []],
  ['a text in another file of the base', { '': a, '/more': b, de: [a, b] }, []],
  ['a file of strings that no locale has', { '': a, '/strings_new': b, de: a }, ['STRUCTURE de  error']],
  ['a file of settings', { '': a, '/keys': b, de: a }, []],
  [
    'a fault in a file of settings',
    { '': a, '/keys': string('b', "it's"), de: a },
    ['MESSAGE_SYNTAX en b error'],
  ],
  ['a folder with only sizes', { '': a, de: a, 'ja/dimens': '<dimen name="d">1dp</dimen>' }, []],
  ['folders for devices', { '': [a, b], de: [a, b], night: a, car: a, v21: a, 'fr-land': a }, []],
  ['a region whose language has the text', { '': [a, b], es: [a, b], 'b+es+419': a, 'en-rGB': a }, []],
  ['a region of another script', { '': [a, b], zh: [a, b], 'zh-rTW': a }, ['STRUCTURE zh-rTW b error']],
  ['English beside the base', { '': [a, b], en: a, de: [a, b] }, []],
  [
    'a string in place of a plural',
    { '': [a, songs], ja: [a, string('songs', '%d')] },
    ['ORPHAN ja songs error', 'STRUCTURE ja songs[other] error'],
  ],
  [
    'a plural without its general form',
    { '': songs, de: plurals('songs', { one: 'Ein Lied' }) },
    ['STRUCTURE de songs[other] error'],
  ],
  ['a plural without a form of its language', { '': songs, cs: songs }, ['PLURAL cs songs[few] warning']],
  [
    'a plural under the former code of Indonesian',
    { '': songs, in: plurals('songs', { other: '%d lagu' }) },
    [],
  ],
  ['a short array', { '': array('l', 'A', 'B'), de: array('l', 'A') }, ['STRUCTURE de l[1] error']],
  [
    'a short array in a region',
    { '': array('l', 'A', 'B'), 'en-rGB': array('l', 'A') },
    ['MESSAGE_SYNTAX en-rGB l[0] error'],
  ],
  ['an array of numbers', { '': [a, array('l', '1', '2')], de: a }, []],
  ['an array of the values of a preference', { '': [a, array('l', 'dark_blue', 'light')], de: a }, []],
  ['an array of words', { '': [a, array('l', '@string/a', 'Light')], de: a }, ['STRUCTURE de l[1] error']],
  ['an app without translations', { '': string('a', "it's") }, ['MESSAGE_SYNTAX en a error']],
  ['an array of references', { '': [a, array('l', '@string/a')], de: a }, []],
])('%s', async (_, bodies, expected) => {
  expect((await verdicts(app(bodies))).sort()).toEqual(expected);
});

test('the source sets of a module form one table', async () => {
  const files = {
    ...app({ '': [a, b], de: [a, b] }),
    ...app({ de: string('b', 'Gratis') }, 'app/src/free/res'),
  };
  expect(await verdicts(files)).toEqual([]);
});

test('a file that is marked for Lint has gaps that only warn, and states its language', async () => {
  const marks =
    ' xmlns:tools="http://schemas.android.com/tools" tools:ignore="MissingTranslation" tools:locale="fr"';
  const files = { ...app({ en: a }), 'app/src/main/res/values/strings.xml': resources([a, b], marks) };
  expect(await verdicts(files)).toEqual(['STRUCTURE en b warning']);
});

test.each([
  ['are an error', {}, 'error'],
  ['only warn under Gradle', { 'app/build.gradle.kts': '' }, 'warning'],
])('arguments without numbers %s', async (_, more, severity) => {
  const files = app({ '': string('a', '%1$s of %2$s'), de: string('a', '%s von %s') });
  expect(await verdicts({ ...files, ...more })).toEqual([`MESSAGE_SYNTAX de a ${severity}`]);
});

test.each([
  ['an apostrophe and a percent sign', "C'est %1$s %", []],
  ['an escaped apostrophe', "C\\'est %1$s", ['MESSAGE_SYNTAX fr a warning']],
  ['an argument without a number', 'Voici %d', ['MESSAGE_SYNTAX fr a error']],
])('Compose Multiplatform: %s', async (_, text, expected) => {
  const bodies = { '': string('a', "It's %1$d%"), fr: string('a', text) };
  expect(await verdicts(app(bodies, 'ui/src/commonMain/composeResources'))).toEqual(expected);
});

test('a review blames only the new apostrophe, at its place', async () => {
  const old = string('a', "l'eau");
  const result = await reviewFiles(
    app({ '': [a, b], fr: [old, b] }, 'res'),
    app({ fr: [old, string('b', "\\'x\\' l'air")] }, 'res'),
  );
  expect(newFindings(result)).toEqual(['MESSAGE_SYNTAX fr b res/values-fr/strings.xml:3:29']);
});

test('files in UTF-16 are found', async () => {
  const files = Object.entries(app({ '': [a, b], de: a }));
  const encoded = files.map(([path, text]) => [path, Buffer.from(`\ufeff${text}`, 'utf16le')]);
  expect(await verdicts(Object.fromEntries(encoded))).toEqual(['STRUCTURE de b error']);
});

test('a pattern alone tells the format and the base', async () => {
  const configuration = patternConfiguration('res/values-%locale%/strings.xml', { base: '' });
  const files = { ...app({ '': [a, b], de: a }, 'res'), 'phpunuhi.xml': configuration };
  expect(await verdicts(files)).toEqual(['STRUCTURE de b error']);
});

test('text between resources is placed', async () => {
  const { findings } = await checkFiles(app({ '': a, de: `${a}&gt;` }, 'res'));
  expect(findings.map(brief)).toEqual(['SYNTAX de res/values-de/strings.xml:2:36']);
});

test.each([
  ['pt-BR', 'pt-rBR'],
  ['pt_br', 'pt-rBR'],
  ['pt-rBR', 'pt-rBR'],
  ['sr@latin', 'b+sr+Latn'],
  ['zh-Hant-TW', 'b+zh+Hant+TW'],
  ['es-419', 'b+es+419'],
  ['ca-valencia', 'b+ca+valencia'],
  ['de-land', 'de-land'],
])('the folder of %s is values-%s', (name, folder) => {
  expect(spellLocale(name)).toBe(folder);
});
