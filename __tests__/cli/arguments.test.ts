import { makeFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { projectFiles } from '../support/projects.ts';

const faulty = projectFiles({ en: { a: 'Hi {name}', b: 'Bye {name}' }, de: { a: 'Hallo {Name}', b: 'Ade' } });

test.concurrent.each([
  ['an option with its value before the command', '--configuration=phpunuhi.xml validate:all', 1, '{Name}'],
  ['a value apart from its option', '--configuration phpunuhi.xml --no-ansi validate', 1, '{Name}'],
  ['an abbreviation', 'val:all', 1, '{Name}'],
  ['an abbreviation of several commands', 'val:s', 2, 'could be'],
  ['an unknown level for gaps', 'validate --untranslated=never', 2, 'auto'],
])('%s', async (_, line, code, text) => {
  const result = await runCli(makeFolder(faulty), line.split(' '));
  expect(result.code).toBe(code);
  expect(result.stdout + result.stderr).toContain(text);
});

test.concurrent('--quiet prints errors, and no warnings', async () => {
  const { stdout, stderr } = await runCli(makeFolder(faulty), ['-q', 'validate']);
  expect(stdout + stderr).toContain('{Name}');
  expect(stdout + stderr).not.toContain('Ade');
});

test.concurrent('--quiet keeps a report on standard output whole', async () => {
  const args = ['validate', '--quiet', '--report-format=json', '--report-output=-'];
  const { stdout } = await runCli(makeFolder(faulty), args);
  expect(JSON.parse(stdout).suites[0].failures).toBe(2);
});

test.concurrent('validate, which loads no other command, has the help that it has among them', async () => {
  const alone = await runCli(makeFolder(), ['validate', '--help']);
  const amongAll = await runCli(makeFolder(), ['help', 'validate']);
  expect(alone.stdout).toContain('--untranslated');
  expect(alone.stdout).toBe(amongAll.stdout);
});
