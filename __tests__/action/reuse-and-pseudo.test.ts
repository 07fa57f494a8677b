import { onGitHub, writes } from '../support/action.ts';
import { makeFolder, readFolder } from '../support/folders.ts';
import { followUps, valuesAt, withFollowUps } from '../support/follow-up.ts';
import { runCli } from '../support/process.ts';
import { describeInFullSuite } from '../support/programs.ts';
import { projectFiles } from '../support/projects.ts';
import { startServices } from '../support/services.ts';

const BRANCH = 'unuhi/pr-1';
const PSEUDO = { fix: 'pull-request', service: 'pseudo', annotations: false, junit: '' };

const resources = (body) => `<resources>\n    <string name="a">A</string>\n${body}</resources>\n`;
const plist = (...keys) =>
  `<plist version="1.0">\n<dict>\n${keys
    .map(
      (key) => `<key>${key}</key>
<dict>
  <key>NSStringLocalizedFormatKey</key><string>%#@n@</string>
  <key>n</key>
  <dict>
    <key>NSStringFormatSpecTypeKey</key><string>NSStringPluralRuleType</string>
    <key>NSStringFormatValueTypeKey</key><string>d</string>
    <key>one</key><string>%d ${key}</string>
    <key>other</key><string>%d ${key}s</string>
  </dict>
</dict>\n`,
    )
    .join('')}</dict>\n</plist>\n`;
const unit = (value) => ({ stringUnit: { state: 'translated', value } });
const stringCatalog = (more) =>
  JSON.stringify(
    { sourceLanguage: 'en', strings: { A: { localizations: { pl: unit('Ą') } }, ...more }, version: '1.0' },
    null,
    2,
  );

/** For each format: the files, a change that adds texts, the file that gets them, and what it must then hold. */
const FORMATS = [
  {
    files: { 'res/values/strings.xml': resources(''), 'res/values-pl/strings.xml': resources('') },
    change: {
      'res/values/strings.xml': resources(`    <string name="b">It\\'s <b>%1$s</b>\\n</string>
    <string name="c" translatable="false">Acme</string>
    <plurals name="d"><item quantity="one">%d go</item><item quantity="other">%d gos</item></plurals>
    <string-array name="e"><item>Up</item><item>@string/a</item><item>On</item></string-array>\n`),
    },
    path: 'res/values-pl/strings.xml',
    holds: ["Ǐṭṭ\\'ṣṣ <b>%1$s</b>\\n", '<item quantity="few">%d ǧǒṣṣ</item>', /Ǔṕṕ<[^]*@string\/a[^]*Ǒṅṅ</],
  },
  {
    files: { 'Localizable.xcstrings': stringCatalog({}) },
    change: {
      'Localizable.xcstrings': stringCatalog({
        'Go %@': {},
        goes: {
          localizations: {
            en: { variations: { plural: { one: unit('%lld go'), other: unit('%lld gos') } } },
          },
        },
      }),
    },
    path: 'Localizable.xcstrings',
    holds: ['"Ǧǒǒ %@"', /"few"[^}]*needs_review[^}]*%lld ǧǒṣṣ/],
  },
  {
    files: {
      'en.lproj/Localizable.stringsdict': plist('up'),
      'pl.lproj/Localizable.stringsdict': plist('up'),
    },
    change: { 'en.lproj/Localizable.stringsdict': plist('up', 'go') },
    path: 'pl.lproj/Localizable.stringsdict',
    holds: [/<key>go<[^]*%#@n@/, /<key>go<[^]*NSStringPluralRuleType/, /few<\/key>\s*<string>%d ǧǒṣṣ/],
  },
  {
    files: { 'l10n/app_en.arb': { a: 'A' }, 'l10n/app_pl.arb': { '@@locale': 'pl', a: 'Ą' } },
    change: {
      'l10n/app_en.arb': {
        a: 'A',
        b: '{n, plural, one{{n} go} other{{n} gos}}',
        '@b': { description: 'Turns', placeholders: { n: { type: 'int' } } },
      },
    },
    path: 'l10n/app_pl.arb',
    holds: ['few {{n} ǧǒṣṣ}', /^[^@]*@@locale[^@]*$/],
  },
  {
    files: { 'i18n/messages.properties': 'a=A\n', 'i18n/messages_pl.properties': 'a=\\u0104\n' },
    change: { 'i18n/messages.properties': "a=A\nb=It''s {0}\n" },
    path: 'i18n/messages_pl.properties',
    holds: [/^b=\\u01cf\\u1e6d\\u1e6d''\\u1e63\\u1e63 \{0\}$/im],
  },
  {
    files: {
      'locales/en.ts': "export default {\n  a: 'A',\n};\n",
      'locales/pl.ts': "export default {\n  a: 'Ą',\n};\n",
    },
    change: { 'locales/en.ts': "export default {\n  a: 'A',\n  b: { c: 'It\\'s {{name}}' },\n};\n" },
    path: 'locales/pl.ts',
    holds: [/b: \{\s*c: .Ǐṭṭ\\?'ṣṣ \{\{name\}\}/],
  },
];

describeInFullSuite('a follow-up by pseudo', () => {
  const ofAll = (part) => Object.assign({}, ...FORMATS.map((format) => format[part]));

  onGitHub('completes each format, and a rerun changes nothing', ofAll('files'), async (github) => {
    github.openPullRequest(ofAll('change'));
    await github.runAction({ inputs: PSEUDO });
    const [{ body }] = followUps(github);
    expect(body).toMatch(/are no translations[^]*`pseudo` \(machine\)/);
    expect(body).not.toContain('Skipped');
    for (const { path, holds } of FORMATS)
      for (const part of holds) expect(github.read(BRANCH, path).toString()).toMatch(part);
    expect(writes(await github.runAction({ inputs: PSEUDO }))).toEqual([]);
  });
});

describeInFullSuite('reuse', () => {
  const [en, de] = [
    { a: 'Open', b: 'Save' },
    { a: 'Offen', b: 'Sichern' },
  ];
  const files = projectFiles({ en, de });

  onGitHub(
    'is named in the table, also by a rerun, and passes over what went stale',
    files,
    async (github) => {
      const { run, sent } = await withFollowUps(github);
      github.openPullRequest({ 'en.json': { a: 'Open', b: 'Delete', c: 'Open', d: 'Delete' } });
      await run();
      expect(valuesAt(github, BRANCH, 'de')).toEqual({
        a: 'Offen',
        b: '[de] Delete',
        c: 'Offen',
        d: '[de] Delete',
      });
      expect(followUps(github)[0].body).toContain('| `de` | `c` | `Open` | `Offen` | reused from `a` |');
      expect(writes(await run())).toEqual([]);
      expect(sent()).toEqual(['Delete']);
    },
  );

  onGitHub('keeps no text of a trial once a real service is set', files, async (github) => {
    const { run } = await withFollowUps(github);
    github.openPullRequest({ 'en.json': { ...en, c: 'Go' } });
    await run({ inputs: PSEUDO });
    expect(valuesAt(github, BRANCH, 'de').c).toBe('Ǧǒǒ');
    await run();
    expect(valuesAt(github, BRANCH, 'de').c).toBe('[de] Go');
  });

  test('is told by translate, and by its dry run', async () => {
    const services = await startServices();
    const folder = makeFolder(projectFiles({ en: { ...en, c: 'Open', d: 'Go' }, de }));
    const command = ['translate', '--service=deepl', ...services.flags];
    expect((await runCli(folder, [...command, '--dry-run'])).stdout).toMatch(
      /"c" would reuse the translation of "a"[^]*2 characters in 1 text would be sent/,
    );
    expect((await runCli(folder, command)).stdout).toMatch(
      /"c" reuses the translation of "a"[^]*1 value translated, 1 value reused, 0 values left/,
    );
    expect(JSON.parse(readFolder(folder)['de.json'])).toEqual({ ...de, c: 'Offen', d: '[de] Go' });
    expect(services.sent()).toEqual(['Go']);
  });
});
