import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../support/browser.ts';
import { makeFolder, readFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { describeWith } from '../support/programs.ts';
import { android, flutter, stringCatalog } from './editor-projects.ts';

const PROJECTS = [
  {
    name: 'Android',
    files: android,
    set: 'strings',
    sound: {
      terms: 'Przeczytaj <b>"warunki"</b> & d\'Arc',
      left: 'Zostało\n%1$s',
      buy: '@kup',
      'sizes[0]': 'Mały',
      'sizes[1]': 'Duży',
      'items[one]': '%d rzecz',
      'items[few]': '%d rzeczy',
      'items[many]': '%d rzeczy',
      'items[other]': '%d rzeczy',
    },
    broken: { key: 'hello', text: 'Witaj, %1$f', before: 'Witaj, %1$s' },
    stored: 'Przeczytaj <b>\\"warunki\\"</b> &amp; d\\\'Arc',
  },
  {
    name: 'a string catalog',
    files: stringCatalog,
    set: 'Localizable',
    sound: {
      '%lld items[one]': '%lld rzecz',
      '%lld items[few]': '%lld rzeczy',
      '%lld items[many]': '%lld rzeczy',
      '%lld items[other]': '%lld rzeczy',
      'Buy = pay--pl=now': 'Kup = zapłać',
      'tap[device=mac]': 'Kliknij',
      'tap[device=other]': 'Stuknij\n"tu"',
    },
    broken: { key: 'Hello, %@', text: 'Witaj, %lld', before: 'Witaj, %@' },
    stored: '"value": "Stuknij\\n\\"tu\\""',
  },
  {
    name: 'ARB',
    files: flutter,
    set: 'l10n',
    sound: {
      buy: "Kup d'Arc",
      items: '{count, plural, one{Rzecz} few{{count} rzeczy} many{{count} rzeczy} other{{count} rzeczy}}',
    },
    broken: { key: 'hello', text: 'Witaj, {imie}', before: 'Witaj, {name}' },
    stored: `"buy": "Kup d'Arc"`,
  },
];

describeWith('chromium')('from the editor into the project', () => {
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());

  test.each(PROJECTS)(
    '$name: the page shows just what needs translating, and warns of the text that import leaves out',
    async ({ files, set, sound, broken, stored }) => {
      const [folder, outbox] = [makeFolder(files), makeFolder()];
      await runCli(folder, ['export', '--format=html', `--dir=${outbox}`]);
      const page = await (await browser.newContext()).newPage();
      await page.goto(pathToFileURL(`${outbox}/${set}.html`).href);
      const edits = { ...sound, [broken.key]: broken.text };
      expect((await page.locator('.head code').allTextContents()).sort()).toEqual(Object.keys(edits).sort());
      expect(await page.locator('.comment').allTextContents()).toContain('On the first page');

      for (const [key, text] of Object.entries(edits))
        await page.getByLabel(`${key} in pl`, { exact: true }).fill(text);
      expect(await page.locator('.row:has(.fault.error) code').allTextContents()).toEqual([broken.key]);
      const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Control+s')]);
      await download.saveAs(`${outbox}/${download.suggestedFilename()}`);
      const imported = await runCli(folder, ['import', `--file=${outbox}/${set}.html.txt`]);
      expect([imported.code, imported.stderr.match(/It is not imported/g)?.length]).toEqual([1, 1]);

      const { stdout } = await runCli(folder, ['list:translations', '--format=json']);
      expect(JSON.parse(stdout)[set].pl).toMatchObject({ ...sound, [broken.key]: broken.before });
      expect(Object.values(readFolder(folder)).join('')).toContain(stored);
    },
  );
});
