import { makeFolder, readFolder, writeFiles } from '../support/folders.ts';
import { projectRoot, runCli } from '../support/process.ts';
import { projectFiles } from '../support/projects.ts';

const plugin = `--plugin=${projectRoot}examples/plugins/house-style.js`;
const files = projectFiles({ en: { a: 'Wait...', b: 'Go' }, de: { a: 'Warten' } });

test('services lists what is built in and what a plugin adds', async () => {
  const { stdout } = await runCli(makeFolder(), [
    'services',
    plugin,
    `--plugin=${projectRoot}examples/plugins/tabbed.js`,
  ]);
  for (const name of [
    'json',
    'tabbed',
    'csv',
    'lines',
    'deepl',
    'brackets',
    'aspell',
    'twig',
    'liquid',
    'ELLIPSIS',
  ])
    expect(stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
});

test("a plugin's rule, scanner, translator and exchange format work as the built-in ones do", async () => {
  const folder = makeFolder({ ...files, 'page.liquid': "{{ 'c' | t }}" });
  const run = (...args) => runCli(folder, [...args, plugin]);
  expect((await run('validate')).stdout).toContain(
    'warning "a" has three dots in place of "…" in en. (ELLIPSIS, app)',
  );
  expect((await run('scan:missing')).stdout).toContain('page.liquid:1:4');
  await run('translate', '--service=brackets');
  await run('export', '--format=lines');
  writeFiles(folder, { 'app.lines': readFolder(folder)['app.lines'].replace('Warten', 'Moment') });
  await run('import', '--file=app.lines');
  expect(JSON.parse(readFolder(folder)['de.json'])).toEqual({ a: 'Moment', b: '⟦Go⟧' });
});

test.each([
  ['that does not exist', 'absent.mjs', 'it does not exist'],
  ['that exports nothing', 'empty.mjs', 'Export an object with formats'],
  ['with an incomplete rule', 'half.cjs', 'Each of its rules needs "check"'],
])('a plugin %s is explained', async (_, name, message) => {
  const folder = makeFolder({
    ...files,
    'empty.mjs': '',
    'half.cjs': "module.exports = { rules: [{ name: 'A', summary: '' }] };",
  });
  expect(await runCli(folder, ['validate', `--plugin=${name}`])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

test('a configuration cannot load one', async () => {
  const configuration = files['phpunuhi.xml'].replace(
    '<phpunuhi>',
    '<phpunuhi bootstrap="a.mjs"><plugin file="a.mjs"/>',
  );
  expect(
    (
      await runCli(makeFolder({ ...files, 'phpunuhi.xml': configuration, 'a.mjs': 'process.exit(9)' }), [
        'validate',
      ])
    ).code,
  ).toBe(1);
});
