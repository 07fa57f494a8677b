import { openProject } from '../../src/project/project.ts';
import { loadSets } from '../../src/project/sets.ts';
import { builtIns } from '../../src/registry.ts';
import { workingTree } from '../../src/storage/working-tree.ts';
import { translate } from '../../src/translate/run.ts';
import { builtInTranslators, translatorNamed } from '../../src/translate/services/index.ts';
import { tasksOf } from '../../src/translate/tasks.ts';
import { makeFolder } from '../support/folders.ts';
import { discoverable, projectFiles, texts } from '../support/projects.ts';
import { startServices } from '../support/services.ts';

const onlineServices = builtInTranslators.filter(({ name }) => name !== 'pseudo');
const setsIn = async (files) => loadSets(await openProject(workingTree(makeFolder(files)), builtIns));

/** `reply` turns each text that is sent into its translation. */
async function run(files, { service = 'openai', reply = undefined, choose = tasksOf } = {}) {
  const services = await startServices(({ texts }) => reply && texts.map(reply));
  const tasks = (await setsIn(files)).flatMap((set) => choose(set));
  const { done, untranslated } = await translate(tasks, {
    service: translatorNamed(service),
    options: services.options,
  });
  return {
    ...services,
    values: Object.fromEntries(
      [...done].map(([{ catalog, key }, text]) => [`${catalog.locale.name} ${key}`, text]),
    ),
    reasons: untranslated.map(({ reason }) => reason),
  };
}

const oneText = (text, locale = 'de', own = {}) => projectFiles({ en: { a: text }, [locale]: own });
const wordsSent = ({ sent }) =>
  sent()
    .join(' ')
    .replace(/<[^>]*>/g, ' ')
    .match(/\p{L}+/gu)
    .join(' ');

describe('templates', () => {
  test.each(onlineServices)('$name gets only the prose of a mail', async ({ name: service }) => {
    const mail =
      'Hello {{ order.customer.name|title }}{# the greeting #},\n{% for item in order.items if item.price > 0 %}Item {{ item.label }}{% else %}Nothing{% endfor %}';
    const result = await run(oneText(mail), { service });
    expect(result.values).toEqual({ 'de a': `[de] ${mail}` });
    expect(wordsSent(result)).toBe('Hello Item Nothing');
  });

  test.each([
    ['trimmed statements', 'Yes {%- if a -%} No {%~ endif ~%}'],
    ['statements without spaces', 'Yes{%if a%}No{%endif%}'],
    ['a closer in a string', 'Yes {% set end = "%} over" %} No'],
    ['a hash in an expression', "Yes {{ url('home', {a: {b: 1}}) }} No"],
    ['a statement inside a tag', 'Yes <td {% if a > 1 %}class="wide"{% endif %}>No</td>'],
    ['a comment of Liquid', 'Yes {% comment %}Check this{% endcomment %} No'],
    ['a raw block', 'Yes {% raw %}{{ some code }}{% endraw %} No'],
    ['a comment of several lines', "Yes {# don't\nshow #} No"],
    ['a style sheet and a comment of HTML', 'Yes <style>p { color: red }</style><!-- the end --> No'],
    ['the fields of a date', 'Yes, %d %B %Y, No'],
  ])('shields %s', async (_, text) => {
    const result = await run(projectFiles({ en: { a: `${text} More` }, de: {} }));
    expect(result.values).toEqual({ 'de a': `[de] ${text} More` });
    expect(wordsSent(result)).toBe('Yes No More');
  });

  test('the forms of an ICU plural are no comment', async () => {
    const result = await run(oneText('{n, plural, one {# file} other {Files: #}}'));
    expect(result.values).toEqual({ 'de a': '{n, plural, one {[de] # file} other {[de] Files: #}}' });
  });

  test.each([
    ['swaps statements', '<x id="3"/>Ja <x id="1"/><x id="2"/>Nein<x id="0"/>', 'changed the order'],
    [
      'takes a value out of its branch',
      '<x id="0"/>Ja<x id="2"/>Nein<x id="3"/><x id="1"/>',
      'past a statement',
    ],
    ['empties a branch', '<x id="0"/>Ja Nein <x id="1"/><x id="2"/><x id="3"/>', 'moved words'],
    ['drops a statement', '<x id="0"/>Ja <x id="1"/>Nein<x id="3"/>', 'dropped "{% else %}"'],
  ])('rejects a reply that %s', async (_, answer, reason) => {
    const files = oneText('{% if user %}Yes {{ user.name }}{% else %}No{% endif %}');
    const { values, reasons } = await run(files, { reply: () => answer });
    expect([values, reasons]).toEqual([{}, [expect.stringContaining(reason)]]);
  });
});

describe('what is no prose', () => {
  const en = { date: 'DD/MM/YYYY', _comment: 'Keep it short', sign: '€ →', a: 'Save' };

  test('is neither sent nor shown as an example', async () => {
    const result = await run(projectFiles({ en, de: { _comment: 'Kurz halten' } }));
    expect(result.values).toEqual({ 'de sign': '€ →', 'de a': '[de] Save' });
    expect(JSON.stringify(result.requests)).not.toMatch(/YYYY|short|€/);
  });

  test('is not sent when its source changes', async () => {
    const choose = (set) => {
      const source = { catalog: set.reference, entry: set.reference.entries.get('date') };
      return [{ set, catalog: set.catalogs[1], key: 'date', source }];
    };
    const result = await run(projectFiles({ en, de: { date: 'DD.MM.YY' } }), { choose });
    expect([result.sent(), result.reasons]).toEqual([[], ['It is a date pattern.']]);
  });
});

describe('scripts', () => {
  test.each([
    ['a name with a script', 'sr-Latn', {}],
    ["gettext's name", 'sr@latin', {}],
    ['a region that writes Latin', 'sr-ME', {}],
    ['a plain name over Latin texts', 'sr', { b: 'Sačuvaj' }],
  ])('Serbian becomes Latin for %s', async (_, locale, own) => {
    const reply = () => 'Љубав, ЊЕГОВ џеп и PDF';
    const result = await run(oneText('Love', locale, own), { service: 'googlecloud', reply });
    expect(result.values).toEqual({ [`${locale} a`]: 'Ljubav, NJEGOV džep i PDF' });
  });

  test.each(['deepl', 'googlecloud', 'googleweb'])('%s is not asked for Cyrillic Uzbek', async (service) => {
    const result = await run(oneText('Save', 'uz-Cyrl'), { service });
    expect([result.requests, result.reasons]).toEqual([[], [expect.stringContaining('Cyrillic letters')]]);
  });

  test.each([
    ['the right script', 'uz-Cyrl', 'PDF сақлаш', true],
    ['a name that is taken over', 'uz-Cyrl', 'PDF', true],
    ['Latin for Cyrillic', 'uz-Cyrl', 'PDF saqlash', false],
    ['Cyrillic for Latin', 'uz', 'PDF сақлаш', false],
    ['Cyrillic Serbian', 'sr', 'Сачувај PDF', true],
    ['Latin for Cyrillic Serbian', 'sr', 'Sačuvaj PDF', false],
  ])("a model's reply with %s", async (_, locale, answer, isWritten) => {
    const { values } = await run(oneText('Save PDF', locale), { reply: () => answer });
    expect(Object.values(values)).toEqual(isWritten ? [answer] : []);
  });

  test('a model is told an unusual script', async () => {
    const { requests } = await run(oneText('Save', 'uz@cyrillic'), { reply: () => 'Сақлаш' });
    expect(requests.map(({ fields }) => fields.data.script)).toEqual(['Cyrl']);
  });

  test('a Latin source is not copied into a Cyrillic locale', async () => {
    const files = projectFiles({ sr: { a: 'Sačuvaj' }, 'sr-Cyrl': {} }, { base: 'sr' });
    expect((await run(files, { reply: () => 'Сачувај' })).values).toEqual({ 'sr-Cyrl a': 'Сачувај' });
  });
});

test.each([
  ['deepl', ({ fields }) => fields.source_lang, 'en'],
  ['openai', ({ fields }) => fields.data.from, 'en-x-source'],
  ['googlecloud', ({ fields }) => fields.source, 'en'],
  ['googleweb', ({ from }) => from, 'en'],
])('%s translates from en-x-source, and en gets a copy', async (service, sourceOf, source) => {
  const files = projectFiles({ 'en-x-source': { a: 'Save' }, en: {}, de: {} }, { base: 'en-x-source' });
  const { values, requests } = await run(files, { service });
  expect(values).toEqual({ 'en a': 'Save', 'de a': '[de] Save' });
  expect(requests.map(sourceOf)).toEqual([source]);
});

describe('an overlay locale is not filled', () => {
  const { k0, ...rest } = texts(4);
  const locales = { en: { k0, ...rest }, de: rest, 'de-AT': { k1: 'Servus' } };
  const configured = projectFiles(locales);
  configured['phpunuhi.xml'] = configured['phpunuhi.xml'].replace('name="de-AT"', '$& fallback="de"');

  test.each([
    ['when it is stated', configured],
    ['when it is inferred', discoverable(locales)],
  ])('%s', async (_, files) => {
    expect((await run(files)).values).toEqual({ 'de k0': '[de] Text 0' });
  });
});
