import { planImport } from '../../src/exchange/import.ts';
import { sheetOf } from '../../src/exchange/sheet.ts';
import { planRemove, planSet, planTransfer } from '../../src/fixes/keys.ts';
import { planOrphans } from '../../src/fixes/plans.ts';
import { newFindings, reviewFiles, setOf } from '../support/findings.ts';
import { makeFolder, readFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { patternConfiguration, projectFiles } from '../support/projects.ts';
import { filesAfter } from '../support/rewriting.ts';
import { translated, verdictsOn } from '../support/verdicts.ts';

const maps = (en, de) => ({ 'i18n/active.en.json': en, 'i18n/active.de.json': de });
const lists = (en, de) => ({ 'i18n/en.yaml': en, 'i18n/de.yaml': de });
const item = (id, text) => `- id: ${id}\n  translation: "${text}"\n`;
const plural = (id, one, other) => `- id: ${id}\n  translation:\n    one: "${one}"\n    other: "${other}"\n`;
const ENGLISH =
  item('home', 'Home') + item('by', 'By {{ .Name }}') + plural('pages', 'A page', '{{ .Count }} pages');
const GERMAN = plural('pages', 'Eine Seite', '{{ .Count }} Seiten') + item('home', 'Start');
const byPosition = { 'phpunuhi.xml': patternConfiguration('i18n/%locale%.yaml') };

test.each([
  ['trim marks and spaces', 'Von {{- .Name -}}', []],
  ['a pipeline', 'Von {{ .Name | printf "%s}}" }}', []],
  ['a condition', '{{ if .Name }}Von {{.Name}}{{ else }}Anonym{{ end }}', []],
  ['a comment', '{{/* kurz */}}Von {{.Name}}', []],
  ['a translated field', 'Von {{ .Nom }}', ['error PLACEHOLDER de by']],
  ['a lost brace', 'Von { .Name }}', ['error PLACEHOLDER de by']],
  ['a lost dot', 'Von {{ Name }}', ['error MESSAGE_SYNTAX de by']],
  ['an open action', 'Von {{ .Name }', ['error MESSAGE_SYNTAX de by']],
  ['an if without end', '{{ if .Name }}Von {{ .Name }}', ['error MESSAGE_SYNTAX de by']],
  ['a function that a program may add', '{{ .Name | upper }}', ['warning MESSAGE_SYNTAX de by']],
  ['a dropped field', 'Von uns', ['warning PLACEHOLDER de by']],
])('a template with %s', async (_, text, expected) => {
  expect(await verdictsOn(maps({ by: 'By {{ .Name }}' }, { by: text }))).toEqual(expected);
});

const cats = { description: 'Pets', one: 'A cat', other: '{{.Count}} cats' };
const delimited = (other) => ({ leftDelim: '<<', rightDelim: '>>', other });
test.each([
  ['a hash and a form in place of a text', 'Hi', { hash: 'sha1-1', other: 'Hallo' }, []],
  ['a text in place of a described form', { description: 'Note', other: 'Hi {{.N}}' }, 'Hallo {{.N}}', []],
  ['forms without the description', cats, { one: 'Eine Katze', other: '{{.Count}} Katzen' }, []],
  ['a missing form', cats, { other: '{{.Count}} Katzen' }, ['error STRUCTURE de a.one']],
  ['the dot for the count', cats, { one: 'Eine', other: '{{.}} Katzen' }, ['warning PLACEHOLDER de a.other']],
  ['its own delimiters', { other: 'Hi {{.N}}' }, delimited('{{ <<.N>>'), []],
  ['only a left delimiter of its own', { other: 'Hi {{.N}}' }, { leftDelim: '<<', other: '<<.N}}' }, []],
  ['only a right delimiter of its own', { other: 'Hi {{.N}}' }, { rightDelim: '>>', other: '{{.N>>' }, []],
  [
    'a fault in its own delimiters',
    { other: 'Hi {{.N}}' },
    delimited('<<.Nom>>'),
    ['error PLACEHOLDER de a.other'],
  ],
])('a message with %s', async (_, source, translation, expected) => {
  expect(await verdictsOn(maps({ a: source }, { a: translation }))).toEqual(expected);
});

test('a list item may state its right delimiter alone', async () => {
  const german = `${item('by', 'Von {{ .Name >>')}  rightDelim: ">>"\n`;
  expect(await verdictsOn(lists(item('by', 'By {{ .Name }}'), german))).toEqual([]);
});

test('a reserved name at the top loses the file', async () => {
  const texts = { description: 'About', by: 'By {{ .Name }}' };
  const files = { 'i18n/en.json': texts, 'go.mod': 'require github.com/nicksnyder/go-i18n/v2 v2.4.0\n' };
  expect(await verdictsOn(files)).toEqual(['error MESSAGE_SYNTAX en description']);
});

test('the files of i18next in a Go project are not claimed', async () => {
  const files = {
    ...maps({ a: 'Hi {{name}}' }, {}),
    'go.mod': 'require github.com/nicksnyder/go-i18n/v2 v2.4.0\n',
  };
  expect((await setOf(files)).runtime.name).toBe('i18next');
});

describe('a list', () => {
  test('is keyed by its ids', async () => {
    expect(await verdictsOn(lists(ENGLISH, GERMAN))).toEqual(['error STRUCTURE de by']);
  });

  test('is compared by its ids where a configured set keeps its positions', async () => {
    const judge = (text) => verdictsOn({ ...lists(ENGLISH, GERMAN + item('by', text)), ...byPosition });
    expect(await judge('Von {{ .Name }}')).toEqual([]);
    expect(await judge('Von {{ .Nom }}')).toEqual(['error PLACEHOLDER de 2.translation']);
    expect(await verdictsOn({ ...lists(ENGLISH, GERMAN), ...byPosition })).toEqual([
      'warning MESSAGE_SYNTAX de',
    ]);
  });

  test.each([
    ['a new id', (set) => planSet([set], 'by', 'Von', ['de']), GERMAN + item('by', 'Von')],
    ['a new text', (set) => planSet([set], 'home', 'Heim', ['de']), GERMAN.replace('Start', 'Heim')],
    ['a removal', (set) => planRemove([set], 'pages'), item('home', 'Start')],
    ['a new name', (set) => planTransfer([set], 'home', 'start', 'move'), GERMAN.replace('home', 'start')],
  ])('takes %s', async (_, plan, expected) => {
    const files = await filesAfter(lists(ENGLISH, GERMAN), plan);
    expect(files['i18n/de.yaml'].replaceAll('"', '')).toBe(expected.replaceAll('"', ''));
  });

  test('may be reordered, and a review blames only the new id', async () => {
    const files = lists(item('a', 'One') + item('b', 'Two'), item('a', 'Eins') + item('b', 'Zwei'));
    const result = await reviewFiles(files, {
      'i18n/en.yaml': item('c', 'New') + item('b', 'Two') + item('a', 'One'),
    });
    expect(newFindings(result)).toEqual(['STRUCTURE de c i18n/en.yaml:1:3']);
  });

  test('is keyed by its ids in JSON, where the set states its runtime', async () => {
    const locales = {
      en: [
        { id: 'a', other: 'A' },
        { id: 'b', other: 'B' },
      ],
      de: [{ id: 'b', other: 'Be' }],
    };
    const files = projectFiles(locales, { attributes: 'runtime="go-i18n"' });
    const after = await filesAfter(files, (set) => planSet([set], 'a.other', 'Ah', ['de']));
    expect(JSON.parse(after['de.json'])).toEqual([...locales.de, { id: 'a', other: 'Ah' }]);
  });

  test('loses the whole item of an orphan', async () => {
    const files = await filesAfter(lists(ENGLISH, item('old', 'Alt') + GERMAN), planOrphans);
    expect(files['i18n/de.yaml']).toBe(GERMAN);
  });

  test('is translated into an empty file', async () => {
    const { files } = await translated(lists(ENGLISH, ''));
    expect(files['i18n/de.yaml']).toMatch(/^- id: "?home"?\n {2}translation: /);
    expect(await verdictsOn(files)).toEqual([]);
  });

  test('takes the cells of a file that was exported by position', async () => {
    const set = await setOf(lists(ENGLISH, GERMAN));
    const cells = [
      { id: '0.translation', locale: 'de', value: 'Heim', line: 2 },
      { id: '1.translation', locale: 'de', value: 'Start', line: 3 },
      { id: '1.id', locale: 'de', value: 'home', line: 4 },
    ];
    const { incoming, remarks } = planImport(set, sheetOf(set), cells, []);
    expect(remarks).toEqual([]);
    expect(incoming.map(({ change }) => [change.key, change.value])).toEqual([['home', 'Heim']]);
  });

  test('keeps the records of a lockfile that was written by position', async () => {
    const folder = makeFolder(lists(item('home', 'Home'), item('home', 'Start')));
    await runCli(folder, ['lock']);
    const [path, lock] = Object.entries(readFolder(folder)).find(([name]) => name.includes('lock'));
    const files = {
      ...lists(item('home', 'Front page'), item('home', 'Start')),
      [path]: lock.replace('home', '0.translation'),
    };
    expect(await verdictsOn(files)).toEqual(['warning STALE de home']);
  });
});
