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
    { 'a.ts': `const { t } = useTranslation('cart'); t('Pay now'); t('common${sign}Save it.'); t('common${sign}New');` },
  );

  test('a key is looked up in that namespace', async () => {
    expect(await findingsIn(files)).toEqual(['UNDEFINED common New', 'UNUSED common Old']);
  });

  test('--add puts it there, and not into that of its function', async () => {
    const folder = makeFolder(files);
    await runCli(folder, ['scan:missing', '--add']);
    const keysIn = (name) => Object.keys(JSON.parse(readFileSync(join(folder, `locales/en/${name}.json`), 'utf8')));
    expect([keysIn('cart'), keysIn('common')]).toEqual([['Pay now'], expect.arrayContaining(['New'])]);
  });
});
