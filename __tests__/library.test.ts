import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder } from './support/folders.ts';
import { projectRoot, runNode } from './support/process.ts';
import { projectFiles } from './support/projects.ts';

test('a format that is added from outside is read, checked and fixed', async () => {
  const locales = { en: 'a\tA\nb\tB\nc\tC\n', de: '# Notiz\r\na\tÄ\r\nc\tC', fr: 'a A' };
  const cwd = makeFolder(projectFiles(locales, { format: '<tabbed/>', extension: 'tsv' }));
  const program = `
    import { fixStructure, validate } from 'unuhi';
    import tabbed from './examples/plugins/tabbed.js';
    const options = { cwd: ${JSON.stringify(cwd)}, plugins: [tabbed] };
    console.log(JSON.stringify([await validate(options), await fixStructure(options)]));`;

  const { stdout, stderr } = await runNode(['--input-type=module', '--eval', program], { cwd: projectRoot });

  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toMatchObject([
    {
      passed: false,
      findings: [
        { rule: 'SYNTAX', locale: 'fr', detail: 'A tab is missing between key and value.' },
        { rule: 'STRUCTURE', locale: 'de', key: 'b', place: { file: 'en.tsv', line: 2, column: 1 } },
      ],
      coverage: { translated: 5, required: 9, percent: 55.55 },
    },
    { files: ['de.tsv'], refusals: [{ locale: 'fr', reason: 'It does not parse.' }] },
  ]);
  expect(readFileSync(join(cwd, 'de.tsv'), 'utf8')).toBe('# Notiz\r\na\tÄ\r\nb\t\r\nc\tC');
});
