import { pathToFileURL } from 'node:url';
import { manyKeys } from '../support/action.ts';
import { launchBrowser } from '../support/browser.ts';
import { makeFolder, readFolder, writeFiles } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { describeWith } from '../support/programs.ts';
import { projectFiles } from '../support/projects.ts';

const HOSTILE = '</script><!--<script>document.title="x"</script><img src=x onerror="document.title=1">';
const en = { cart: { hi: 'Hi {{name}}', buy: 'Buy' }, 'a=b': HOSTILE };

describeWith('chromium')('the editor', () => {
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());

  async function open(locales = { en, de: { cart: { hi: 'Hallo {{name}}', buy: 'Kaufen' } }, ar: {} }) {
    const folder = makeFolder(projectFiles(locales));
    await runCli(folder, ['lock']);
    writeFiles(folder, { 'en.json': JSON.stringify(locales.en).replace('Buy', 'Buy now') });
    await runCli(folder, ['export', '--format=html']);
    const page = await (await browser.newContext()).newPage();
    const oddities = [];
    page
      .on('pageerror', (error) => oddities.push(error))
      .on('request', (request) => request.isNavigationRequest() || oddities.push(request.url()));
    await page.goto(pathToFileURL(`${folder}/app.html`).href);
    const shown = () => page.locator('textarea').evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel));
    return {
      folder,
      page,
      oddities,
      shown,
      field: (label) => page.getByLabel(label),
      press: (name) => page.getByRole('button', { name }).click(),
    };
  }

  test('edits survive a reload, and just they are downloaded and imported', async () => {
    const { folder, page, field, oddities } = await open();
    const text = `a=b\n${HOSTILE} \\n`;
    await field('a=b in de').fill(text);
    await field('cart.buy in de').fill('');
    await page.reload();
    expect([
      await field('a=b in de').inputValue(),
      await page.locator('.source').last().textContent(),
      await page.title(),
    ]).toEqual([text, HOSTILE, 'app · Unuhi']);
    const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Control+s')]);
    await download.saveAs(`${folder}/${download.suggestedFilename()}`);
    expect(readFolder(folder)['app.html.txt'].split('\n')).toHaveLength(3);
    await runCli(folder, ['import', '--file=app.html.txt']);
    expect(JSON.parse(readFolder(folder)['de.json'])).toEqual({
      cart: { hi: 'Hallo {{name}}', buy: 'Kaufen' },
      'a=b': text,
    });
    expect(oddities).toEqual([]);
  });

  test('filters, search and groups narrow the list', async () => {
    const { page, shown, press } = await open();
    await press('Stale 1');
    expect(await shown()).toEqual(['cart.buy in de']);
    await press('Missing 1');
    expect(await shown()).toEqual(['a=b in de']);
    await press('All locales');
    await page.getByLabel('Group').selectOption('cart');
    expect(await shown()).toEqual(['cart.hi in ar', 'cart.buy in ar']);
    await page.getByRole('searchbox').fill('NOW');
    expect(await shown()).toEqual(['cart.buy in ar']);
  });

  test('the keyboard moves, warnings follow the typing, and the bar follows the work', async () => {
    const { page, field, press } = await open();
    await press('Arabic');
    for (const key of ['/', 'Enter']) await page.keyboard.press(key);
    await page.keyboard.type('{{Name}}');
    expect(await page.locator('.fault.error').textContent()).toContain('unknown placeholder "{{Name}}"');
    for (const key of ['Alt+Enter', 'Control+Enter', 'x']) await page.keyboard.press(key);
    expect([
      await page.locator('.fault.error').count(),
      await field('cart.buy in ar').inputValue(),
      await field('cart.hi in ar').getAttribute('dir'),
    ]).toEqual([0, 'x', 'rtl']);
    expect(await page.getByRole('button', { name: 'Arabic' }).textContent()).toContain('66%');
  });

  test('a large set is shown a part at a time, and in the dark too', async () => {
    const { page, shown } = await open({ en: manyKeys(5000), de: {} });
    const { length } = await shown();
    expect(length).toBeLessThan(100);
    await page.locator('#end').scrollIntoViewIfNeeded();
    await page.getByLabel(`k${length} in de`).waitFor();
    const background = () =>
      page
        .locator('body')
        .evaluate((body) => body.ownerDocument.defaultView.getComputedStyle(body).backgroundColor);
    const light = await background();
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await background()).not.toBe(light);
  });
});
