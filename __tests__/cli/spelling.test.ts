import { chmodSync } from 'node:fs';
import { dialectFromData } from '../../src/messages/dialect.ts';
import { proseOf } from '../../src/spelling/words.ts';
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

test('a text is proofread that fits no ICU grammar, in a set where only a few texts use ICU', () => {
  const dialect = dialectFromData({
    syntaxes: ['i18next', 'icu'],
    standings: { icu: 'occasional' },
    markers: [],
  });
  const wordsOf = (text) => proseOf(text, dialect, []).split(' ').filter(Boolean);
  expect(wordsOf('Helo {{name}}')).toEqual(['Helo']);
  expect(wordsOf('{n, plural, one {Itme} other {Itmes}}')).toEqual(['Itme', 'Itmes']);
});

describeWith('aspell')('Aspell', () => {
  test("finds slips in prose alone, with one process for a locale's words and one for their parts", async () => {
    const folder = makeFolder({ ...files, spell: '#!/bin/sh\necho "$1 $3" >> calls\nexec aspell "$@"\n' });
    chmodSync(`${folder}/spell`, 0o755);
    const { code, stdout } = await runCli(folder, [
      'validate:spelling',
      '--service=aspell',
      '--binary=./spell',
      '--report-format=json',
      '--report-output=-',
    ]);
    const failures = JSON.parse(stdout).suites[0].testCases.filter(({ success }) => !success);
    expect([code, readFolder(folder).calls]).toEqual([
      1,
      '-a --lang=en\nlist --lang=en\n-a --lang=de_DE\nlist --lang=de_DE\n',
    ]);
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

  test('a German compound is no misspelling', async () => {
    const de = {
      a: 'Das Beispielfeld, der Testschlüssel, die Zahlungsart und die Benutzerkontoeinstellungen',
    };
    const folder = makeFolder(projectFiles({ en: { a: 'Some fields' }, de }));
    const before = readFolder(folder);
    expect(await runCli(folder, ['fix:spelling'])).toMatchObject({ code: 0, stderr: '' });
    expect(readFolder(folder)).toEqual(before);
    expect((await runCli(folder, ['validate:spelling'])).code).toBe(0);
  });

  test.each([
    ['a letter that is not doubled', 'en', 'adress', 'address'],
    ['swapped letters', 'en', 'recieve', 'receive'],
    ['a letter too many in a long word', 'de', 'mindenstens', 'mindestens'],
    ['long words with one letter of another', 'de', 'Trackers einzupassen', 'Trackers einzupassen'],
    ['a slip in a compound', 'de', 'Versandkostn', 'Versandkosten'],
    ['a slip that the dictionary ranks second', 'de', 'Häuserr', 'Häuser'],
    ['a compound that could be split', 'en', 'webhook', 'webhook'],
    ['a compound that is one letter from another', 'en', 'blocklist', 'blocklist'],
    ['terms that are near other words', 'en', 'async upsert cron unpublish', 'async upsert cron unpublish'],
    ['a word with several neighbours', 'en', 'wich', 'wich'],
  ])('fix:spelling on %s', async (_, locale, text, expected) => {
    const folder = makeFolder(projectFiles({ [locale]: { a: text } }, { base: locale }));
    await runCli(folder, ['fix:spelling']);
    expect(JSON.parse(readFolder(folder)[`${locale}.json`])).toEqual({ a: expected });
  });

  test('fix:spelling leaves a name that two languages share, a date pattern, a note and a statement', async () => {
    const shared = { date: 'dd MMM yyyy', _comment: 'adress', mail: '{% if adress %}OK{% endif %}' };
    const folder = makeFolder(
      projectFiles({ en: { a: 'On Dribbble', ...shared }, de: { a: 'Auf Dribbble', ...shared } }),
    );
    const before = readFolder(folder);
    const { stderr } = await runCli(folder, ['fix:spelling']);
    expect(readFolder(folder)).toEqual(before);
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringContaining('"Dribbble" in "a" (en) may be misspelt'),
    ]);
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
    { id: 0, word: 'Your', correction: 'Their' },
    { id: 0, word: 'Passwortt', correction: 'Pass wortt' },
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
