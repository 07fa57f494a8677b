import { json } from '../../src/formats/json/index.ts';
import { openProject } from '../../src/project/project.ts';
import { builtIns, withPlugins } from '../../src/registry.ts';
import { review } from '../../src/review/review.ts';
import { workingTree } from '../../src/storage/working-tree.ts';
import { brief, newFindings, reviewFiles } from '../support/findings.ts';
import { makeFolder } from '../support/folders.ts';
import { projectFiles } from '../support/projects.ts';

const files = projectFiles({ en: { a: 'A', b: 'B' }, de: { a: 'A', b: 'B' }, fr: { a: '' } });

test.each([
  ['a corrected word', { 'de.json': { a: 'Ä', b: 'B' } }, []],
  ['lines that moved', { 'en.json': '\n\n{"b": "B",\n"a": "A"}' }, []],
  [
    'a new key',
    { 'en.json': { a: 'A', b: 'B', c: 'C' } },
    ['STRUCTURE de c en.json:4:3', 'STRUCTURE fr c en.json:4:3'],
  ],
  ['a key removed from the base locale', { 'en.json': { a: 'A' } }, ['ORPHAN de b de.json:3:3']],
  ['an emptied value', { 'de.json': { a: '', b: 'B' } }, ['EMPTY_CONTENT de a de.json:2:8']],
  ['a deleted file', { 'de.json': null }, ['STRUCTURE de phpunuhi.xml:7:9']],
])('blames only what is new after %s', async (_, changes, expected) => {
  const result = await reviewFiles(files, changes);
  expect(newFindings(result)).toEqual(expected);
  expect(result.passed).toBe(expected.length === 0);
});

test('lists what was fixed, and coverage on both sides', async () => {
  const { base, coverage } = await reviewFiles(files, { 'fr.json': { a: 'À' } });
  expect(base.fixed.map(brief)).toEqual(['EMPTY_CONTENT fr a fr.json:2:8']);
  expect(base.coverage.locales.get('fr')).toEqual({ translated: 0, required: 2, percent: 0 });
  expect(coverage.locales.get('fr')).toEqual({ translated: 1, required: 2, percent: 50 });
  expect(coverage.total.percent).toBe(83.33);
});

test('parses an unchanged file once', async () => {
  const parsed = [];
  const parse = (text, context) => (parsed.push(context.path), json.parse(text, context));
  const formats = [{ name: 'json', extensions: ['.json'], load: () => ({ ...json, parse }) }];
  const head = workingTree(makeFolder({ ...files, 'de.json': { a: 'Ä' } }));
  await review(await openProject(head, withPlugins([{ formats }])), workingTree(makeFolder(files)));
  expect(parsed.sort()).toEqual(['de.json', 'de.json', 'en.json', 'fr.json']);
});

test("keeps each of a rule's findings about one key old", async () => {
  const check = () =>
    ['first', 'second'].map((about) => ({
      locale: 'fr',
      key: 'a',
      problem: 'is odd',
      place: { file: 'fr.json', line: 1, column: 1 },
      about,
    }));
  const parts = { ...builtIns, rules: [...builtIns.rules, { name: 'ODD', level: 'error', check }] };
  const head = workingTree(makeFolder({ ...files, 'de.json': { a: 'Ä', b: 'B' } }));
  const { findings } = await review(await openProject(head, parts), workingTree(makeFolder(files)));
  expect(findings.filter(({ rule }) => rule === 'ODD').map(({ old }) => old)).toEqual([true, true]);
});

test('checks nothing when no translation is touched', async () => {
  expect(await reviewFiles(files, { 'README.md': 'Hello' })).toMatchObject({
    sets: [],
    findings: [],
    passed: true,
  });
});

test('does not blame the change that adopts Unuhi', async () => {
  const { 'phpunuhi.xml': configuration, ...before } = files;
  const result = await reviewFiles(before, { 'phpunuhi.xml': configuration });
  expect(result.findings.map(({ old }) => old)).toEqual([true, true]);
});

test('refuses a path in a changed configuration that leads nowhere', async () => {
  const changes = { 'phpunuhi.xml': files['phpunuhi.xml'].replace('de.json', 'dr.json') };
  await expect(reviewFiles(files, changes)).rejects.toThrow('dr.json of locale de does not exist');
});

test('an old finding is new once its text changes', async () => {
  const inSet = '<rules><disallowedTexts><text>TODO</text></disallowedTexts></rules>';
  const result = await reviewFiles(projectFiles({ en: { a: 'TODO', b: 'TODO' } }, { inSet }), {
    'en.json': { a: 'TODO', b: 'TODO soon' },
  });
  expect(newFindings(result)).toEqual(['DISALLOWED_TEXT en b en.json:3:8']);
});

test('mending a broken file brings no blame for what it hid', async () => {
  const broken = { ...files, 'fr.json': '{"a": ""' };
  const result = await reviewFiles(broken, {
    'fr.json': { a: '' },
    'en.json': { a: 'A', b: 'B', c: 'C' },
    'de.json': { a: 'A', b: 'B', c: 'C' },
  });
  expect(newFindings(result)).toEqual(['STRUCTURE fr c en.json:4:3']);
});

test('breaking a file fixes nothing', async () => {
  const result = await reviewFiles(files, { 'fr.json': '{"a" 1}' });
  expect(newFindings(result)).toEqual(['SYNTAX fr fr.json:1:5']);
  expect(result.base.fixed).toEqual([]);
});

test.each([
  ['any fails on an old fault', 'any', { 'de.json': { a: 'Ä', b: 'B' } }, false],
  ['never passes a new fault', 'never', { 'de.json': {} }, true],
])('fail-on %s', async (_, failOn, changes, passed) => {
  expect((await reviewFiles(files, changes, { failOn })).passed).toBe(passed);
});

describe('with coverage thresholds', () => {
  const inRoot = '<coverage minCoverage="10"><locale name="fr">80</locale></coverage>';
  const project = projectFiles(
    { en: { a: 'A', b: 'B' }, de: { a: 'A', b: 'B' }, fr: { a: 'A' } },
    { inRoot },
  );

  test('findings are warnings, and a figure that was short already passes', async () => {
    const result = await reviewFiles(project, { 'de.json': { a: 'A' } });
    expect(newFindings(result)).toEqual(['STRUCTURE de b en.json:3:3 (warning)']);
    expect(result.shortfalls).toEqual([{ locale: 'fr', percent: 50, minimum: 80, old: true }]);
    expect(result.passed).toBe(true);
  });

  test('a short figure that the change lowers fails', async () => {
    const result = await reviewFiles(project, { 'en.json': { a: 'A', b: 'B', c: 'C' } });
    expect(result.shortfalls).toEqual([{ locale: 'fr', percent: 33.33, minimum: 80, old: false }]);
    expect(result.passed).toBe(false);
  });

  test('a broken file still fails', async () => {
    expect((await reviewFiles(project, { 'de.json': '{' })).passed).toBe(false);
  });
});
