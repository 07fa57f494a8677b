import { makeFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { projectFiles } from '../support/projects.ts';
import { KEY, startServices } from '../support/services.ts';
import { numbered, translate } from './translating.ts';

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
