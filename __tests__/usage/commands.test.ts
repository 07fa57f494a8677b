import { annotated, onGitHub } from '../support/action.ts';
import { newFindings, reviewFiles } from '../support/findings.ts';
import { makeFolder, readFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { phpFile, projectFiles } from '../support/projects.ts';

async function scan(files, ...args) {
  const { code, stdout } = await runCli(makeFolder(files), [
    ...args,
    '--report-format=json',
    '--report-output=-',
  ]);
  const failures = JSON.parse(stdout).suites.flatMap(({ name, testCases }) =>
    testCases
      .filter(({ success }) => !success)
      .map(({ key, location, lineNumber }) => `${name} ${key} ${location}:${lineNumber}`),
  );
  return [code, ...failures];
}

const laravel = {
  'lang/en/shop.php': phpFile({ title: 'Shop', old: 'Old', state_open: 'Open' }),
  'lang/en/validation.php': phpFile({ required: 'Required' }),
  'lang/en.json': { 'Hello there.': 'Hello there.' },
  'packages/blog/lang/en/shop.php': phpFile({ post: 'Post' }),
  'app/Page.php': `<?php
    __('shop.title'); __('Hello there.'); __('blog::shop.post'); __("shop.state_$x");
    __('shop.titel'); __('cashier::mail.paid'); __('validation.email');
    __('Good bye.'); // __('shop.old');
    __('blog::shop.title');`,
};

test("Laravel's keys resolve to their sets", async () => {
  expect(await scan(laravel, 'scan:missing')).toEqual([
    1,
    'lang Good bye. app/Page.php:4',
    'shop titel app/Page.php:3',
    'blog.shop title app/Page.php:5',
  ]);
  expect(await scan(laravel, 'scan:usage', '--dir=app')).toEqual([1, 'shop old lang/en/shop.php:5']);
  expect(await scan(laravel, 'scan:missing', '--set=validation')).toEqual([0]);
});

test('--add puts each key into its set', async () => {
  const folder = makeFolder(laravel);
  await runCli(folder, ['scan:missing', '--add']);
  const files = readFolder(folder);
  expect(files['lang/en/shop.php']).toBe(
    phpFile({ title: 'Shop', old: 'Old', state_open: 'Open', titel: '' }),
  );
  expect(JSON.parse(files['lang/en.json'])['Good bye.']).toBe('Good bye.');
  expect((await runCli(folder, ['scan:missing'])).code).toBe(0);
});

test('namespaces, plurals, groups, references and variable keys count', async () => {
  const files = {
    'locales/en/cart.json': {
      item_one: 'Item',
      item_other: '{{count}} $t(unit)',
      unit: 'items',
      steps: ['a', 'b'],
      menu: 'Menu',
      idle: 'Idle',
    },
    'locales/en/common.json': { save: 'Save', idle: 'Idle' },
    'src/a.js':
      "const { t } = useTranslation('cart'); t('item', { count }); t('steps'); t('common:idle');\nt('save'); const label = 'menu'; t(label)",
    'src/a.test.js': "t('nothing')",
  };
  expect(await scan(files, 'scan:missing')).toEqual([1, 'cart save src/a.js:2']);
  expect(
    await scan({ ...files, 'src/a.js': files['src/a.js'].replace("t('save');", '') }, 'scan:usage'),
  ).toEqual([1, 'cart idle locales/en/cart.json:10', 'common save locales/en/common.json:2']);
});

test('--scanner reads its files alone, and a folder without any is an error', async () => {
  const files = {
    ...projectFiles({ en: { a: 'A', b: 'B' } }),
    'src/a.twig': "{{ 'a'|trans }}",
    'src/b.js': "say('b')",
  };
  expect(await scan(files, 'scan:usage', '--dir=src', '--function=say')).toEqual([0]);
  for (const name of ['twig', 'mjml'])
    expect(await scan(files, 'scan:usage', '--dir=src', '--function=say', `--scanner=${name}`)).toEqual([
      1,
      'app b en.json:3',
    ]);
  expect(await runCli(makeFolder(files), ['scan:usage', '--dir=scr'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no source file to scan in scr'),
  });
});

const watched = {
  ...projectFiles({ en: { a: 'A' } }, { inRoot: '<usage dir="src"/>' }),
  'src/a.js': "t('a');\nt('old');\n",
};

test.each([
  ['a new use', { 'src/a.js': "t('new');\nt('a');\nt('old');\n" }, ['UNDEFINED en new src/a.js:1:3']],
  [
    'one more use of an old one',
    { 'src/a.js': "go(t('old'));\nt('old');\n" },
    ['UNDEFINED en old src/a.js:1:6'],
  ],
  ['a removed key', { 'en.json': { b: 'B' } }, ['UNDEFINED en a src/a.js:1:3']],
  ['moved code', { 'src/a.js': null, 'src/b.js': "say(t('old'));\n" }, []],
])('a review of %s', async (_, changes, expected) => {
  expect(newFindings(await reviewFiles(watched, changes))).toEqual(expected);
});

onGitHub('the Action annotates code, and is silent when code is sound', watched, async (github) => {
  const pull = github.openPullRequest({ 'src/b.js': "t('a');\n" });
  expect([(await github.runAction()).code, github.comments]).toEqual([0, []]);
  github.push(pull.head.ref, { 'src/b.js': "t('a');\nt('b');\n" });
  expect((await github.runAction()).code).toBe(1);
  expect(annotated(github.checkRuns[0])).toEqual([
    expect.stringMatching(/^src\/b.js:2 "b" is used but not defined/),
  ]);
});
