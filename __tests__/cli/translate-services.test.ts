import { builtInTranslators } from '../../src/translate/services/index.ts';
import { manyKeys } from '../support/action.ts';
import { testOnPosix } from '../support/programs.ts';
import { completion, failure, KEY } from '../support/services.ts';
import { numbered, translate } from './translating.ts';

const never = () => new Promise(() => {});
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
