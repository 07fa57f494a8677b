import { onGitHub } from '../support/action.ts';
import { app, array, plurals, resources, string } from '../support/android.ts';
import { makeFolder, readFolder, writeFiles } from '../support/folders.ts';
import { withFollowUps } from '../support/follow-up.ts';
import { runCli } from '../support/process.ts';
import { describeInFullSuite } from '../support/programs.ts';
import { startServices } from '../support/services.ts';

const a = string('a', 'Alpha');
const songs = plurals('songs', { one: 'One song', other: '%d songs' });
const POLISH = 'res/values-pl/strings.xml';

async function run(bodies, ...commands) {
  const folder = makeFolder(app(bodies, 'res'));
  for (const command of commands) expect(await runCli(folder, command)).toMatchObject({ code: 0 });
  return readFolder(folder);
}

describeInFullSuite('commands on Android resources', () => {
  test('translate writes escapes, spans, protected parts, plural forms and whole arrays', async () => {
    const services = await startServices();
    const base = [
      a,
      string('hello', 'It\\\'s <b>%1$s</b> from <xliff:g id="app">Acme</xliff:g>'),
      string('help', '<![CDATA[<i>Help</i>]]>'),
      string('id', 'main', ' translatable="false"'),
      songs,
      array('sizes', '@string/a', 'Large'),
    ];
    const files = await run(
      { '': base, pl: a },
      ['translate', '--service=deepl', ...services.flags],
      ['validate'],
    );
    expect(services.sent().join()).not.toMatch(/Acme|%|main|@string/);
    expect(files[POLISH]).toBe(
      resources([
        a,
        string('hello', '[pl] It\\\'s <b>%1$s</b> from <xliff:g id="app">Acme</xliff:g>'),
        string('help', '<![CDATA[[pl] <i>Help</i>]]>'),
        '<plurals name="songs">',
        '    <item quantity="one">[pl] One song</item>',
        ...['few', 'many', 'other'].map((form) => `    <item quantity="${form}">[pl] %d songs</item>`),
        '</plurals>',
        '<string-array name="sizes">',
        '    <item>@string/a</item>',
        '    <item>[pl] Large</item>',
        '</string-array>',
      ]),
    );
  });

  test('locale:add makes the folder that Android loads, with no empty text', async () => {
    const files = await run({ '': a, pl: a }, ['init'], ['locale:add', 'pt-BR']);
    expect(files['res/values-pt-rBR/strings.xml']).toBe(
      '<?xml version="1.0" encoding="utf-8"?>\n<resources>\n</resources>\n',
    );
  });

  onGitHub(
    'a follow-up inserts a translation, and never a blank',
    app({ '': a, pl: a }, 'res'),
    async (github) => {
      const { run: runAction } = await withFollowUps(github);
      github.openPullRequest(app({ '': [a, string('b', "It\\'s new")] }, 'res'));
      await runAction({ inputs: { service: '' } });
      expect(github.pulls).toHaveLength(1);
      await runAction();
      expect(String(github.read('unuhi/pr-1', POLISH))).toBe(resources([a, string('b', "[pl] It\\'s new")]));
    },
  );

  test('an app without translations gets its first', async () => {
    const services = await startServices();
    const files = await run(
      { '': a },
      ['locale:add', 'pt-BR'],
      ['translate', '--service=deepl', ...services.flags],
    );
    expect(files['res/values-pt-rBR/strings.xml']).toContain(string('a', '[pt-br] Alpha'));
  });

  test('a reference keeps its target from deletion, and is named when that moves', async () => {
    const files = app(
      { '': [a, string('b', '@string/a')], pl: [string('a', '@string/own'), string('own', 'X')] },
      'res',
    );
    const folder = makeFolder(files);
    await runCli(folder, ['fix:orphans']);
    expect(readFolder(folder)).toEqual(files);
    const { stdout, stderr } = await runCli(folder, ['key:move', 'a', 'c']);
    expect(stdout + stderr).toContain('"b" in en still has "@string/a"');
  });

  test.each(['csv', 'json', 'xliff'])('a text comes back from a translator in %s', async (format) => {
    const folder = makeFolder(app({ '': a, 'b+es+419': string('a', 'Viejo') }, 'res'));
    await runCli(folder, ['export', `--format=${format}`]);
    const [name, text] = Object.entries(readFolder(folder)).find(([path]) => !path.startsWith('res/'));
    writeFiles(folder, { [name]: text.replace('Viejo', "L'a") });
    expect(await runCli(folder, ['import', `--file=${name}`])).toMatchObject({ code: 0 });
    expect(readFolder(folder)['res/values-b+es+419/strings.xml']).toBe(resources(string('a', "L\\'a")));
  });

  test('plurals and arrays are renamed and removed whole', async () => {
    const both = [a, songs, array('sizes', 'S', 'L'), array('old', 'X', 'Y')];
    const files = await run(
      { '': both, pl: both },
      ['key:move', 'songs', 'tracks'],
      ['key:move', 'sizes', 'widths'],
      ['key:remove', 'old', '--yes'],
    );
    expect(files[POLISH]).toBe(
      resources([a, songs.replace('"songs"', '"tracks"'), array('widths', 'S', 'L')]),
    );
  });
});
