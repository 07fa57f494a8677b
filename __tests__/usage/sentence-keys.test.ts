import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { texts } from './matching-projects.ts';
import { findingsIn, project } from './script-projects.ts';

describe.each([':', '~', '|'])('with %s after a namespace', (sign) => {
  const files = project(
    'i18next',
    { 'locales/%/cart.json': texts('Pay now'), 'locales/%/common.json': texts('Save it.', 'Old') },
    {
      'a.ts': `const { t } = useTranslation('cart'); t('Pay now'); t('common${sign}Save it.'); t('common${sign}New');`,
    },
  );

  test('a key is looked up in that namespace', async () => {
    expect(await findingsIn(files)).toEqual(['UNDEFINED common New', 'UNUSED common Old']);
  });

  test('--add puts it there, and not into that of its function', async () => {
    const folder = makeFolder(files);
    await runCli(folder, ['scan:missing', '--add']);
    const keysIn = (name) =>
      Object.keys(JSON.parse(readFileSync(join(folder, `locales/en/${name}.json`), 'utf8')));
    expect([keysIn('cart'), keysIn('common')]).toEqual([['Pay now'], expect.arrayContaining(['New'])]);
  });
});

test.each([
  [
    'Have an account? Go to <1>the login</1>.',
    'Have an account?\n  Go to <Link to="/in" rel={kind}>the login</Link>.',
  ],
  ['Made by {{name}} on <3></3>', 'Made by {{ name }} on{" "}<Time at={at} />'],
  ["It's here", 'It&apos;s here'],
])('the children of <Trans> use the key %s', async (key, children) => {
  const code = `<><Trans>${children}</Trans><Trans i18nKey="a" /><p>Old</p></>`;
  const files = project('i18next', { 'locales/%.json': texts(key, 'a', 'Old') }, { 'a.tsx': code });
  expect(await findingsIn(files)).toEqual(['UNUSED locales Old']);
});

test('a sentence may start with a space, and a context follow another sign', async () => {
  const catalog = texts(' by {{name}}', 'Ready//for:pods', 'Old//for:pods');
  const code = {
    'a.ts': "t('cart~ by {{name}}', { name }); t('cart~Ready', { context })",
    'options.js': "export default { contextSeparator: '//for:' }",
  };
  expect(await findingsIn(project('i18next', { 'locales/%/cart.json': catalog }, code))).toEqual([
    'UNUSED cart Old//for:pods',
  ]);
});

test('a call of one form keeps the whole plural', async () => {
  const catalog = texts('song_one', 'song_other', 'step_one', 'step_two');
  const files = project(
    'i18next@23',
    { 'locales/%.json': catalog },
    { 'a.ts': "t('song_other'); t('step_one')" },
  );
  expect(await findingsIn(files)).toEqual(['UNUSED locales step_two']);
});
