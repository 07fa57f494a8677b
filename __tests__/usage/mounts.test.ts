import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { texts } from './matching-projects.ts';
import { findingsIn, numbered, project } from './script-projects.ts';

const bound = (prefix, calls) => ({ 'app/page.tsx': `const t = useTranslations('${prefix}'); ${calls}` });

const inFolders = project(
  'next-intl',
  { 'messages/%/common.json': texts('save'), 'messages/%/settings/mail.json': texts('host', 'old') },
  { ...bound('settings.mail', "t('host'); t('port');"), 'app/bar.tsx': "i18n.t('common.save')" },
);

test.each([
  ['below the levels of its path', inFolders, ['UNDEFINED settings/mail port', 'UNUSED settings/mail old']],
  [
    'spread into the level of its folder',
    project(
      'next-intl',
      {
        'messages/%/settings/rest.json': texts('a', 'b', 'c', 'old'),
        'messages/%/settings/mail.json': texts('a'),
      },
      bound('settings', "t('a'); t('b'); t('c'); t('mail.a'); t('mail.b');"),
    ),
    ['UNDEFINED settings/mail b', 'UNUSED settings/rest old'],
  ],
  [
    'of one key that is spread so, and whose group has a namesake',
    project(
      'vue-i18n',
      { 'locales/%/admin/share.json': { share: texts('none') } },
      { 'src/a.ts': "$t('admin.share.none'); $t(`share.${name}`)" },
    ),
    [],
  ],
  [
    'of two keys, below a level that no path names',
    project('next-intl', { 'texts/%.json': texts('a', 'b') }, bound('shop', "t('a'); t('b');")),
    [],
  ],
  [
    'below a level that no path names',
    project(
      'next-intl',
      { 'texts/%.json': texts('a', 'b', 'c', 'old') },
      bound('shop', "t('a'); t('b'); t('c'); t('d');"),
    ),
    ['UNDEFINED texts d', 'UNUSED texts old'],
  ],
  [
    "below its folder's name, as a scope of Transloco is",
    project(
      '@jsverse/transloco',
      { 'i18n/admin-page/%.json': texts('title', 'old') },
      {
        'app/a.html': "{{ 'adminPage.title' | transloco }} {{ 'adminPage.titel' | transloco }}",
        'app/a.ts': '',
      },
    ),
    ['UNDEFINED i18n/admin-page titel', 'UNUSED i18n/admin-page old'],
  ],
  [
    'whose keys are only listed or built',
    project(
      'next-intl',
      { 'messages/%/app/menu.json': texts('home', 'old'), 'messages/%/app/state.json': texts('on', 'off') },
      { 'app/a.ts': "const rows = ['app.menu.home']; i18n.t(row); i18n.t(`app.state.${name}`);" },
    ),
    ['UNUSED app/menu old'],
  ],
  [
    "that has i18next's namespace as its first level",
    project(
      'i18next',
      { 'locales/%.json': { translation: { cart: { title: 'Cart of {{name}}', old: 'Old' } } } },
      { 'src/a.ts': "i18n.t('cart.title'); i18n.t('cart.empty');" },
    ),
    [
      'ARGUMENT locales translation.cart.title',
      'UNDEFINED locales translation.cart.empty',
      'UNUSED locales translation.cart.old',
    ],
  ],
  [
    'that has the ends of a few keys by chance',
    project(
      'vue-i18n',
      { 'locales/%.json': { user: texts('name') }, 'api/%.json': texts(...numbered(13, 'k')) },
      { 'src/a.ts': "$t('user.name'); $t('user.k0'); $t('user.k1'); $t('user.k2');" },
    ),
    [...numbered(3, 'UNDEFINED locales user.k'), ...numbered(13, 'UNUSED api k').sort()],
  ],
  [
    'beside an index module that adds texts',
    project(
      'vue-i18n',
      { 'locales/%/cart.json': texts('title') },
      {
        'locales/en/index.ts':
          "const others = {\n  notice:\n    'A text' }; export default { cart, ...others }",
        'src/a.ts': "$t('cart.title'); $t('notice'); $t('cart.empty');",
      },
    ),
    ['UNDEFINED cart empty'],
  ],
  [
    'that most calls find as it is',
    project(
      'vue-i18n',
      { 'locales/%.json': texts('a', 'b', 'c', 'd') },
      { 'src/a.ts': "$t('a'); $t('b'); $t('c'); $t('d'); $t('shop.a'); $t('shop.b'); $t('shop.c');" },
    ),
    ['UNDEFINED locales shop.a', 'UNDEFINED locales shop.b', 'UNDEFINED locales shop.c'],
  ],
  [
    "with a group that a project's own hook takes for a namespace",
    project(
      'i18next',
      { 'locales/%.json': { cart: texts('title') } },
      { 'src/a.ts': "const { t } = useTranslate('cart'); t('title'); t('empty');" },
    ),
    ['UNDEFINED locales cart.empty'],
  ],
])('a file %s', async (_, files, expected) => {
  expect(await findingsIn(files)).toEqual(expected);
});

describe('--add', () => {
  test('writes a key without the levels that the program puts above its file', async () => {
    const folder = makeFolder(inFolders);
    await runCli(folder, ['scan:missing', '--add']);
    const added = JSON.parse(readFileSync(join(folder, 'messages/de/settings/mail.json'), 'utf8'));
    expect(Object.keys(added)).toEqual(['host', 'old', 'port']);
  });

  test.each([
    [
      'that no file lies above',
      { 'messages/%/cart.json': texts('title') },
      "i18n.t('cart.title'); i18n.t('help.more');",
    ],
    [
      'whose function has a prefix that was not seen',
      { 'messages/%.json': { cart: texts('title') } },
      "const t = useCartTexts(); t('title'); t('empty');",
    ],
  ])('declines a key %s', async (_, catalogs, code) => {
    const folder = makeFolder(project('next-intl', catalogs, { 'app/a.ts': code }));
    const { stderr, code: status } = await runCli(folder, ['scan:missing', '--add']);
    expect(stderr).toContain('it is not known at which level of the files the program looks for it');
    expect(status).toBe(1);
  });
});

test.each([
  ['@shell/utils/string', []],
  ['@acme/shell', []],
  ['@other/kit', ['UNDEFINED plugin help', 'UNUSED shell help']],
])('a package that imports %s', async (module, expected) => {
  const files = project(
    'vue-i18n',
    { 'shell/%.json': texts('save', 'help'), 'plugin/%.json': texts('title') },
    {
      'shell/package.json': { name: 'dashboard' },
      'shell/a.js': "$t('save')",
      'plugin/package.json': { name: 'plugin' },
      'plugin/a.js': `import '${module}'; $t('title'); $t('help')`,
    },
  );
  expect(await findingsIn(files)).toEqual(expected);
});
