import { checkFiles } from '../support/findings.ts';
import { verdictsOn } from '../support/verdicts.ts';
import { counted, plist, table } from './apple-table-files.ts';
import { catalog, message, unit } from './apple-variant-files.ts';

const STORYBOARD = '<document type="x"><label id="abc-de-001"/><label id="abc-de-002"/></document>';
const labels = (...ids) => ids.map((id) => `"abc-de-00${id}.text" = "Text ${id}";\n`).join('');

describe("a storyboard's table", () => {
  test('needs no key whose object is gone', async () => {
    const files = { 'Base.storyboard': STORYBOARD, 'de.strings': labels(1, 2, 3), 'fr.strings': labels(1) };
    expect(await verdictsOn(table(files))).toEqual(['error STRUCTURE fr abc-de-002.text']);
  });

  test('has a key left over only if its object is gone', async () => {
    const files = { 'Base.xib': STORYBOARD, 'en.strings': labels(1), 'de.strings': labels(1, 2, 3) };
    expect(await verdictsOn(table(files))).toEqual(['error ORPHAN de abc-de-003.text']);
  });
});

describe('InfoPlist', () => {
  test('may translate what only Info.plist says, and may leave a name as it is', async () => {
    const en = '"CFBundleName" = "Shop";\n"NSMicrophoneUsageDescription" = "To talk";';
    const files = table(
      { 'en.strings': en, 'de.strings': '"NSCameraUsageDescription" = "Zum Scannen";' },
      'InfoPlist',
    );
    expect((await verdictsOn(files)).sort()).toEqual([
      'error STRUCTURE de NSMicrophoneUsageDescription',
      'warning STRUCTURE de CFBundleName',
    ]);
  });

  test('needs no translation of the empty notice that Xcode extracts', async () => {
    const strings = {
      NSHumanReadableCopyright: message({ en: unit('', 'new') }),
      Name: message({ de: 'N' }),
    };
    expect(await verdictsOn({ 'InfoPlist.xcstrings': catalog(strings) })).toEqual([]);
  });
});

test('where keys are the texts, one that the base lacks only may be left over', async () => {
  const de = '"Open it" = "Öffnen";\n"Close it" = "Schließen";\n"old.name" = "Alt";';
  const en = '"Open it" = "Open it";\n"Quit" = "Quit";';
  expect(
    (await verdictsOn(table({ 'en.strings': en, 'de.strings': `${de}"Quit" = "Ende";` }))).sort(),
  ).toEqual(['error ORPHAN de old.name', 'warning ORPHAN de Close it']);
});

test('a region needs no file that its language has, but a script needs its own', async () => {
  const dogs = plist({ k: counted({ one: '%d', other: '%d' }) });
  const all = Object.fromEntries(
    ['en', 'en-GB', 'zh', 'zh-Hant'].map((name) => [`${name}.strings`, `"a" = "${name}";`]),
  );
  const files = {
    ...table({ ...all, 'en.stringsdict': dogs, 'zh.stringsdict': dogs }),
    ...table({ 'en.strings': '"b" = "B";', 'zh.strings': '"b" = "乙";' }, 'Other'),
  };
  expect((await verdictsOn(files)).sort()).toEqual(['error STRUCTURE zh-Hant', 'warning PLURAL zh-Hant']);
});

test('only warns of a table that no translation has', async () => {
  const files = {
    ...table({ 'en.strings': '"a" = "A";', 'de.strings': '"a" = "B";' }),
    ...table({ 'en.strings': '"b" = "B";' }, 'Debug'),
  };
  expect(await verdictsOn(files)).toEqual(['warning STRUCTURE de']);
});

test.each(['Lib/S.framework/', 'Carthage/', 'en.xcloc/Source Contents/'])(
  'names %s, and passes over it',
  async (folder) => {
    const { findings, notices } = await checkFiles({
      ...table({ 'en.strings': '"a" = "A";', 'de.strings': '"a" = "B";' }),
      [`${folder}R/en.lproj/S.strings`]: '"a" = "A";',
      [`${folder}R/de.lproj/S.strings`]: 'broken',
      [`${folder}R/S.xcstrings`]: 'broken',
    });
    expect(findings).toEqual([]);
    expect(notices.map(({ message: text }) => text).join()).toContain(`${folder} is not checked`);
  },
);

test.each([
  ['%2$@', 'No argument can be skipped, so "%2$@" may get its value'],
  ['%1$@', 'Its value would not be shown'],
])('says what a text with only %s does', async (text, consequence) => {
  const { findings } = await checkFiles(
    table({ 'en.strings': '"a" = "%@ in %@";', 'de.strings': `"a" = "${text}";` }),
  );
  expect(findings.map(({ detail }) => detail)).toEqual([expect.stringContaining(consequence)]);
});

test('where the base holds only exceptions, a name that it lacks only may be left over', async () => {
  const de = ['Colour', 'Open it', 'Close it', 'AirPlay'].map((key) => `"${key}" = "x";`).join('');
  expect(await verdictsOn(table({ 'en.strings': '"Colour" = "Color";', 'de.strings': de }))).toEqual([
    'warning ORPHAN de AirPlay',
  ]);
});

test.each([
  ['App.xcodeproj/project.pbxproj', '\t\t\tdevelopmentRegion = "zh-Hans";\n', 'error STRUCTURE en b'],
  ['Package.swift', 'let package = Package(defaultLocalization: "zh-Hans")', 'error STRUCTURE en b'],
  ['App.xcodeproj/project.pbxproj', '\t\t\tdevelopmentRegion = English;\n', 'error ORPHAN zh-Hans b'],
  ['Other/App.xcodeproj/project.pbxproj', 'developmentRegion = "zh-Hans";', 'error ORPHAN zh-Hans b'],
])('takes the base from %s with %j', async (path, text, expected) => {
  const files = table({ 'zh-Hans.strings': '"a" = "甲";\n"b" = "乙";', 'en.strings': '"a" = "A";' });
  expect(await verdictsOn({ ...files, [path]: text })).toEqual([expected]);
});

test('says nothing of the empty key that Text("") leaves in a catalog', async () => {
  const strings = { '': message({ de: '', en: '' }), Cart: message({ de: 'Korb', fr: 'Panier' }) };
  expect(await verdictsOn({ 'Localizable.xcstrings': catalog(strings) })).toEqual([]);
});

test('a key of a Settings.bundle that the base lacks only may be left over', async () => {
  const files = {
    'Settings.bundle/en.lproj/Root.strings': '"A_TITLE" = "A";',
    'Settings.bundle/de.lproj/Root.strings': '"A_TITLE" = "B";\n"B_TITLE" = "C";',
  };
  expect(await verdictsOn(files)).toEqual(['warning ORPHAN de B_TITLE']);
});

test('only warns of a gap in a table that a catalog may have replaced', async () => {
  const old = table({ 'de.strings': '"a" = "A";\n"b" = "B";', 'fr.strings': '"a" = "C";' });
  expect(await verdictsOn({ ...old, 'App/Main.xcstrings': catalog({}) })).toEqual(['warning STRUCTURE fr b']);
});
