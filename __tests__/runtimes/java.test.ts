import { properties } from '../../src/formats/properties/index.ts';
import { commitOn, followUpIn } from '../follow-up/support.ts';
import { change, edit, formatContext } from '../support/editing.ts';
import { brief, checkFiles, newFindings, reviewFiles, setOf } from '../support/findings.ts';
import { makeFolder, readFolder } from '../support/folders.ts';
import { makeRepository } from '../support/git.ts';
import { runCli } from '../support/process.ts';
import { testInFullSuite } from '../support/programs.ts';
import { startServices } from '../support/services.ts';
import { verdictsOn } from '../support/verdicts.ts';

const bundle = (source, german) => ({ 'messages.properties': source, 'messages_de.properties': german });
const SOUND = bundle('a=Cart\n', 'a=Korb\n');

describe('the format', () => {
  test.each([
    ['plain characters in a file that has them', 'a=ü\n', {}, 'a=ü\nb=é😀\n'],
    [
      'escapes in the letter case of the file',
      'a = \\u00FC\n',
      {},
      'a = \\u00FC\nb = \\u00E9\\uD83D\\uDE00\n',
    ],
    ['escapes where only a comment is not ASCII', '# ü\na:x', {}, '# ü\na:x\nb:\\u00e9\\ud83d\\ude00'],
    ["the reference locale's style in an empty file", '', { referenceText: 'a = …' }, 'b = é😀\n'],
    [
      'escapes for what the charset lacks',
      'a=ü\n',
      { canEncode: (text) => text < 'Ā' },
      'a=ü\nb=é\\ud83d\\ude00\n',
    ],
    ['a blank line after a last backslash', 'a=ü\\', {}, 'a=ü\\\n\nb=é😀'],
  ])('writes %s', (_, text, context, expected) => {
    expect(edit(properties, text, [change.insert('b', 'é😀')], context).text).toBe(expected);
  });

  test('takes the comment above a key for its note, but not a key that is commented out', () => {
    const { entries } = properties.parse('# A verb\na=A\n#old=Old\nb=B\n', formatContext());
    expect(entries.map(({ comment }) => comment)).toEqual(['A verb', undefined]);
  });

  test.each([
    ['a bad escape on a continued line', 'a=Eins \\\n  C:\\users\n', 'SYNTAX de messages_de.properties:2:5'],
    ['a merge conflict', 'b=B\n<<<<<<< HEAD\na=A\n', 'SYNTAX de messages_de.properties:2:1'],
    [
      'an apostrophe on a continued line',
      "a=\\u00fc \\\n  l'eau {0}",
      'MESSAGE_SYNTAX de a messages_de.properties:2:4',
    ],
    ['a byte-order mark before a key', '\ufeffa={0}', 'MESSAGE_SYNTAX de messages_de.properties:1:1'],
    [
      'one stray byte in UTF-8',
      Buffer.from('a=\xc3\xa4\xc3\xb6 {0} \xfc.', 'latin1'),
      'MESSAGE_SYNTAX de messages_de.properties:1:12 (warning)',
    ],
  ])('places %s', async (_, german, expected) => {
    expect((await checkFiles(bundle('a={0}', german))).findings.map(brief)).toEqual([expected]);
  });
});

test.each([
  ['ISO-8859-1', 'a=Cart', Buffer.from('a=Körbe', 'latin1'), []],
  ['Windows-1252', 'a=Cart', Buffer.from('a=\x84Korb\x93', 'latin1'), ['warning MESSAGE_SYNTAX de']],
  ["a program's own arguments", 'a=%1, all\nb=%s', 'a=%1sind\nb=%s', ['warning PLACEHOLDER de a']],
  [
    'the keys of frameworks',
    'a=A',
    'a=B\njakarta.validation.constraints.Size.message=C\ntypeMismatch=D',
    ['warning ORPHAN de typeMismatch'],
  ],
  [
    'a text that explains placeholders',
    'a=%s is the file, %b the rate\nb={0}\nc={0}',
    'a=%s Datei, %b Rate\nb={0}\nc={0}',
    [],
  ],
  ['a sign that only newer Java takes', 'a={0,choice,1#No. #1}', 'a={0}', ['warning MESSAGE_SYNTAX en a']],
  ['a byte-order mark before a comment', 'a=Cart', '\ufeff# x\na=Korb', []],
  ['a lone apostrophe without arguments', "a=It's\nb={0}", "a=Geht's\nb={0}", []],
  ['a lone apostrophe beside printf', 'a=%s', "a=Geht's %s", []],
  ['a rare specifier beside a common one', 'a=%s is %b', 'a=%s ist %b', []],
  ['another type in printf', 'a=%s', 'a=%d', ['error PLACEHOLDER de a']],
  ['a percent sign beside {0}', 'a={0}% done\nb=%s', 'a={0} % der\nb=%s', []],
  ['a choice for a plain argument', 'a={0} files', 'a={0,choice,1#Datei|1<{0} Dateien}', []],
  [
    'an unknown argument in a choice',
    'a={0,choice,1#a|1<{0}}',
    'a={0,choice,1#a|1<{1}}',
    ['error PLACEHOLDER de a'],
  ],
  ['an argument that the source may get', 'a=One\nb={0}', 'a={0}\nb={0}', ['warning PLACEHOLDER de a']],
  ['a slip in the source alone', "a=Can't open {0}", 'a={0} fehlt', ['error MESSAGE_SYNTAX en a']],
  ['a source that quotes its argument', "a=Write '{0}'", "a=Schreibe '{0}'", ['warning MESSAGE_SYNTAX en a']],
  [
    'lone apostrophes throughout the source',
    "a=It's {0}\nb=Isn't {0}",
    'a={0}\nb={0}',
    ['warning MESSAGE_SYNTAX en a', 'warning MESSAGE_SYNTAX en b'],
  ],
  [
    'doubled apostrophes throughout the source',
    "a=It''s\nb=Isn''t",
    "a=Geht's\nb=Nein",
    ['warning MESSAGE_SYNTAX de a'],
  ],
  ["Bean Validation's names", 'a=At least {min}', "a=Gibt's {minimum}", ['error PLACEHOLDER de a']],
  [
    'a word in braces that may be prose',
    'a=[group]\nb={0}',
    'a={Gruppe}\nb={0}',
    ['warning PLACEHOLDER de a'],
  ],
  ["ICU4J's plurals", 'a={0,plural,one{a} other{#}}', "a={0,plural,one{l'a} other{#}}", []],
  ["GWT's plural forms", 'a={0}\na[one]=One', 'a={0}\na[few]={0}', []],
])('judges %s', async (_, source, german, expected) => {
  expect(await verdictsOn(bundle(source, german))).toEqual(expected);
});

describe('discovery', () => {
  test.each([
    [
      'settings for a country',
      { 'db.properties': 'url=jdbc:h2:a\n', 'db_it.properties': 'url=jdbc:h2:b\n' },
      true,
    ],
    [
      'a name that ends like a locale',
      { 'user.properties': 'a=Some text\n', 'user_id.properties': 'b=1\n' },
      true,
    ],
    ['translations without a source', { 'index_de.properties': 'Save=Sichern\n' }, true],
    ["Spring's profiles", { 'application-en.properties': 'a=1', 'application-it.properties': 'a=2' }, false],
  ])('takes no set from %s', async (_, files, isNamed) => {
    const { findings, notices } = await checkFiles({ ...SOUND, ...files });
    expect(findings).toEqual([]);
    expect(
      notices.map(({ message }) => /properties/.test(message) && !/Found/.test(message)).includes(true),
    ).toBe(isNamed);
    expect(notices.find(({ message }) => /Found/.test(message)).message).not.toMatch(
      /db|user|index|application/,
    );
  });

  test.each([
    [
      'prose under any name',
      { 'a/Shop.properties': 'a=Your cart', 'a/Shop_de.properties': 'a=Korb' },
      'java',
      'a/Shop.properties',
    ],
    [
      'an empty file without a locale',
      { ...bundle('', 'a=Korb'), 'messages_en.properties': 'a=Cart' },
      'java',
      'messages_en.properties',
    ],
    [
      'UI5',
      { 'webapp/i18n/i18n.properties': 'a={0}', 'webapp/i18n/i18n_de.properties': 'a={0}' },
      'generic',
      'webapp/i18n/i18n.properties',
    ],
    [
      'Mozilla',
      { 'locale/en-US/a.properties': 'a=%S', 'locale/de/a.properties': 'a=%S' },
      'generic',
      'locale/en-US/a.properties',
    ],
  ])('finds %s', async (_, files, runtime, base) => {
    const set = await setOf(files);
    expect([set.runtime.name, set.reference.source.path]).toEqual([runtime, base]);
  });

  test('a regional file, or an empty English one, only overrides', async () => {
    const files = { ...SOUND, 'messages_de_AT.properties': '', 'messages_en.properties': '# As the base\n' };
    expect(await verdictsOn(files)).toEqual([]);
  });

  test('a Jelly view holds source texts too', async () => {
    const files = { ...bundle('a=Cart', 'a=Korb\nSave=Sichern\nOld=Alt'), 'messages.jelly': '${%Save}' };
    expect(await verdictsOn(files)).toEqual(['error ORPHAN de Old']);
  });
});

test('an argument that the source has dropped and several translations keep is a warning', async () => {
  const files = bundle('a=In {0}', 'a=In {0}, {1}');
  expect(await verdictsOn(files)).toEqual(['error PLACEHOLDER de a']);
  expect(await verdictsOn({ ...files, 'messages_fr.properties': 'a=Dans {0}, {1}' })).toEqual([
    'warning PLACEHOLDER de a',
    'warning PLACEHOLDER fr a',
  ]);
});

test('many lone apostrophes are warnings, unless some text shows that the program needs them doubled', async () => {
  const lines = (text) => Array.from({ length: 10 }, (_, index) => `k${index}=${text}\n`).join('');
  const severities = async (last) => {
    const { findings } = await checkFiles(bundle(`${lines('{0}')}z={0}`, `${lines("l'a {0}")}z=${last}`));
    return findings.map(({ severity }) => severity);
  };
  expect(await severities('{0}')).toEqual(Array(10).fill('warning'));
  expect(await severities("l''a {0}")).toEqual(Array(10).fill('error'));
});

test('a review blames only the new fault', async () => {
  const result = await reviewFiles(bundle('a={0}\nb={0}', "a=l'a {0}\nb={0}"), {
    'messages_de.properties': "a=l'a {0}\nb=l'b {0}",
  });
  expect(newFindings(result)).toEqual(['MESSAGE_SYNTAX de b messages_de.properties:2:4']);
});

testInFullSuite('a new locale gets no empty texts, and translate writes patterns that work', async () => {
  const services = await startServices();
  const source = "plain=It's\nnamed=It''s {0}\nfiles=It''s {0,choice,1#a file|1<{0} files}.\n";
  const folder = makeFolder(bundle(source, 'plain=x\nnamed={0}\nfiles={0}\n'));
  await runCli(folder, ['locale:add', 'pt-BR']);
  expect(readFolder(folder)['messages_pt_BR.properties']).toBe('');
  await runCli(folder, ['translate', '--service=deepl', ...services.flags]);
  expect(services.sent().join()).not.toMatch(/''|choice/);
  expect(readFolder(folder)['messages_pt_BR.properties']).toBe(
    "plain=[pt-br] It's\nnamed=[pt-br] It''s {0}\nfiles={0,choice,1#[pt-br] It''s a file.|1<[pt-br] It''''s {0} files.}\n",
  );
});

testInFullSuite('a follow-up inserts a translation, and nothing without a service', async () => {
  const folder = makeRepository({});
  commitOn(folder, 'main', bundle("a=Cart\nb=It''s {0}\n", 'a = K\\u00f6rbe\n'));
  const { files } = await followUpIn(folder, { translate: (text) => `Ü ${text}` });
  expect(files).toEqual({ 'messages_de.properties': "a = K\\u00f6rbe\nb = \\u00dc It''s {0}\n" });
  expect((await followUpIn(folder, { translate: null })).files).toEqual({});
});
