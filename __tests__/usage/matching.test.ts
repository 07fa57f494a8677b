import { planRemove, planSet } from '../../src/fixes/keys.ts';
import { setOf } from '../support/findings.ts';
import { makeFolder, readFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { testInFullSuite } from '../support/programs.ts';
import { phpFile } from '../support/projects.ts';
import { configured, texts, verdicts, vue } from './matching-projects.ts';

describe('packages', () => {
  const siblings = {
    'apps/till/package.json': { name: 'till' },
    'apps/till/en.json': texts('name'),
    'apps/till/main.js': "t('name'); t('total'); t('novel');",
    'apps/web/package.json': { name: '@firm/web' },
    'apps/web/en.json': texts('name', 'total'),
    'apps/web/main.js': "t('name'); t('total');",
  };
  const sets = { till: 'apps/till/en.json', web: 'apps/web/en.json' };
  const apart = ['UNDEFINED till novel', 'UNDEFINED till total'];
  const together = ['UNDEFINED till novel'];
  const eachWithUsage = configured({ till: [sets.till, 'apps/till'], web: [sets.web, 'apps/web'] }, '');

  test.each([
    ["a sibling's key is no help", {}, apart],
    ['nor with a usage in each set', eachWithUsage, apart],
    [
      'nor when only one is scanned',
      configured(sets, '<usage dir="apps/till"/>'),
      [...apart, 'UNUSED web name', 'UNUSED web total'],
    ],
    [
      'a usage in each set parts them without manifests',
      { ...eachWithUsage, 'apps/till/package.json': null, 'apps/web/package.json': null },
      apart,
    ],
    [
      "a sibling's call is no use",
      { 'apps/web/main.js': "t('name'); t(other);" },
      [...apart, 'UNUSED web total'],
    ],
    [
      'a dependency lends its keys',
      { 'apps/till/package.json': { dependencies: { '@firm/web': '*' } } },
      together,
    ],
    ['so does an import by name', { 'apps/till/setup.js': "import all from '@firm/web/en.json';" }, together],
    ['so does an import by path', { 'apps/till/setup.js': "import all from '../web/en.json';" }, together],
    ['so does a package of texts alone', { 'apps/web/main.js': null }, together],
    ['so does a plugin', { 'apps/web/composer.json': { type: 'symfony-bundle' } }, together],
    [
      'two packages of one application share their keys',
      {
        'apps/host/package.json': { dependencies: { till: '*', '@firm/web': '*' } },
        'apps/host/main.js': '',
      },
      together,
    ],
    [
      'a package without texts that shares few keys has its own',
      { 'kit/package.json': {}, 'kit/main.js': "t('name'); t('shut'); t('open');" },
      apart,
    ],
    [
      'a package without texts that shares most keys lacks the rest',
      { 'kit/package.json': {}, 'kit/main.js': "t('total'); t('total'); t('totl');" },
      [...apart, 'UNDEFINED web totl'],
    ],
    [
      'a server may send a key',
      {
        'apps/web/main.js': "t('name'); t(reply.key);",
        'apps/till/api.js': "send({ key: 'due' });",
        'apps/web/en.json': texts('name', 'due', 'idle'),
      },
      [...apart, 'UNUSED web idle'],
    ],
  ])('%s', async (_, changes, expected) => {
    const files = Object.entries({ ...siblings, ...configured(sets), ...changes });
    expect(await verdicts(Object.fromEntries(files.filter(([, content]) => content !== null)))).toEqual(
      expected,
    );
  });

  testInFullSuite('--add writes to the application that uses the key, whichever set is named', async () => {
    const folder = makeFolder({ ...siblings, ...configured(sets, '') });
    const keysOf = (path) => Object.keys(JSON.parse(readFolder(folder)[path])).sort();
    await runCli(folder, ['scan:missing', '--add', '--set=web']);
    await runCli(folder, ['scan:missing', '--add']);
    expect([keysOf(sets.till), keysOf(sets.web)]).toEqual([
      ['name', 'novel', 'total'],
      ['name', 'total'],
    ]);
  });
});

const laravel = {
  ...configured({ site: 'lang/en/site.php' }),
  'composer.json': { require: { 'laravel/framework': '^11' } },
  'lang/en/site.php': phpFile(texts('hello')),
  'app/Home.php': "<?php __('site.hello');",
};
const both = { ...laravel, ...vue, ...configured({ site: 'lang/en/site.php', ui: 'ui/en.json' }) };
const symfony = {
  ...configured({
    messages: 'translations/messages.en.yaml',
    validators: 'translations/validators.en.yaml',
    PagerBundle: 'translations/PagerBundle.en.yaml',
  }),
  'composer.json': { require: { 'symfony/translation': '^7' } },
  'translations/messages.en.yaml': 'First name: Given name\nform.mail: Mail\nidle: Idle\n',
  'translations/validators.en.yaml': 'This value is not valid.: Wrong.\nown.idle: Idle\n',
  'translations/PagerBundle.en.yaml': 'next: Next\n',
  'src/Form.php': `<?php $form->add('firstName')->add('mail', null, ['label' => 'form.mail']);
    $translator->trans('previous', [], 'PagerBundle');`,
};

test.each([
  [
    "Laravel's keys excuse nothing in a script project",
    { ...vue, 'ui/a.js': "t('validation.typo')" },
    ['UNDEFINED ui validation.typo'],
  ],
  [
    'nor in scripts with their own texts beside Laravel',
    { ...both, 'ui/a.js': "t('validation.typo')" },
    ['UNDEFINED ui validation.typo'],
  ],
  ['they do in PHP', { ...both, 'app/A.php': "<?php __('validation.required');" }, []],
  [
    "scripts may use Laravel's texts",
    { ...both, 'ui/a.js': "t('site.hello'); t('site.helo')" },
    ['UNDEFINED site helo'],
  ],
  [
    'PHP does not use the texts of scripts',
    { ...both, 'app/A.php': "<?php __('save');" },
    ['UNDEFINED site save'],
  ],
  ['PHP that uses no set lacks no key', { ...vue, 'blog/a.php': "<?php __('Read on');" }, []],
  [
    "a suffix makes no plural in another library's set",
    { ...vue, 'ui/en.json': texts('save', 'kind_other'), 'ui/a.js': "t('kind'); t('kind_other');" },
    ['UNDEFINED ui kind'],
  ],
  [
    'a key belongs in the file that it starts with, where others do',
    {
      ...configured({ cart: 'en/cart.json' }),
      'en/cart.json': texts('sum'),
      'a.js': "t('cart.tax');",
      'b.js': "t('cart.sum');",
    },
    ['UNDEFINED cart tax'],
  ],
  [
    'a bare key of another package does not belong in such a file',
    {
      ...configured({ cart: 'app/en/cart.json' }),
      'app/package.json': {},
      'app/en/cart.json': texts('sum'),
      'app/a.js': "t('cart.sum');",
      'kit/package.json': {},
      'kit/a.js': "t('sum'); t('sum'); t('shut');",
    },
    [],
  ],
  [
    'an index module may put a module below any level',
    {
      ...configured({ signIn: 'en/app/sign-in.js', fault: 'en/fault/index.js', app: 'en/app/index.js' }),
      'en/app/index.js': "import sign_in from './sign-in.js';\nexport default { sign_in };",
      'en/app/sign-in.js': "export default { title: 'Hello', idle: 'Idle' };",
      'en/fault/index.js': "export default { late: 'Late' };",
      'a.js': "t('app.sign_in.title'); t('fault.late'); t('app.sign_in.titel');",
    },
    ['UNDEFINED signIn titel', 'UNUSED signIn idle'],
  ],
  [
    'a table may name a group with its file',
    {
      ...configured({ cart: 'en/cart.json' }),
      'en/cart.json': { kind: { gift: texts('title') }, idle: 'Idle' },
      'a.js': "export const kinds = ['cart.kind.gift'];",
      'b.js': 't(`${kind}.title`);',
    },
    ['UNUSED cart idle'],
  ],
  [
    'Symfony looks up labels, and its own and its bundles’ texts',
    symfony,
    ['UNUSED messages idle', 'UNUSED validators own.idle'],
  ],
  [
    'a bundle answers for its own texts',
    {
      ...symfony,
      'composer.json': { ...symfony['composer.json'], type: 'symfony-bundle' },
      'translations/validators.en.yaml': 'This value is not valid.: Wrong.',
    },
    ['UNDEFINED PagerBundle previous', 'UNUSED PagerBundle next', 'UNUSED messages idle'],
  ],
])('runtimes: %s', async (_, files, expected) => {
  expect(await verdicts(files)).toEqual(expected);
});

test('numbered keys are no plural to the key commands', async () => {
  const set = await setOf({
    ...vue,
    'package.json': { dependencies: { i18next: '^23' } },
    'ui/en.json': texts('step_1', 'step_2'),
  });
  const keysIn = (plans) => plans.flatMap(({ changes }) => changes.map(({ key }) => key));
  expect(() => planRemove([set], 'step')).toThrow('No locale has the key "step"');
  expect(keysIn(planSet([set], 'step', 'A step', []))).toEqual(['step']);
});
