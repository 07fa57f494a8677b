import { chmodSync } from 'node:fs';
import { makeFolder, readFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { describeWith } from '../support/programs.ts';
import { projectFiles } from '../support/projects.ts';
import { completion, KEY, startServices } from '../support/services.ts';

const en = {
  a: 'Your pasword, {{usrnm}}',
  b: 'Ask <lnk href="/hlp">Zorblat</lnk> for a PDF, it’s at https://exmpl.org in config.yml',
};
const de = { a: 'Ihr Passwortt, {{usrnm}}', b: 'Größe <lnk href="/hlp">Zorblat</lnk>' };
const files = projectFiles({ en, 'de-DE': de }, { inSet: '<protect><term>Zorblat</term></protect>' });
const valuesIn = (folder) => ['en', 'de-DE'].map((name) => JSON.parse(readFolder(folder)[`${name}.json`]));

describeWith('aspell')('Aspell', () => {
  test('finds slips in prose alone, with one process for each locale', async () => {
    const folder = makeFolder({ ...files, spell: '#!/bin/sh\necho "$3" >> calls\nexec aspell "$@"\n' });
    chmodSync(`${folder}/spell`, 0o755);
    const { code, stdout } = await runCli(folder, [
      'validate:spelling',
      '--service=aspell',
      '--binary=./spell',
      '--report-format=json',
      '--report-output=-',
    ]);
    const failures = JSON.parse(stdout).suites[0].testCases.filter(({ success }) => !success);
    expect([code, readFolder(folder).calls]).toEqual([1, '--lang=en\n--lang=de_DE\n']);
    expect(failures).toMatchObject([
      {
        failureType: 'SPELLING',
        column: 14,
        failureMessage: expect.stringContaining('misspells "pasword" in en. Did you mean "password"?'),
      },
      { failureMessage: expect.stringContaining('misspells "Passwortt" in de-DE') },
    ]);
  });

  test('fix:spelling changes the word and no more', async () => {
    const folder = makeFolder(files);
    await runCli(folder, ['fix:spelling', '--set=app'], { env: { SPELLCHECKER_SERVICE: 'aspell' } });
    expect(valuesIn(folder)).toEqual([
      { ...en, a: 'Your password, {{usrnm}}' },
      { ...de, a: 'Ihr Passwort, {{usrnm}}' },
    ]);
    expect((await runCli(folder, ['validate:spelling'])).code).toBe(0);
  });

  test("ICU's own words are no prose", async () => {
    const folder = makeFolder(projectFiles({ de: { a: '{cnt, plural, one {Ein Haus} other {# Häuserr}}' } }));
    expect((await runCli(folder, ['validate:spelling'])).stdout).toContain('misspells "Häuserr" in de');
  });

  test('a missing dictionary is named, and is no pass', async () => {
    const run = (inSet) =>
      runCli(makeFolder(projectFiles({ en: { a: 'Yes' }, tlh: { a: 'HIja' } }, { inSet })), [
        'validate:spelling',
      ]);
    expect(await run('')).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('no dictionary for tlh'),
    });
    expect((await run('<checks><ignore check="SPELLING" locale="tlh"/></checks>')).code).toBe(0);
  });
});

test('a missing program is named', async () => {
  expect(await runCli(makeFolder(files), ['validate:spelling', '--binary=./absent'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Cannot run ./absent'),
  });
});

test('OpenAI sees no placeholder, and only words that are there are corrected', async () => {
  const misspellings = [
    { id: 0, word: 'pasword', correction: 'password' },
    { id: 0, word: 'usrnm', correction: 'user' },
    { id: 1, word: 'Ask', correction: '<b>' },
    { id: 9, word: 'for', correction: 'four' },
  ];
  const { options, sent } = await startServices(() =>
    completion({ content: JSON.stringify({ misspellings }) }),
  );
  const folder = makeFolder(files);
  const flags = [
    '--service=openai',
    `--openai-key=${KEY}`,
    `--openai-url=${options['openai-url']}`,
    '--openai-model=any',
  ];
  expect((await runCli(folder, ['validate:spelling', ...flags])).code).toBe(1);
  await runCli(folder, ['fix:spelling', ...flags]);
  expect(valuesIn(folder)).toEqual([{ ...en, a: 'Your password, {{usrnm}}' }, de]);
  expect(sent().join()).not.toMatch(/usrnm|Zorblat/);
  const refused = await runCli(folder, ['validate:spelling', ...flags, '--openai-key=wrong-key']);
  expect([refused.code, refused.stderr.includes('wrong-key')]).toEqual([2, false]);
});
