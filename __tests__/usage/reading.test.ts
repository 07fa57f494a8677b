import { openProject } from '../../src/project/project.ts';
import { builtIns } from '../../src/registry.ts';
import { check } from '../../src/review/check.ts';
import { review } from '../../src/review/review.ts';
import { workingTree } from '../../src/storage/working-tree.ts';
import { checkFiles, newFindings } from '../support/findings.ts';
import { makeFolder } from '../support/folders.ts';
import { configured, scan, texts, verdicts, vue } from './matching-projects.ts';

describe('what is read', () => {
  const call = "t('more'); t('typo');";
  const [read, doubted, passedOver] = [['UNDEFINED ui typo'], [], ['UNUSED ui more']];
  const project = { ...vue, 'ui/en.json': texts('save', 'more') };

  test.each([
    ['overridden views', { 'resources/views/vendor/mail/a.js': call }, read],
    ['a feature named test', { 'ui/exam/test/a.js': call }, read],
    ['a hidden folder of code', { 'ui/.server/a.js': call }, read],
    ['a vendor folder among scripts', { 'ui/vendor/a.js': call }, doubted],
    ['fixtures deep in the code', { 'ui/league/fixtures/a.js': call }, doubted],
    ['a folder named test with a test file', { 'ui/test/a.js': call, 'ui/test/a.test.js': '' }, doubted],
    [
      'a folder of tests deep in the code',
      { 'ui/test/a.js': call, 'ui/test/b.js': "it('works', run);" },
      passedOver,
    ],
    ['tests at the top', { 'test/a.js': call }, passedOver],
    ["a package's tests", { 'kit/package.json': {}, 'kit/test/a.js': call }, passedOver],
    ["a package's dependencies", { 'kit/composer.json': {}, 'kit/vendor/a.js': call }, passedOver],
    ['served copies', { 'public/vendor/a.js': call, 'public/build/a.js': call }, passedOver],
    ['a comment that a mail program shows', { 'a.twig': "<!--[if mso]>{{ 'more'|trans }}<![endif]-->" }, []],
    ['a comment that mPDF shows', { 'a.twig': "<!--mpdf {{ 'more'|trans }} mpdf-->" }, []],
    ['a value in data', { 'ui/a.js': 't(item.label)', 'menu.yaml': '- label: more\n' }, []],
    ['a list in data', { 'ui/a.js': 't(item)', 'menu.json': ['first', 'more'] }, []],
    [
      'a key that is built far from its call',
      {
        'ui/en.json': texts('save', 'more', 'state_on'),
        'ui/a.js': 'export const keyOf = (name) => `state_${name}`;',
        'ui/b.js': 't(keyOf(name));',
      },
      passedOver,
    ],
    ['a name in data', { 'ui/a.js': 't(item.label)', 'menu.json': { first: 1, more: 'More' } }, passedOver],
    ['data without a variable key', { 'menu.yaml': '- label: more\n' }, passedOver],
    [
      'the start of a key in a constant',
      { 'ui/en.json': texts('save', 'more', 'state_on'), 'ui/a.js': "const key = 'state_' + name; t(key);" },
      passedOver,
    ],
  ])('%s', async (_, files, expected) => {
    expect(await verdicts({ ...project, ...files })).toEqual(expected);
  });

  test.each([
    [
      'a template that translates',
      { 'ui/a.hbs': '{{t (concat "mo" "re")}}' },
      [],
      '.hbs files, such as ui/a.hbs',
    ],
    [
      'HTML of an unknown library',
      { 'ui/a.html': '<b data-i18n="save"></b>' },
      [],
      '.html files, such as ui/a.html',
    ],
    ['a template that does not translate', { 'ui/a.hbs': '<b>{{name}}</b>' }, passedOver, undefined],
    ['a program in another language', { 'tools/a.py': 'print(_("Done"))' }, passedOver, undefined],
    ['a key in such a program', { 'api/a.go': 'fail("more")' }, [], undefined],
  ])('source that no scanner reads: %s', async (_, files, expected, said) => {
    const { findings, notices } = await scan({ ...project, ...files });
    expect(findings.map(({ rule, set, key }) => `${rule} ${set} ${key}`)).toEqual(expected);
    expect(
      notices.map(({ message }) => message).filter((message) => message.startsWith('No scanner')),
    ).toEqual(said ? [expect.stringContaining(said)] : []);
  });
});

describe("with a plugin's scanner", () => {
  /** Its files are their scans, in JSON. */
  async function open(files, scanned = []) {
    const scanner = (text, { path }) => {
      scanned.push(path);
      return JSON.parse(text);
    };
    const scanners = [...builtIns.scanners, { name: 'own', extensions: ['.own'], load: () => scanner }];
    return openProject(workingTree(makeFolder(files)), { ...builtIns, scanners });
  }
  const project = {
    ...configured({ ui: 'en.json' }),
    'en.json': { Boat: texts('name'), Port: texts('fee') },
  };
  const unbound = (key, scopes) => JSON.stringify({ uses: [{ key, offset: 0, isUnbound: true }], scopes });

  test.each([
    ['lies below a scope of its file', { 'a.own': unbound('name', ['Boat']) }, []],
    [
      'lies below no scope of its file',
      { 'a.own': unbound('fee', ['Boat']), 'b.own': unbound('fee', ['Port']) },
      ['UNDEFINED en fee a.own:1:1'],
    ],
    [
      "may lie below another file's scope, when its own has none",
      { 'a.own': unbound('fee'), 'b.own': unbound('fee', ['Port']) },
      [],
    ],
    ['lies below no scope at all', { 'a.own': unbound('fee') }, ['UNDEFINED en fee a.own:1:1']],
  ])('an unbound key that %s', async (_, files, expected) => {
    const result = await review(await open({ ...project, ...files }), workingTree(makeFolder(project)));
    expect(newFindings(result)).toEqual(expected);
  });

  test('a review scans an unchanged file once', async () => {
    const before = { ...project, 'same.own': unbound('Boat.name'), 'edited.own': unbound('Boat.name') };
    const scanned = [];
    await review(
      await open({ ...before, 'edited.own': unbound('Port.fee') }, scanned),
      workingTree(makeFolder(before)),
    );
    expect(scanned.sort()).toEqual(['edited.own', 'edited.own', 'same.own']);
  });
});

describe('data files', () => {
  const files = { ...vue, 'ui/menu.yaml': 'label: more\n' };

  test.each([
    ['are read for UNUSED', ['UNUSED'], true],
    ['are not read for the rules about calls', ['UNDEFINED', 'ARGUMENT'], false],
  ])('%s', async (_, rules, isRead) => {
    const tree = workingTree(makeFolder(files));
    const paths = [];
    const watched = {
      list: (folder) => tree.list(folder),
      read(some) {
        paths.push(...some);
        return tree.read(some);
      },
    };
    await check(await openProject(watched, builtIns), { rules });
    expect(paths).toContain('ui/main.js');
    expect(paths.includes('ui/menu.yaml')).toBe(isRead);
  });

  test.each([
    ['without settings, a call lacks its value', {}, ['ARGUMENT']],
    [
      'of settings may give a value to all messages',
      { 'ui/i18n.json': { defaultVariables: { app: 'Shop' } } },
      [],
    ],
  ])('%s', async (_, settings, expected) => {
    const project = {
      ...configured({ ui: 'ui/en.json' }),
      'package.json': { dependencies: { i18next: '^23' } },
      'ui/en.json': { hello: 'Welcome to {{app}}' },
      'ui/main.js': "i18next.t('hello');",
    };
    const { findings } = await checkFiles({ ...project, ...settings }, { rules: ['ARGUMENT'] });
    expect(findings.map(({ rule }) => rule)).toEqual(expected);
  });
});
