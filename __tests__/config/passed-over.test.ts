import { planOrphans } from '../../src/fixes/plans.ts';
import { builtIns } from '../../src/registry.ts';
import { firstConfiguration } from '../../src/review/first-configuration.ts';
import { workingTree } from '../../src/storage/working-tree.ts';
import { checkFiles, newFindings, reviewFiles, setOf } from '../support/findings.ts';
import { makeFolder } from '../support/folders.ts';
import { phpFile } from '../support/projects.ts';

const faults = ({ findings }) => findings.map(({ rule, locale }) => `${rule} ${locale}`);
/** Without the first, which says what was found. */
const noticesOf = ({ notices }) => notices.slice(1).map(({ message }) => message);
const xliff = (units) =>
  `<xliff version="1.2"><file source-language="en" original="app"><body>${units}</body></file></xliff>`;
const pair = { 'locales/en.json': { a: 'Hi {name}' }, 'locales/de.json': { a: 'Hallo {name}' } };

async function afterInit(files) {
  const { text } = await firstConfiguration(workingTree(makeFolder(files)), builtIns);
  return { ...files, 'phpunuhi.xml': text };
}

async function expectFaults(files, expected) {
  expect(faults(await checkFiles(files))).toEqual(expected);
  expect(faults(await checkFiles(await afterInit(files)))).toEqual(expected);
}

describe('a file among locales', () => {
  test.each([
    'be-Tarask',
    'cnr',
    'cn',
    'pnb',
    'sat',
    'zh_Hant_TW',
    'en-x-pirate',
    'sr@ijekavian',
    'zh-min-nan',
  ])('is the locale %s when it has their keys', (name) =>
    expectFaults(
      {
        'config/locales/en.yml': 'en:\n  hi: "Hi %{name}"\n',
        'config/locales/de.yml': 'de:\n  hi: "Hallo %{name}"\n',
        [`config/locales/${name}.yml`]: `${name}:\n  hi: "Ho %{nme}"\n`,
      },
      [`PLACEHOLDER ${name}`],
    ),
  );

  test('stays a locale when a change breaks it', async () => {
    const result = await reviewFiles(
      { ...pair, 'locales/cn.json': { a: '嗨 {name}' } },
      { 'locales/cn.json': '{' },
    );
    expect(newFindings(result)).toEqual([expect.stringContaining('cn locales/cn.json')]);
  });

  test('is named when it is no locale, unless it only describes them', async () => {
    const result = await checkFiles({
      ...pair,
      'locales/index.json': { a: 'A' },
      'locales/de_old.json': { a: 'A' },
      'locales/colours.json': { red: 'Red' },
    });
    expect(faults(result)).toEqual([]);
    expect(noticesOf(result)).toEqual([
      expect.stringContaining('locales: locales/colours.json and locales/de_old.json.'),
    ]);
  });
});

test.each([
  ['one locale', 'en/shop/en-GB.json', 'de-DE/shop/de-DE.json'],
  ['every locale', 'en/shop.en-GB.json', 'de/shop.de-DE.json'],
  ['case alone', 'en-gb/en-GB.json', 'de-de/de-DE.json'],
])('a locale may stand twice in a path, in spellings that differ for %s', (_, english, german) =>
  expectFaults({ [english]: { a: 'Hi {name}' }, [german]: { a: 'Hallo {nme}' } }, ['PLACEHOLDER de-DE']),
);

test("Laravel's lang/vendor is read, and Composer's vendor is not", () =>
  expectFaults(
    {
      'lang/vendor/keys/en/errors.php': phpFile({ a: 'Hi :name' }),
      'lang/vendor/keys/de/errors.php': phpFile({ a: 'Hallo :nme' }),
      'vendor/keys/lang/en/errors.php': phpFile({ a: 'Hi :name' }),
      'vendor/keys/lang/fr/errors.php': phpFile({ a: 'Salut :nme' }),
    },
    ['PLACEHOLDER de'],
  ));

test("a stale file in Angular's source locale is named, and not compared", async () => {
  const files = {
    'angular.json': { projects: { app: { i18n: { locales: { de: 'src/locale/messages.de.xlf' } } } } },
    'messages.xlf': xliff('<trans-unit id="1"><source>Barn</source></trans-unit>'),
    'src/locale/messages.en_US.xlf': xliff(
      '<trans-unit id="9"><source>Old</source><target>Old</target></trans-unit>',
    ),
    'src/locale/messages.de.xlf': xliff(
      '<trans-unit id="1"><source>Barn</source><target>Stall</target></trans-unit>',
    ),
  };
  await expectFaults(files, []);
  expect(noticesOf(await checkFiles(files))).toEqual([
    expect.stringContaining('messages.en_US.xlf is not checked'),
  ]);
});

test.each([
  ['Fluent', 'l10n/de/main.ftl', 'l10n/de/main.ftl'],
  ['Qt', 'translations/app_de.ts translations/app_fr.ts', 'translations/app_%locale%.ts (2 files)'],
  ['TOML', 'i18n/active.en.toml i18n/active.de.toml', 'i18n/*.%locale%.toml (2 files)'],
  ['XTB', 'strings/app_de.xtb strings/app_fr.xtb', 'strings/*.xtb (2 files)'],
  ['CSV', 'data/translations.csv', 'data/translations.csv'],
])('catalogs in %s are named, also when there is nothing else', async (_, paths, phrase) => {
  const files = Object.fromEntries(
    `${paths} Cargo.toml src/id.ts data/prices.csv`.split(' ').map((path) => [path, '']),
  );
  const message = `Not checked, because Unuhi cannot read their format: ${phrase}.`;
  expect(noticesOf(await checkFiles({ ...pair, ...files }))).toEqual([message]);
  await expect(checkFiles(files)).rejects.toThrow(message);
});

test("beside a .pot, only a locale in another language must repeat the template's messages", () => {
  const untranslated = 'msgid "Hi"\nmsgstr ""\n';
  const files = { 'po/app.pot': untranslated, 'po/en_US.po': untranslated, 'po/de.po': untranslated };
  return expectFaults(files, ['EMPTY_CONTENT de']);
});

test('an empty but valid file gets no advice on its format', async () => {
  const result = await checkFiles({
    'translations/mail.en.xlf': xliff(
      '<trans-unit id="1"><source>Hi</source><target>Hi</target></trans-unit>',
    ),
    'translations/mail.pa.xlf': xliff(''),
  });
  expect([faults(result), noticesOf(result)]).toEqual([['STRUCTURE pa'], []]);
});

test.each([
  ['there is one locale', { 'locales/en.json': { a: 'A' } }, 'a second locale'],
  ['there are no texts', { 'locales/en.json': {}, 'locales/de.json': {} }, 'hold no texts'],
])('a run says that it compared nothing when %s', async (_, files, reason) => {
  expect((await checkFiles(files)).notices.at(-1)).toEqual({
    level: 'warning',
    message: expect.stringMatching(`^Nothing was compared.*${reason}`),
  });
});

describe('a base that lacks much of what the others have', () => {
  const texts = (length, word) =>
    Object.fromEntries(Array.from({ length }, (_, n) => [`key${n}`, `${word} ${n}`]));
  const files = {
    'locales/en-US.json': texts(2, 'Color'),
    'locales/en-GB.json': texts(14, 'Colour'),
    'locales/de.json': texts(14, 'Farbe'),
  };

  test('is questioned once, and its keys are kept', async () => {
    await expectFaults(files, []);
    expect(noticesOf(await checkFiles(files))).toEqual([
      expect.stringMatching(/en-US lacks 12 keys.*base="en-GB"/),
    ]);
    expect(planOrphans(await setOf(files))).toEqual([]);
  });

  test('is believed once ORPHAN is stated to be an error', async () => {
    const checks = '<checks><check name="ORPHAN" level="error"/></checks>';
    const configuration = `<phpunuhi><translations><set name="app"><locales pattern="locales/%locale%.json" base="en-US"/>${checks}</set></translations></phpunuhi>`;
    expect(faults(await checkFiles({ ...files, 'phpunuhi.xml': configuration }))).toHaveLength(24);
  });

  test('does not excuse the change that takes the keys from it', async () => {
    const whole = { 'locales/en.json': texts(14, 'Color'), 'locales/de.json': texts(14, 'Farbe') };
    expect(newFindings(await reviewFiles(whole, { 'locales/en.json': texts(2, 'Color') }))).toHaveLength(12);
  });
});

test("a generator's templates are no locales", async () => {
  const template = 'en:\n  <%= name %>: "A" <%= more %>\n';
  const result = await checkFiles({
    ...pair,
    'lib/generators/shop/engine/templates/config/locales/en.yml': template,
    'lib/generators/shop/engine/templates/config/locales/de.yml': template,
  });
  expect([faults(result), result.sets.map(({ name }) => name)]).toEqual([[], ['locales']]);
});

test('a Rails file that holds all locales is named', async () => {
  const result = await checkFiles({ ...pair, 'config/locales/all.yml': 'en:\n  a: A\nde:\n  a: B\n' });
  expect(noticesOf(result)).toEqual([expect.stringMatching(/^Not checked.*: config\/locales\/all\.yml\./)]);
});

test('where nothing is found, the error names the translations that .gitignore hides', async () => {
  await expect(checkFiles({ ...pair, 'locales/.gitignore': '*\n' })).rejects.toThrow(
    'Passed over, because .gitignore names them: locales/%locale%.json',
  );
});

test('a locale may stand before a word such as "lang"', () =>
  expectFaults({ 'i18n/en-us-lang.json': { a: 'Hi {name}' }, 'i18n/de-de-lang.json': { a: 'Hallo {nme}' } }, [
    'PLACEHOLDER de-de',
  ]));
