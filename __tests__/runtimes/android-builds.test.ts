// What differs from a bare run of aapt2: Gradle, Compose Multiplatform and moko-resources.
import { android } from '../../src/formats/android/index.ts';
import { app, array, resources, string } from '../support/android.ts';
import { formatContext } from '../support/editing.ts';
import { checkFiles } from '../support/findings.ts';
import { makeFolder, readFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { testInFullSuite } from '../support/programs.ts';
import { translated, verdictsOn } from '../support/verdicts.ts';

const GRADLE = { 'build.gradle.kts': '' };
const [a, b] = [string('a', 'One'), string('b', 'Two')];

test.each([
  ['text between resources', { '': [a, '####'], de: a }, [], ['error SYNTAX en']],
  [
    'a string of another module',
    { '': [a, array('l', '@string/x')], de: a },
    [],
    ['warning MESSAGE_SYNTAX en l[0]'],
  ],
  [
    'arguments without numbers, as in the source',
    { '': string('a', '%s %s'), de: string('a', '%s, %s') },
    ['warning MESSAGE_SYNTAX en a'],
    ['error MESSAGE_SYNTAX de a', 'error MESSAGE_SYNTAX en a'],
  ],
])('judges %s with Gradle and without', async (_, bodies, withGradle, without) => {
  expect(await verdictsOn({ ...GRADLE, ...app(bodies) })).toEqual(withGradle);
  expect((await verdictsOn(app(bodies))).sort()).toEqual(without);
});

test('names the text that Gradle drops, and checks the rest of its file', async () => {
  const { findings, notices } = await checkFiles({ ...GRADLE, ...app({ '': [a, b], de: [a, 'oops'] }) });
  expect(findings.map(({ key }) => key)).toEqual(['b']);
  expect(notices.map(({ message }) => message)).toContain(
    'The text "oops" stands between resources. Gradle drops it.',
  );
});

test.each([
  [
    'a translated name of a resource',
    { '': [a, string('b', '@string/a')], de: [a, string('b', '@string/eins')] },
    ['error MESSAGE_SYNTAX de b'],
  ],
  [
    'a name that only translations still have',
    { '': [a, string('c', '@string/b')], de: [a, b] },
    ['error ORPHAN de b', 'warning MESSAGE_SYNTAX en c'],
  ],
])('judges %s', async (_, bodies, expected) => {
  expect((await verdictsOn({ ...GRADLE, ...app(bodies) })).sort()).toEqual(expected);
});

test("a flavour's own text may be translated in main", async () => {
  const files = {
    ...app({ '': a, de: [a, b, string('old', 'Alt')] }),
    ...app({ '': b }, 'app/src/foss/res'),
    ...app({ '': a }, 'app/src/debug/res'),
  };
  expect(await verdictsOn(files)).toEqual(['error ORPHAN de old']);
});

test('a theme may follow the locale only in a folder of Compose Multiplatform', async () => {
  const bodies = { '': [a, b], de: [a, b], 'de-dark': a };
  expect(await verdictsOn(app(bodies, 'ui/src/commonMain/composeResources'))).toEqual([]);
  expect(await verdictsOn(app(bodies))).toEqual(['error MESSAGE_SYNTAX de-dark']);
});

describe('moko-resources', () => {
  const FOLDER = 'shared/src/commonMain/moko-resources';
  const songs =
    '<plural name="n"><item quantity="one">%d song</item><item quantity="other">%d songs</item></plural>';
  const moko = (bodies, folder = FOLDER) =>
    Object.fromEntries(
      Object.entries(bodies).map(([place, body]) => [`${folder}/${place}.xml`, resources(body)]),
    );

  test.each([
    [`It's "so"`, `It's "so"`],
    [String.raw`It\'s \"so\"\n\?`, `It's "so"\n?`],
    ['\n  One\n  <b>two</b>  three\n', 'One two  three'],
    ['@string/a', '@string/a'],
  ])('reads %j', (written, value) => {
    const context = { ...formatContext(), path: `${FOLDER}/de/strings.xml` };
    const [entry] = android.parse(resources(string('a', written)), context).entries;
    expect([entry.value, entry.opaque]).toEqual([value, undefined]);
  });

  test.each([FOLDER, 'shared/src/commonMain/resources/MR'])('judges %s by its own rules', async (folder) => {
    const bodies = {
      'base/strings': [string('a', '%s of %s'), b, string('c', '%s')],
      'zh-Hant/strings': [string('a', "%s l'%s"), b, b, string('c', '%d')],
      'colors/colors': '<color name="red">#f00</color>',
    };
    const { findings, notices } = await checkFiles(moko(bodies, folder));
    expect(findings.map(({ severity, rule, key }) => `${severity} ${rule} ${key}`).sort()).toEqual([
      'error PLACEHOLDER c',
      'warning DUPLICATE_KEY b',
    ]);
    expect(notices).toHaveLength(1);
  });

  testInFullSuite('translate writes bare apostrophes and <plural>', async () => {
    const { files } = await translated(
      moko({ 'base/strings': [a, string('b', "It's")], 'base/plurals': songs, 'de/strings': a }),
    );
    expect(files[`${FOLDER}/de/strings.xml`]).toBe(resources([a, string('b', "[de] It's")]));
    expect(files[`${FOLDER}/de/plurals.xml`]).toContain('<plural name="n">');
  });

  testInFullSuite('a new locale is named by its language tag', async () => {
    const folder = makeFolder(moko({ 'base/strings': a, 'de/strings': a }));
    await runCli(folder, ['locale:add', 'sr_Latn']);
    expect(Object.keys(readFolder(folder))).toContain(`${FOLDER}/sr-Latn/strings.xml`);
  });
});
