import { brief, checkFiles, newFindings, reviewFiles } from '../support/findings.ts';
import { makeFolder, readFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { testInFullSuite } from '../support/programs.ts';
import { phpFile, projectFiles } from '../support/projects.ts';

const USAGE = '<usage dir="src"/>';

function app(locales, code, runtime = 'i18next') {
  return {
    ...projectFiles(locales, { inRoot: USAGE, attributes: runtime && `runtime="${runtime}"` }),
    ...code,
  };
}

function laravel(locales, code, usage = USAGE) {
  const names = Object.keys(locales);
  const lines = names.map((name) => `<locale name="${name}">lang/${name}/gate.php</locale>`);
  return {
    'phpunuhi.xml': `<phpunuhi>${usage}<translations><set name="gate" runtime="laravel"><format><php/></format>
      <locales>${lines.join('')}</locales></set></translations></phpunuhi>`,
    ...Object.fromEntries(names.map((name) => [`lang/${name}/gate.php`, phpFile(locales[name])])),
    'src/Gate.php': `<?php\n${code}`,
  };
}

async function lacking(files) {
  const { findings } = await checkFiles(files, { rules: ['SYNTAX', 'UNDEFINED', 'ARGUMENT'] });
  return findings.map((finding) => finding.call?.lacks.join(' ') ?? brief(finding));
}

const GREETING = { hello: 'Hello {{name}} from {{brand}}' };

describe('a call', () => {
  test('is one warning that names all it lacks', async () => {
    const result = await checkFiles(app({ en: GREETING }, { 'src/a.js': "\nt('hello', { user })" }));
    expect(result.passed).toBe(true);
    expect(result.findings.map(brief)).toEqual(['ARGUMENT en hello src/a.js:2:3 (warning)']);
    expect(result.findings[0]).toMatchObject({
      problem: 'is used without the arguments "name" and "brand"',
      detail: expect.stringContaining('passes only "user"'),
    });
  });

  test.each([
    ['with a spread', "t('hello', { ...values })", []],
    ['with a variable', "t('hello', values)", []],
    ['with a computed name', "t('hello', { [field]: 1 })", []],
    ['of a message that includes another, as in Transloco', "t('linked')", []],
    ['of a whole group', "t('group', { returnObjects: true })", []],
    ['whose text the code goes on to fill', "t('hello', { name }).replace('{{brand}}', logo)", []],
    ['that fetches a template', "const text = t('hello');\nshow = (one) => one.split('{{name}}')", []],
    ['beside another replacement', "t('hello', { name }); id.replace('-', ' ')", ['brand']],
    ['with a default', "init({ defaultVariables: { brand: f(a, name) } }); t('hello')", ['name']],
    ['with defaults in a variable', "init({ defaultVariables: all }); t('hello')", []],
    [
      'that omits what most others pass, with defaults in a variable',
      "init({ defaultVariables: { ...all } }); t('hello'); t('hello', { name }); t('hello', { name })",
      ['name'],
    ],
  ])('%s', async (_, code, expected) => {
    const en = { ...GREETING, group: { a: '{{name}}' }, linked: '{{group.a}}' };
    expect(await lacking(app({ en }, { 'src/a.js': code }))).toEqual(expected);
  });

  test.each([
    ['that no call ever passes is left to a wrapper', '', 0],
    ['that one call passes is asked of the others', "t('a', { brand })", 5],
  ])('of many messages with an argument %s', async (_, more, expected) => {
    const keys = ['a', 'b', 'c', 'd', 'e'];
    const en = Object.fromEntries(keys.map((key) => [key, `${key} {{brand}}`]));
    const code = keys.map((key) => `t('${key}');`).join('') + more;
    expect(await lacking(app({ en }, { 'src/a.js': code }))).toHaveLength(expected);
  });

  test.each([
    ["a message for the validator's field", "$fail(__('gate.field'));", []],
    ['a test for its existence', "Lang::has('gate.long') || __('gate.long') !== 'gate.long';", []],
    ['a message for one of its rules', "return ['title.max' => __('gate.long')];", []],
    ['the same message under another name', "return ['title' => __('gate.long')];", ['max']],
    ["a message with another program's marks", "__('gate.mail'); sprintf(__('gate.sum'), 1);", []],
  ])('in Laravel of %s', async (_, code, expected) => {
    const en = {
      field: 'The :attribute is over :max',
      long: 'At most :max',
      mail: 'Dear {name}',
      sum: 'Sum %d',
    };
    expect(await lacking(laravel({ en }, code))).toEqual(expected);
  });

  test.each([
    ['a script reads', 'option:long-text', []],
    ['the browser shows', 'title', ['max']],
  ])('in an attribute that %s', async (_, attribute, expected) => {
    const view = { 'src/page.blade.php': `<p ${attribute}="{{ __('gate.long') }}">` };
    expect(await lacking({ ...laravel({ en: { long: 'At most :max' } }, ''), ...view })).toEqual(expected);
  });

  test.each([
    ['a global parameter', "trans('brand')", []],
    ['a parameter that stands beside the globals', "trans('hello')", ['%name%']],
    ['a label that EasyAdmin fills in', "trans('add')", []],
  ])('in Symfony with %s', async (_, call, expected) => {
    const locale = '<locale name="en">translations/messages.en.json</locale>';
    const files = {
      'phpunuhi.xml': `<phpunuhi>${USAGE}<translations><set name="app" runtime="symfony"><format><json/></format>
        <locales>${locale}</locales></set></translations></phpunuhi>`,
      'translations/messages.en.json': {
        brand: '%brand%',
        hello: '%name%',
        add: 'Add %entity_label_singular%',
      },
      'config/packages/translation.yaml': `framework:
        translator:
          globals:
            '%brand%': Acme
          '%name%': other`,
      'src/Page.php': `<?php $translator->${call};`,
    };
    expect(await lacking(files)).toEqual(expected);
  });

  test.each([
    ['all need the argument', 'Hi {{name}}', ['name']],
    ['one does without', 'Hi', []],
  ])('that may mean the messages of two sets, of which %s', async (_, other, expected) => {
    const set = (name) =>
      `<set name="${name}"><format><json/></format><locales><locale name="en">${name}/en.json</locale></locales></set>`;
    const files = {
      'phpunuhi.xml': `<phpunuhi>${USAGE}<translations>${set('shop')}${set('blog')}</translations></phpunuhi>`,
      'shop/en.json': { hello: 'Hello {{name}}' },
      'blog/en.json': { hello: other },
      'src/a.js': "t('hello')",
    };
    expect(await lacking(files)).toEqual(expected);
  });

  test('of a sentence that only a translation has', async () => {
    const files = {
      'composer.json': { require: { 'laravel/framework': '^11.0' } },
      'lang/de.json': { 'Hello :name': 'Hallo :name' },
      'lang/fr.json': { 'Hello :name': 'Bonjour :name' },
      'app/Page.php': "<?php __('Hello :name', ['user' => 1]);",
    };
    const { code, stdout } = await runCli(makeFolder(files), ['scan:missing']);
    expect([code, stdout]).toEqual([0, expect.stringContaining('without the argument "name"')]);
  });
});

describe('a review', () => {
  const base = app(
    { en: { hello: 'Hello {{name}}', bye: 'Bye {{name}}' } },
    { 'src/a.js': "t('hello', { name });\nt('hello', { name, x });\nt('bye');\nt('later');\n" },
  );
  const withCode = (from, to) => ({ 'src/a.js': base['src/a.js'].replace(from, to) });
  const withTexts = (texts) => ({ 'en.json': { hello: 'Hello {{name}}', bye: 'Bye {{name}}', ...texts } });
  const at = (key, place) => `ARGUMENT en ${key} ${place} (warning)`;

  test.each([
    ['a call that drops an argument', withCode('{ name }', '{}'), [at('hello', 'src/a.js:1:3')]],
    ['an old call that moves', { 'src/a.js': null, 'src/b.js': "say(t('bye'))" }, []],
    ['a reworded message with an old call', withTexts({ bye: 'So long, {{name}}' }), []],
    ['a further argument for an old call', withTexts({ bye: '{{name}} {{x}}' }), [at('bye', 'en.json:3:10')]],
    [
      'a message that gains an argument',
      withTexts({ hello: '{{name}} {{x}}' }),
      [at('hello', 'en.json:2:12')],
    ],
    ['a message for a key that was undefined', withTexts({ later: '{{x}}' }), [at('later', 'en.json:4:12')]],
    [
      'a new call of a new message',
      { ...withTexts({ fresh: '{{x}}' }), 'src/b.js': "t('fresh')" },
      [at('fresh', 'src/b.js:1:3')],
    ],
  ])('of %s', async (_, changes, expected) => {
    expect(newFindings(await reviewFiles(base, changes))).toEqual(expected);
  });

  test('names all calls on the message that they have not followed', async () => {
    const { findings } = await reviewFiles(base, withTexts({ hello: '{{name}} {{town}}' }));
    expect([...new Set(findings.filter(({ old }) => !old).map(({ detail }) => detail))]).toEqual([
      'The message has changed, and the code has not followed: src/a.js:1:3 and src/a.js:2:3.',
    ]);
  });
});

describe('a translation with an argument that its source omits', () => {
  const texts = {
    en: { locked: 'Too many tries', wait: 'Wait :seconds seconds.' },
    de: { locked: 'Gesperrt für :seconds Sekunden', wait: 'Warte :seconds Sekunden.' },
  };
  const passing = "__('gate.locked', ['seconds' => 30]);";

  test.each([
    ['is right when every call passes it', passing, USAGE, []],
    ['is doubted when one call does not', `${passing} __('gate.locked');`, USAGE, ['warning']],
    [
      'is doubted when one call hides its arguments',
      `${passing} __('gate.locked', $all);`,
      USAGE,
      ['warning'],
    ],
    ['is doubted when no call is seen', "__('gate.wait', ['seconds' => 1]);", USAGE, ['warning']],
    ['is doubted when the code is not read', passing, '', ['warning']],
  ])('%s', async (_, code, usage, expected) => {
    const { findings } = await checkFiles(laravel(texts, code, usage));
    expect(findings.map(({ severity }) => severity)).toEqual(expected);
  });

  test('is blamed on the change that stops passing it', async () => {
    const files = app(
      { en: { a: 'Hello' }, de: { a: 'Hallo {{name}}' } },
      { 'src/a.js': "t('a', { name })" },
    );
    expect((await checkFiles(files)).findings).toEqual([]);
    expect(newFindings(await reviewFiles(files, { 'src/a.js': "t('a')" }))).toEqual([
      'PLACEHOLDER de a de.json:2:15',
    ]);
  });

  testInFullSuite.each([
    ['stays when every call passes it', '{ name, user }', '{{user}}'],
    ['is repaired when none does', '{ name }', '{{name}}'],
  ])('in fix:messages %s', async (_, values, expected) => {
    const locales = { en: { a: 'Hello {{name}}' }, de: { a: 'Hallo {{user}}' } };
    const folder = makeFolder(app(locales, { 'src/a.js': `t('a', ${values})` }));
    await runCli(folder, ['fix:messages']);
    expect(readFolder(folder)['de.json']).toContain(expected);
  });
});

testInFullSuite.each(['json', 'junit', 'sarif', 'markdown'])('a %s report has the call', async (format) => {
  const folder = makeFolder(app({ en: GREETING }, { 'src/a.js': "t('hello', { name })" }));
  const { stdout } = await runCli(folder, ['validate', `--report-format=${format}`, '--report-output=-']);
  for (const part of ['ARGUMENT', 'src/a.js', 'is used without the argument']) expect(stdout).toContain(part);
});
