import { planForBranch } from '../../src/follow-up/plan.ts';
import { checkFiles, setOf } from '../support/findings.ts';
import { discoverable, texts } from '../support/projects.ts';

const described = ({ findings }) =>
  findings.map(({ locale, key, problem }) => `${locale}: ${key} ${problem}`);

test('a locale that lacks a thousand keys costs one batch', async () => {
  const result = await checkFiles(discoverable({ en: texts(1001), de: texts(1), fr: texts(1) }));
  expect(result.batches.map(({ locale, subjects }) => [locale, subjects.length])).toEqual([
    ['de', 1000],
    ['fr', 1000],
  ]);
  expect(result.findings).toHaveLength(2000);
});

test('another shape in one locale does not show in the next that lacks the key', async () => {
  const files = discoverable({
    en: { ok: 'OK', menu: { open: 'Open' }, quit: 'Quit' },
    de: { ok: 'Gut', menu: 'Menü' },
    fr: { ok: 'Bien' },
  });
  expect(described(await checkFiles(files))).toEqual([
    'de: menu.open has another shape',
    'de: quit is missing',
    'fr: menu.open is missing',
    'fr: quit is missing',
  ]);
});

test('a form is a matter of plurals only in the locale that has the rest of the message', async () => {
  const cats = { cat_one: '{{count}} cat', cat_other: '{{count}} cats' };
  const files = discoverable({ en: { ok: 'OK', ...cats }, cs: { ok: 'Ano', ...cats }, sk: { ok: 'Áno' } });
  const { findings } = await checkFiles(files);
  const ofFew = findings.filter(({ key }) => key === 'cat_few');
  expect(ofFew.map(({ locale, rule }) => `${locale} ${rule}`).sort()).toEqual(['cs PLURAL', 'sk STRUCTURE']);
});

const configuration = (more) => `<phpunuhi><translations><set name="app">
  <format><json/></format>
  <locales>
    <locale name="en" base="true">en.json</locale>
    <locale name="de">de.json</locale>
    <locale name="fr">fr.json</locale>
  </locales>
  ${more}
</set></translations></phpunuhi>`;

test('<ignore> takes one key out of a batch', async () => {
  const files = {
    'en.json': { a: 'One', b: 'Two', c: 'Three' },
    'de.json': { a: '', b: '', c: '' },
    'fr.json': { a: 'Un', b: 'Deux', c: 'Trois' },
    'phpunuhi.xml': configuration('<checks><ignore key="a"/></checks>'),
  };
  expect(described(await checkFiles(files))).toEqual(['de: b is empty', 'de: c is empty']);
});

test('a follow-up that translates a key for one locale still leaves it empty in another', async () => {
  const set = await setOf({
    'en.json': { hint: 'Hint' },
    'de.json': {},
    'fr.json': {},
    'phpunuhi.xml': configuration(
      '<rules><emptyContent><key name="hint"><locale>de</locale></key></emptyContent></rules>',
    ),
  });
  const steps = planForBranch(set).map(({ kind, catalog }) => `${kind} ${catalog.locale.name}`);
  expect(steps).toEqual(['fill fr', 'blank de']);
});
