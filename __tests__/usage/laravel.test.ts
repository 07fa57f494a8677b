import { planUndefinedKeys } from '../../src/fixes/undefined-keys.ts';
import { rewrite } from '../../src/fixes/rewrite.ts';
import { openProject } from '../../src/project/project.ts';
import { loadSets } from '../../src/project/sets.ts';
import { builtIns } from '../../src/registry.ts';
import { check } from '../../src/review/check.ts';
import { codeOf, usageOf } from '../../src/review/usage.ts';
import { workingTree } from '../../src/storage/working-tree.ts';
import { makeFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { describeWith } from '../support/programs.ts';
import { runPhp } from '../support/php.ts';
import { phpFile } from '../support/projects.ts';

/** As the scan commands open a project. */
async function opened(files) {
  const project = await openProject(workingTree(makeFolder(files)), builtIns, {});
  return { ...project, configuration: { ...project.configuration, usage: [{ folder: '.', functions: [] }] } };
}

async function verdicts(files) {
  const { findings } = await check(await opened(files), { rules: ['UNDEFINED', 'UNUSED'] });
  return findings.map(({ rule, key }) => `${rule} ${key}`).sort();
}

const composer = { 'composer.json': { require: { 'laravel/framework': '^11' } } };
const group = (path, ...keys) => ({ [path]: phpFile(Object.fromEntries(keys.map((key) => [key, 'Text']))) });
const calling = (...keys) => ({ 'app/a.php': `<?php ${keys.map((key) => `__('${key}');`).join(' ')}` });

test.each([
  [
    'a group keeps its folder when all files lie in it',
    { ...group('lang/en/crew/rota.php', 'day'), ...calling('crew/rota.day', 'crew/rota.night') },
    ['UNDEFINED night'],
  ],
  ['a slash may lead the group', { ...group('lang/en/tray.php', 'back'), ...calling('/tray.back') }, []],
  [
    'a key without its group reaches nothing',
    { ...group('lang/en/tray.php', 'back'), ...calling('back') },
    ['UNDEFINED back', 'UNUSED back'],
  ],
  [
    'only the keys that ship with the framework are excused',
    { ...group('lang/en/validation.php', 'own_rule'), ...calling('validation.max.file', 'validation.emial') },
    ['UNDEFINED emial'],
  ],
  [
    'the framework looks up sentences',
    { 'lang/en.json': { 'Page Expired': 'Expired', 'Old words': 'Old words' }, ...calling() },
    ['UNUSED Old words'],
  ],
  [
    'a package has more keys than its overrides, and uses them itself',
    { ...group('lang/vendor/backup/en/mail.php', 'done'), ...calling('backup::mail.failed') },
    [],
  ],
  [
    'a package goes by the name that its code uses',
    {
      ...group('lang/en/tray.php', 'a', 'b', 'c', 'idle'),
      ...calling('own::tray.a', 'own::tray.b', 'own::tray.c', 'own::tray.typo', 'other::tray.theirs'),
    },
    ['UNDEFINED typo', 'UNUSED idle'],
  ],
  [
    'code writes only the end or the middle of a key',
    {
      ...group('lang/en/tray.php', 'title', 'none_left', 'idle'),
      'app/a.php': `<?php __("$type.title"); __($type . '.none_' . $what); view($type . '.idle');`,
    },
    ['UNUSED idle'],
  ],
  [
    'a program reads a file as a table',
    {
      'lang/en/regions.json': { north: 'North' },
      ...group('lang/en/tray.php', 'idle'),
      'app/a.php': '<?php file_get_contents(lang_path("$locale/regions.json"));',
    },
    ['UNUSED idle'],
  ],
  [
    'a component translates its attribute',
    {
      ...group('lang/en/tray.php', 'title', 'idle'),
      'a.blade.php': '<x-box label="tray.title"/> {{ __($label) }} {{-- "tray.idle" --}}',
    },
    ['UNUSED idle'],
  ],
])('%s', async (_, files, expected) => {
  expect(await verdicts({ ...composer, ...files })).toEqual(expected);
});

describe('adding keys', () => {
  const trays = { ...group('lang/en/tray.php', 'pay'), ...group('lang/de/tray.php', 'pay') };
  const twoGroups = { ...composer, ...trays, ...group('lang/en/home.php', 'hi') };
  const stating = (locales) => ({
    'phpunuhi.xml': `<phpunuhi><translations><set name="*"><locales ${locales} base="en"/></set></translations></phpunuhi>`,
  });
  const i18next = { 'package.json': { dependencies: { i18next: '^25' } } };
  const symfony = { 'composer.json': { require: { 'symfony/translation': '^7' } } };

  test.each([
    [
      'an unknown group gets its files',
      { ...twoGroups, ...stating('pattern="lang/%locale%/*.php"'), ...calling('trays.empty') },
      ['lang/de/trays.php empty', 'lang/en/trays.php empty'],
    ],
    [
      'a sentence gets the JSON files',
      { ...twoGroups, ...calling('On its way.') },
      ['lang/de.json On its way.', 'lang/en.json On its way.'],
    ],
    [
      'a group does not go among sentences',
      { ...composer, 'lang/en.json': { 'Good day': 'Good day' }, ...calling('trays.empty') },
      ['lang/en/trays.php empty'],
    ],
    [
      'a file that no set would read is declined',
      { ...twoGroups, ...stating('pattern="lang/%locale%/*.php"'), ...calling('On its way') },
      [expect.stringMatching(/^Laravel looks for it in lang\/en.json, which no set has/)],
    ],
    [
      'a folder that the pattern does not enter is declined',
      { ...twoGroups, ...stating('pattern="lang/%locale%/*.php"'), ...calling('crew/rota.day') },
      [expect.stringContaining('lang/en/crew/rota.php, which no set has')],
    ],
    [
      'one PHP file for each locale takes any key',
      { ...group('lang/en.php', 'pay'), ...calling('tray.new') },
      ['lang/en.php tray > new'],
    ],
    [
      'so does a file that code does not name',
      { ...group('lang/en/texts.php', 'pay'), ...calling('pay', 'fresh') },
      ['lang/en/texts.php fresh'],
    ],
    [
      "i18next's namespace gets its file",
      { ...i18next, 'locales/en/common.json': { a: 'A' }, 'a.js': "t('a'); t('cart:title')" },
      ['locales/en/cart.json title'],
    ],
    [
      'a namespace without a place is declined',
      { ...i18next, 'locales/en.json': { a: 'A' }, 'a.js': "t('a'); t('cart:title')" },
      [expect.stringContaining('a file that no set has')],
    ],
    [
      "Symfony's default domain takes a key that names none",
      {
        ...symfony,
        'translations/messages.en.yaml': 'a: A\n',
        'translations/mail.en.yaml': 'b: B\n',
        'a.php': "<?php $t->trans('b', [], 'mail'); $t->trans('c');",
      },
      ['translations/messages.en.yaml c'],
    ],
    [
      'a domain in a variable is not taken for the default one',
      {
        ...symfony,
        'translations/mail.en.yaml': 'b: B\n',
        'a.php': "<?php $t->trans('c', [], self::DOMAIN);",
      },
      ['translations/mail.en.yaml c'],
    ],
    [
      'an id of react-intl stays whole',
      {
        'package.json': { dependencies: { 'react-intl': '^7' } },
        'lang/en.json': { a: 'A {n}' },
        'a.js': "t('a'); t('cart.title')",
      },
      ['lang/en.json cart.title'],
    ],
  ])('%s', async (_, files, expected) => {
    const project = await opened(files);
    const sets = await loadSets(project);
    const usage = await usageOf(project, project.snapshot, sets, await codeOf(project, project.snapshot));
    const { plan, declined } = await planUndefinedKeys(project, sets, usage);
    const { applied } = await rewrite(project, plan);
    const added = applied.flatMap(({ catalog, changes }) =>
      changes.map(({ segments }) => `${catalog.source.path} ${segments.join(' > ')}`),
    );
    expect([...added.sort(), ...declined.map(({ reason }) => reason)]).toEqual(expected);
  });

  describeWith('php')('with the real translator', () => {
    test('it finds what --add wrote, and so does the next scan', async () => {
      const keys = ['tray.new', 'trays.a.b', 'crew/rota.day', 'On its way.'];
      const folder = makeFolder({ ...twoGroups, ...calling(...keys) });
      expect((await runCli(folder, ['scan:missing', '--add'])).code).toBe(0);
      expect((await runCli(folder, ['scan:missing'])).code).toBe(0);
      const code = `require 'Illuminate/Translation/autoload.php';
        $loader = new Illuminate\\Translation\\FileLoader(new Illuminate\\Filesystem\\Filesystem, $input['lang']);
        $translator = new Illuminate\\Translation\\Translator($loader, 'en');
        return [array_map([$translator, 'get'], $input['keys']), $loader->load('en', '*', '*')];`;
      expect(runPhp(code, { lang: `${folder}/lang`, keys })).toEqual([
        ['', '', '', 'On its way.'],
        { 'On its way.': 'On its way.' },
      ]);
    });
  });
});
