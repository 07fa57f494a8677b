import { planMessages } from '../../src/fixes/messages.ts';
import { rewrite } from '../../src/fixes/rewrite.ts';
import { openProject } from '../../src/project/project.ts';
import { loadSets } from '../../src/project/sets.ts';
import { builtIns } from '../../src/registry.ts';
import { workingTree } from '../../src/storage/working-tree.ts';
import { app, build, builtStrings, string } from '../support/android.ts';
import { checkFiles } from '../support/findings.ts';
import { makeFolder, readFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { describeWith } from '../support/programs.ts';
import { projectFiles } from '../support/projects.ts';

/** The new text of each file that would change. */
async function repaired(files) {
  const project = await openProject(workingTree(makeFolder(files)), builtIns);
  const plan = (await loadSets(project)).flatMap((set) => planMessages(set).plan);
  return (await rewrite(project, plan)).files.map(({ texts }) => texts.after);
}

const xliff = (target) =>
  `<xliff version="1.2"><file source-language="en"><body><trans-unit id="a"><source>Hi {{name}}</source>${target}</trans-unit></body></file></xliff>`;
const po = (text) => `msgid "Hi %(name)s"\nmsgstr ${text}\n`;

test.each([
  ["JSON's escapes", 'json', '{"a": "Hi {{name}}"}', String.raw`{"a":"Gr\u00fc\u00df \/ {{Name}}"}`],
  ['the quotes and comment of YAML', 'yaml', 'a: Hi %{name}\r\n', "a:   'Hallo %{Name}' # Gruss\r\n"],
  ['the line breaks of PO', 'po', po('""'), po('""\n"Hallo "\n"%(Name)s"')],
  ['the entities of XLIFF', 'xliff', xliff(''), xliff('<target state="final">Gr&#252;ezi {{Name}}</target>')],
])('a repair keeps %s', async (_, extension, en, de) => {
  const files = projectFiles({ en, de }, { extension, format: `<${extension}/>` });
  expect(await repaired(files)).toEqual([de.replace('Name', 'name')]);
});

test('a repair that needs an escape is written by the format', async () => {
  const options = { extension: 'yaml', format: '<yaml/>', attributes: 'syntax="icu"' };
  const files = projectFiles({ en: 'a: Open {item}\n', fr: "a: 'Ouvrir l''{item}'\n" }, options);
  expect(await repaired(files)).toEqual(["a: 'Ouvrir l''''{item}'\n"]);
});

test.each([
  ['two damaged placeholders', '{{name} hat {{count}'],
  ['two names in the wrong case', '{{Name}} hat {{Count}}'],
  ['a damaged placeholder and a wrong case', '{{name} hat {{Count}}'],
])('a text with %s gets both repairs', async (_, text) => {
  const files = projectFiles({ en: { a: '{{name}} has {{count}}' }, de: `{"a": "${text}"}` });
  expect(await repaired(files)).toEqual(['{"a": "{{name}} hat {{count}}"}']);
});

test('a repair that leaves the text at fault is not written', async () => {
  const files = projectFiles({ en: { a: '{{name}} has {{count}}' }, de: { a: '{{Name}} hat etwas' } });
  expect(await repaired(files)).toEqual([]);
});

test.each([
  ['a rule that is off', '<check name="PLACEHOLDER" level="off"/>'],
  ['an ignored key', '<ignore key="a"/>'],
])('nothing is repaired for %s', async (_, checks) => {
  const locales = { en: { a: 'Hi {{name}}' }, de: { a: 'Hallo {{Name}}' } };
  expect(await repaired(projectFiles(locales, { inSet: `<checks>${checks}</checks>` }))).toEqual([]);
});

test.each([
  ['the placeholder of another message', 'i18next', 'Hi {{name}}', 'Lösche {{file}}'],
  ['a name that could be either of two', 'i18next', '{{a}} pays {{b}}, says {{a}}', '{{a}} zahlt {{x}}'],
  ['numbers that count from one', 'dotnet', '{0} of {1}', '{1} von {2}'],
  ['a reference in place of a value', 'i18next', 'Hi {{name}}', 'Hallo $t(niemand)'],
  ['a percent sign beside a damaged placeholder', 'i18next', '{{share}}%', '{{share} %'],
  ['damage that is longer than the name', 'i18next', 'Hi {{name}}', 'Hallo {{user.name}'],
  ['a word that may be prose', 'laravel', 'Only :count left', 'The count is low'],
  ['a letter that may be the lost sign', 'printf', 'From %[1]s', 'Von s[1]s'],
  ['a conversion that starts a word', 'printf', 'All of %s', 'Alle %der Leute'],
  ['an argument of another plural form', 'laravel', 'One for :name|:count boxes', ':wer|:count Kisten'],
  [
    "a word that fills an ICU branch's braces",
    'icu',
    '{n, plural, other {{name}}}',
    '{n, plural, other {name}}',
  ],
  ['another kind of ICU choice', 'icu', '{n, plural, other {jars}}', '{art, select, other {Gläser}}'],
])('no repair is offered for %s', async (_, syntax, source, translation) => {
  const other = { 'files.remove': 'Delete {{file}}' };
  const extra = syntax === 'i18next' ? other : {};
  const locales = { en: { a: source, ...extra }, de: { a: translation, ...extra } };
  const { findings } = await checkFiles(projectFiles(locales, { attributes: `syntax="${syntax}"` }));
  expect(findings.length).toBeGreaterThan(0);
  expect(findings.flatMap(({ fix }) => fix ?? [])).toEqual([]);
});

test('a translation is not repaired after another translation', async () => {
  const files = projectFiles({ de: { a: 'Hallo {{nme}}' }, fr: { a: 'Salut {{name}}' } }, { base: '' });
  expect((await checkFiles(files)).findings).toMatchObject([{ locale: 'fr', rule: 'PLACEHOLDER' }]);
  expect(await repaired(files)).toEqual([]);
});

test('fix:messages shows, repairs one locale, names what is left, and then changes nothing', async () => {
  const wrong = { a: '{{Name}}!', b: '{{x}} {{y}}' };
  const folder = makeFolder(projectFiles({ en: { a: '{{name}}', b: '{{c}} {{d}}' }, de: wrong, fr: wrong }));
  const before = readFolder(folder);
  expect((await runCli(folder, ['fix:messages', '--dry-run'])).stdout).toContain('+  "a": "{{name}}!"');
  expect(readFolder(folder)).toEqual(before);

  const { code, stdout } = await runCli(folder, ['fix:messages', '--locale=de']);
  expect(stdout).toMatch(/1 fault has no certain repair.*\n {2}de\.json:3:\d+ error: "b" has the unknown/);
  const after = { ...before, 'de.json': before['de.json'].replace('Name', 'name') };
  expect([code, readFolder(folder)]).toEqual([0, after]);
  expect((await runCli(folder, ['fix:messages', '--locale=de'])).stdout).toContain('No file changed.');
});

describe('an apostrophe on Android', () => {
  const cases = [
    ['each of several', "l'eau d'ici", "l\\'eau d\\'ici"],
    ['beside one that is escaped', "l\\'eau d'ici", "l\\'eau d\\'ici"],
    ['beside one in quotes', `"l'eau" d'ici`, `"l'eau" d\\'ici`],
    ['after an escaped backslash', "a\\\\'b", "a\\\\\\'b"],
    ['as an entity', 'l&apos;eau d&#39;ici', 'l\\&apos;eau d\\&#39;ici'],
    ['among entities and line breaks', "l'eau&#8230;\n      d'ici", "l\\'eau&#8230;\n      d\\'ici"],
    [
      'in a span, but not in a tag or a comment',
      "<font color='red'>l'eau</font><!-- l'air -->",
      "<font color='red'>l\\'eau</font><!-- l'air -->",
    ],
    ['in CDATA', "<![CDATA[l'eau & l'air]]>", "<![CDATA[l\\'eau & l\\'air]]>"],
  ];
  const FRENCH = 'res/values-fr/strings.xml';
  const filesWith = (text) => app({ '': string('a', 'Water'), fr: string('a', text) }, 'res');

  test.each(cases)('is escaped %s, and no other byte changes', async (_, wrong, right) => {
    expect(await repaired(filesWith(wrong))).toEqual([filesWith(right)[FRENCH]]);
  });

  test('is escaped along with another repair of its text', async () => {
    expect(await repaired(filesWith("ZurÃ¼ck zu l'eau"))).toEqual([filesWith("Zurück zu l\\'eau")[FRENCH]]);
  });

  test('is named as escaped, and not as a fault that is left', async () => {
    const { stdout } = await runCli(makeFolder(filesWith("l'eau")), ['fix:messages']);
    expect(stdout).toContain(`fr "a": escaped "l'eau"`);
    expect(stdout).not.toContain('by hand');
  });

  describeWith('aapt2')('as aapt2 sees it', () => {
    test('stops the build before the repair, and shows afterwards', async () => {
      const strings = cases.map(([, wrong], index) => string(`s${index}`, wrong));
      const files = app({ '': strings, fr: string('s1', 'Eau') }, 'res');
      expect(build(files).isBuilt).toBe(false);
      const [after] = await repaired(files);
      const texts = builtStrings(build({ ...files, 'res/values/strings.xml': after }));
      expect(Object.keys(texts)).toHaveLength(cases.length);
      expect(texts).toMatchObject({
        s0: "l'eau d'ici",
        s2: "l'eau d'ici",
        s4: "l'eau d'ici",
        s7: "l'eau & l'air",
      });
    });
  });
});
