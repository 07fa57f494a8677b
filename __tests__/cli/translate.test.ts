import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtInTranslators } from '../../src/translate/services/index.ts';
import { manyKeys } from '../support/action.ts';
import { makeFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { testOnPosix } from '../support/programs.ts';
import { projectFiles } from '../support/projects.ts';
import { completion, failure, KEY, startServices } from '../support/services.ts';

const numbered = (amount) =>
  Object.fromEntries(Object.keys(manyKeys(amount)).map((key) => [key, `Text ${key}`]));
const never = () => new Promise(() => {});

async function translate(
  locales,
  { service = 'deepl', flags = [], interfere = undefined, onStart = undefined, ...options } = {},
) {
  const services = await startServices(interfere);
  const folder = makeFolder(projectFiles(locales, options));
  const run = await runCli(folder, ['translate', `--service=${service}`, ...services.flags, ...flags], {
    onStart,
  });
  const text = (locale) => readFileSync(join(folder, `${locale}.${options.extension ?? 'json'}`), 'utf8');
  return { ...run, ...services, folder, text, read: (locale) => JSON.parse(text(locale)) };
}

const onlineServices = builtInTranslators.filter(({ name }) => name !== 'pseudo');

describe.each(onlineServices)('$name', ({ name: service, options }) => {
  test.concurrent('fills what is missing or empty, and shields the rest', async () => {
    const ask = " Ask <b>{who}</b> & Acme's <5\nThanks ";
    const en = { kept: 'Kept', empty: 'Same', missing: 'Same', ask, none: '', free: 'Free', code: '{who}' };
    const inSet =
      '<protect><term>Acme</term></protect><rules><emptyContent><key name="free"/></emptyContent></rules>';
    const run = await translate({ en, de: { kept: 'Mein', empty: '', free: '' } }, { service, inSet });
    expect([run.code, run.stderr]).toEqual([0, '']);
    expect(run.read('de')).toEqual({
      kept: 'Mein',
      empty: '[de] Same',
      missing: '[de] Same',
      ask: ` [de]${ask}`,
      free: '',
      code: '{who}',
    });
    expect(run.sent()).toHaveLength(2);
    expect(run.sent().join()).not.toMatch(/who|Acme|<b>|\n/);
  });

  test.concurrent('backs off while the service is busy or silent', async () => {
    const interfere = (_, number) =>
      [failure(service === 'googleweb' ? 500 : 429), failure(503), never()][number - 1];
    const run = await translate({ en: { a: 'A' }, de: {} }, { service, interfere, flags: ['--timeout=3'] });
    expect([run.code, run.read('de'), run.requests.length]).toEqual([0, { a: '[de] A' }, 4]);
  });

  const keys = options.filter(({ kind }) => kind === 'key');
  if (keys.length === 0) return;
  test.concurrent('stops at a bad key, and does not show it', async () => {
    const flags = keys.map(({ name }) => `--${name}=wrong-key`);
    const run = await translate({ en: numbered(2000), de: {} }, { service, flags });
    expect([run.code, run.read('de')]).toEqual([2, {}]);
    expect(run.stderr).toContain('rejects the key');
    expect(run.stdout + run.stderr).not.toContain('wrong-key');
    expect(run.requests.length).toBeLessThanOrEqual(4);
  });

  test.concurrent('discards a short batch, and asks for each text alone', async () => {
    const run = await translate(
      { en: numbered(3), de: {} },
      {
        service,
        interfere: ({ translations }) => (translations.length > 1 ? translations.slice(1) : undefined),
      },
    );
    expect(run.read('de')).toEqual({ k0: '[de] Text k0', k1: '[de] Text k1', k2: '[de] Text k2' });
  });
});

test.concurrent.each([
  ['renames', () => 'Ihre %farbe% Tasche', 'dropped "%color%"'],
  ['doubles', (text) => text + text, 'doubled'],
  ['adds', (text) => `${text} %farbe%`, 'unknown placeholder'],
  ['damages', (text) => `${text} <x id=`, 'damaged'],
  ['is disallowed', (text) => `${text} TODO`, 'disallowed text "TODO"'],
])('a reply that %s is tried once more and never written', async (_, spoil, reason) => {
  const interfere = ({ translations }) =>
    translations.map((text) => (text.includes('bag') ? spoil(text) : text));
  const inSet = '<rules><disallowedTexts><text>TODO</text></disallowedTexts></rules>';
  const run = await translate({ en: { bag: 'Your %color% bag', b: 'B' }, de: {} }, { interfere, inSet });
  expect([run.code, run.read('de'), run.requests.map(({ texts }) => texts.length)]).toEqual([
    1,
    { b: '[de] B' },
    [2, 1],
  ]);
  expect(run.stderr).toMatch(new RegExp(`en.json:2:3: error: "bag" is not translated into de.*${reason}`));
});

test.concurrent.each([
  ['refusal', completion({ refusal: 'No' }), 'refused'],
  ['reply that is cut short', completion({ content: '{"transl' }, 'length'), 'cut short'],
  ['error that quotes the key', failure(400, { error: { message: `Bad ${KEY}` } }), 'Bad ***'],
])("a model's %s is listed", async (_, answer, reason) => {
  const run = await translate({ en: { a: 'A' }, de: {} }, { service: 'openai', interfere: () => answer });
  expect([run.code, run.read('de'), run.stderr]).toEqual([1, {}, expect.stringContaining(reason)]);
});

test.concurrent.each([
  ['deepl', failure(456), 'quota is spent', 50],
  ['openai', failure(429, { error: { code: 'insufficient_quota' } }), 'credit is spent', 40],
  ['googlecloud', failure(403, { error: { message: 'Daily Limit Exceeded' } }), 'Daily Limit', 128],
  ['googleweb', failure(429, '<html>Sorry</html>'), 'blocked', 1],
])('%s stops when it is spent, and keeps what was paid for', async (service, answer, reason, paid) => {
  const run = await translate(
    { en: numbered(1000), de: {} },
    { service, interfere: (_, number) => (number > 1 ? answer : undefined) },
  );
  expect([run.code, Object.keys(run.read('de')).length, run.stderr]).toEqual([
    2,
    paid,
    expect.stringContaining(reason),
  ]);
  expect(run.stdout).toContain(`${1000 - paid} values left`);
});

testOnPosix('Ctrl-C keeps what was paid for', async () => {
  let child;
  const interfere = (_, number) => {
    if (number === 5) child.kill('SIGINT');
    return number > 1 ? never() : undefined;
  };
  const run = await translate(
    { en: numbered(300), de: {} },
    { interfere, onStart: (started) => (child = started) },
  );
  expect([run.code, Object.keys(run.read('de')).length, run.stderr]).toEqual([
    2,
    50,
    expect.stringContaining('Interrupted'),
  ]);
});

test.concurrent('1,000 strings take 20 requests, and long ones stay within the size', async () => {
  expect((await translate({ en: numbered(1000), de: {} })).requests).toHaveLength(20);
  const long = Object.fromEntries(Object.keys(manyKeys(50)).map((key) => [key, key + 'é'.repeat(3000)]));
  expect((await translate({ en: long, de: {} })).code).toBe(0);
});

test.concurrent("locales become DeepL's codes, and the others are skipped", async () => {
  const locales = {
    'en-GB': { a: 'A' },
    'en-US': {},
    'fr-CH': {},
    pt_BR: {},
    zh_TW: {},
    de_informal: {},
    xx: {},
    kab: {},
  };
  const run = await translate(locales, {
    base: 'en-GB',
    flags: ['--deepl-formal', '--deepl-context=A shop', '--deepl-glossary=fr=g1'],
  });
  const asked = run.requests.flatMap(({ to, fields }) =>
    fields
      ? [
          `${fields.source_lang} ${to} ${fields.formality} ${fields.context} ${fields.glossary_id}`.toLowerCase(),
        ]
      : [],
  );
  expect(asked.sort()).toEqual([
    'en de prefer_less a shop undefined',
    'en fr prefer_more a shop g1',
    'en pt-br prefer_more a shop undefined',
    'en zh-hant prefer_more a shop undefined',
  ]);
  expect([run.code, run.read('en-US')]).toEqual([0, { a: 'A' }]);
  expect(run.stderr).toMatch(/notice: Skipped 1 value in xx[^]*notice: Skipped 1 value in kab/);
});

test.concurrent.each([
  [
    "i18next's suffixes grow to the four of Polish",
    { c_one: 'One cat', c_other: '{{count}} cats' },
    'pl',
    {
      c_one: 'One cat',
      c_few: '{{count}} cats 2',
      c_many: '{{count}} cats 5',
      c_other: '{{count}} cats 1.5',
    },
  ],
  [
    "i18next's suffixes shrink to the one of Japanese",
    { c_one: 'One cat', c_other: '{{count}} cats' },
    'ja',
    { c_other: '{{count}} cats 2' },
  ],
  [
    "Laravel's pipes grow to the three forms of Russian",
    { c: 'One box|:count boxes' },
    'ru',
    { c: ':count boxes 21|:count boxes 2|:count boxes 5' },
  ],
  [
    "Laravel's ranges stay as they are",
    { c: '{0} No box|[2,*] :count boxes' },
    'pl',
    { c: '{0} No box|[2,*] :count boxes 2' },
  ],
  [
    "vue-i18n's pipes stay as they are",
    { c: 'no car | one car | {count} cars' },
    'pl',
    { c: 'no car | one car | {count} cars 2' },
  ],
  [
    'an ICU plural gets the forms of Czech, each a whole sentence',
    { c: "It's {n, plural, =0 {none} one {# day} other {# days}}" },
    'cs',
    { c: "{n, plural, =0 {It's none} one {It's # day 1} few {It's # days 2} other {It's # days 5}}" },
  ],
])('%s', async (_, en, locale, expected) => {
  const interfere = ({ texts }) => texts.map((text) => text.replace(/<n [^>]*>([\d.]+)<.*/, '$& $1'));
  const run = await translate({ en, [locale]: {} }, { interfere });
  expect(run.read(locale)).toEqual(expected);
  expect((await runCli(run.folder, ['validate'])).stdout).toContain('no findings');
});

test.concurrent('an apostrophe before an ICU placeholder is doubled', async () => {
  const run = await translate(
    { en: { a: 'Open {item}' }, fr: {} },
    { attributes: 'syntax="icu"', interfere: () => [`Ouvrir l'<x id="0"/>`] },
  );
  expect(run.read('fr')).toEqual({ a: "Ouvrir l''{item}" });
});

test.concurrent('swapped arguments are numbered where the runtime allows it', async () => {
  const interfere = () => ['<x id="1"/> von <x id="0"/>'];
  const apple = await translate(
    { en: '"a" = "%@ has %@";\n', de: '' },
    { interfere, format: '<strings/>', extension: 'strings' },
  );
  expect(apple.text('de')).toBe('"a" = "%2$@ von %1$@";\n');
  expect((await translate({ en: { a: '%s has %s' }, de: {} }, { interfere })).read('de')).toEqual({});
});

test.concurrent('a PO entry is marked, and a fuzzy one is kept', async () => {
  const draft = '#, fuzzy\nmsgid "B"\nmsgstr "Entwurf"\n';
  const run = await translate(
    {
      en: '#. A verb\nmsgid "A"\nmsgstr ""\n\nmsgid "B"\nmsgstr ""\n',
      de: `msgid "A"\nmsgstr ""\n\n${draft}`,
    },
    { service: 'openai', format: '<po/>', extension: 'po' },
  );
  expect(run.text('de')).toBe(`# Machine translation by Unuhi.\nmsgid "A"\nmsgstr "[de] A"\n\n${draft}`);
  expect(run.requests[0].fields.data.texts).toEqual([{ id: 0, text: 'A', key: 'A', comment: 'A verb' }]);
});

test.concurrent('--source, --force and other locales give the source', async () => {
  const locales = { en: { a: 'A', b: '' }, de: { a: 'Ä', b: 'Be' }, fr: { a: 'Mien' } };
  expect((await translate(locales)).read('fr')).toEqual({ a: 'Mien', b: '[fr] Be' });
  expect((await translate(locales, { flags: ['--source=de', '--force=fr'] })).read('fr')).toEqual({
    a: '[fr] Ä',
    b: '[fr] Be',
  });
});

test.concurrent('--dry-run counts, and --max-characters caps', async () => {
  const locales = { en: numbered(5), de: {} };
  const dry = await translate(locales, { flags: ['--dry-run'] });
  expect([dry.requests, dry.read('de'), dry.stdout]).toEqual([
    [],
    {},
    expect.stringContaining('35 characters in 5 texts would be sent'),
  ]);
  const capped = await translate(locales, { flags: ['--max-characters=15'] });
  expect([capped.sent(), capped.stderr]).toEqual([
    ['Text k0', 'Text k1'],
    expect.stringContaining('Skipped 3 values in de'),
  ]);
});

test.concurrent('.env gives the service and the key', async () => {
  const { options } = await startServices();
  const folder = makeFolder({
    ...projectFiles({ en: { a: 'A' }, de: {} }),
    '.env': `TRANSLATION_SERVICE=deepl\nDEEPL_KEY="${KEY}"\n`,
  });
  expect((await runCli(folder, ['translate', `--deepl-url=${options['deepl-url']}`])).stdout).toContain(
    '1 value translated',
  );
});

test('takes the formality from DEEPL_FORMAL', async () => {
  const { flags, requests } = await startServices();
  const folder = makeFolder(projectFiles({ en: { a: 'A' }, de: {} }));
  await runCli(folder, ['translate', '--service=deepl', ...flags], { env: { DEEPL_FORMAL: '1' } });
  expect(requests.flatMap(({ fields }) => fields?.formality ?? [])).toEqual(['prefer_more']);
});

test.each([
  ['is rejected', '', {}],
  ['is written when its rule is off', '<check name="DISALLOWED_TEXT" level="off"/>', { a: '[de] Sale' }],
  ['is written when its key is ignored', '<ignore check="DISALLOWED_TEXT" key="a"/>', { a: '[de] Sale' }],
])('a reply that breaks a rule %s', async (_, checks, written) => {
  const inSet = `<rules><disallowedTexts><text>[de]</text></disallowedTexts></rules><checks>${checks}</checks>`;
  const run = await translate({ en: { a: 'Sale' }, de: {} }, { inSet });
  expect(run.read('de')).toEqual(written);
});
