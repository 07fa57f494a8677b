import { IntlMessageFormat } from 'intl-messageformat';
import { digestOf } from '../../src/model/lock.ts';
import { openProject } from '../../src/project/project.ts';
import { loadSets } from '../../src/project/sets.ts';
import { builtIns } from '../../src/registry.ts';
import { readLock } from '../../src/storage/lockfile.ts';
import { workingTree } from '../../src/storage/working-tree.ts';
import { TranslationMemory } from '../../src/translate/memory.ts';
import { translate } from '../../src/translate/run.ts';
import { translatorNamed } from '../../src/translate/services/index.ts';
import { tasksOf } from '../../src/translate/tasks.ts';
import { makeFolder } from '../support/folders.ts';
import { projectFiles } from '../support/projects.ts';

/** Translates the last set with `pseudo`, and gives all new values, and those that are reused, by key. */
async function run(files, options = {}) {
  const project = await openProject(workingTree(makeFolder(files)), builtIns);
  const sets = await loadSets(project);
  const lock = await readLock(project.snapshot, 'unuhi.lock');
  const memory = new TranslationMemory({ sides: sets.map((head) => ({ head })), lock, ...options });
  const { done, reused, untranslated, characters } = await translate(tasksOf(sets.at(-1), options), {
    service: translatorNamed('pseudo'),
    options: {},
    maxCharacters: 0,
    memory,
  });
  expect([untranslated.map(({ reason }) => reason), characters]).toEqual([[], 0]);
  expect(done.size).toBeGreaterThan(0);
  return {
    values: Object.fromEntries(Array.from(done, ([{ key }, text]) => [key, text])),
    reused: Object.fromEntries(Array.from(reused, ([{ key }, { text }]) => [key, text])),
  };
}

const runtime = (name) => ({ attributes: `runtime="${name}"` });
const opening = (de, text = 'Open') => projectFiles({ en: { a: text, b: text, new: text }, de });
const po = (...messages) =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n${messages.join('\n\n')}\n`;
const poMessage = (id, text, above = '') => `${above}msgid "${id}"\nmsgstr "${text}"`;

/** Two gettext sets with the same message, which only the first has in German. */
const inTwoDomains = (aboveOld, aboveNew = '', aboveTranslation = aboveOld) => ({
  'phpunuhi.xml': `<phpunuhi><translations>${['old', 'new']
    .map((name) => `<set name="${name}"><locales pattern="${name}/%locale%.po" base="en"/></set>`)
    .join('')}</translations></phpunuhi>`,
  'old/en.po': po(poMessage('Open', '', aboveOld)),
  'old/de.po': po(poMessage('Open', 'Offen', aboveTranslation)),
  'new/en.po': po(poMessage('Open', '', aboveNew)),
  'new/de.po': po(poMessage('Open', '', aboveNew)),
});
const xliff = (units) =>
  `<xliff version="1.2"><file source-language="en" datatype="plaintext" original="x"><body>${units}</body></file></xliff>`;
const inXliff = (old, note = '') =>
  projectFiles(
    {
      en: xliff(
        `<trans-unit id="a"><source>Open</source></trans-unit><trans-unit id="new"><source>Open</source>${note}</trans-unit>`,
      ),
      de: xliff(`<trans-unit id="a">${old}</trans-unit>`),
    },
    { format: '<xliff/>', extension: 'xlf' },
  );
const inArb = (description) =>
  projectFiles(
    {
      en: { a: 'Open', '@a': { description: 'A state' }, new: 'Open', '@new': { description } },
      de: { a: 'Offen' },
    },
    { format: '<arb/>', extension: 'arb' },
  );
const inStringCatalog = (state) => ({
  'Localizable.xcstrings': JSON.stringify({
    sourceLanguage: 'en',
    strings: {
      Open: { localizations: { de: { stringUnit: { state, value: 'Offen' } } } },
      new: { localizations: { en: { stringUnit: { state: 'translated', value: 'Open' } } } },
    },
    version: '1.0',
  }),
});
const lockedTo = (source) => ({
  ...projectFiles({ en: { a: 'Open', new: 'Open' }, de: { a: 'Offen' } }),
  'unuhi.lock': `version 1\n${JSON.stringify(['app', 'a', digestOf(source), { de: digestOf('Offen') }])}\n`,
});

describe('reuse', () => {
  test.each([
    ['one wording under two keys', opening({ a: 'Offen', b: 'Offen' }), 'Offen'],
    [
      'the sound one of two',
      opening({ a: 'Offen: {{n}}', b: 'Offen: {{m}}' }, 'Open: {{n}}'),
      'Offen: {{n}}',
    ],
    [
      'a translation beside an untranslated copy',
      opening({ a: 'Open it', b: 'Mach auf' }, 'Open it'),
      'Mach auf',
    ],
    ['one that the lockfile has as current', lockedTo('Open'), 'Offen'],
    ['one of another set', inTwoDomains(''), 'Offen'],
    ['one of the same context', inTwoDomains('msgctxt "state"\n', 'msgctxt "state"\n'), 'Offen'],
    ['one with the same description', inArb('A state'), 'Offen'],
    ['a finished unit', inXliff('<source>Open</source><target state="final">Offen</target>'), 'Offen'],
    ['a finished text of a string catalog', inStringCatalog('translated'), 'Offen'],
  ])('takes %s', async (_, files, text) => {
    expect(Object.values((await run(files)).reused)).toEqual([text]);
  });

  test.each([
    ['one of two wordings', opening({ a: 'Offen', b: 'Öffnen' })],
    ['a wording beside a word that may be right as it is', opening({ a: 'Offen', b: 'Open' })],
    ['a copy of the source', opening({ a: 'Open' })],
    ['a pseudo-translation', opening({ a: 'Ǒṕḗṅṅṅ' })],
    ['a faulty one', opening({ a: 'Offen' }, 'Open: {{n}}')],
    [
      'one for a source in another case',
      projectFiles({ en: { a: 'open', new: 'Open' }, de: { a: 'offen' } }),
    ],
    [
      'one that misses a term, which pseudo may',
      projectFiles(
        { en: { a: 'Cart', new: 'Cart' }, de: { a: 'Wagen' } },
        { inSet: '<glossary><term source="cart"><locale name="de">Korb</locale></term></glossary>' },
      ),
    ],
    ['a stale one', lockedTo('Closed')],
    ['a fuzzy one', inTwoDomains('', '', '#, fuzzy\n')],
    ['one that is marked as machine-made', inTwoDomains('', '', '# Machine translation by Unuhi.\n')],
    ['one of another context', inTwoDomains('msgctxt "state"\n', 'msgctxt "action"\n')],
    ['one with another note', inTwoDomains('#. A state\n', '#. A button\n')],
    ['one with another description', inArb('A button')],
    [
      'a unit that needs review',
      inXliff('<source>Open</source><target state="needs-review-translation">Offen</target>'),
    ],
    ['a unit for an older source', inXliff('<source>Closed</source><target>Zu</target>')],
    ['a text of a string catalog that needs review', inStringCatalog('needs_review')],
    [
      'one for another gender',
      projectFiles({ en: { a: { male: 'Friend', female: 'Friend' } }, de: { a: { male: 'Freund' } } }),
    ],
    [
      'one for another i18next context',
      projectFiles({ en: { hi: 'You', hi_formal: 'You' }, de: { hi: 'Du' } }, runtime('i18next')),
    ],
    [
      'an item of another list',
      projectFiles({ en: { short: ['May'], long: ['May'] }, de: { short: ['Mai'] } }),
    ],
  ])('does not take %s', async (_, files) => {
    expect((await run(files)).reused).toEqual({});
  });

  test('takes each plural form from the same form, and none for a plain text', async () => {
    const [one, other] = ['{{count}} file', '{{count}} files'];
    const en = { a_one: one, a_other: other, b_one: one, b_other: other, plain: other };
    const forms = { one: 'plik', few: 'pliki', many: 'plików', other: 'pliku' };
    const polish = (key) =>
      Object.fromEntries(
        Object.entries(forms).map(([form, word]) => [`${key}_${form}`, `{{count}} ${word}`]),
      );
    const { reused } = await run(projectFiles({ en, pl: polish('a') }, runtime('i18next')));
    expect(reused).toEqual(polish('b'));
  });

  test('takes nothing in a locale that is being replaced', async () => {
    expect((await run(opening({ a: 'Offen' }), { force: ['de'] })).reused).toEqual({});
  });

  test('takes nothing where another locale is to be translated from', async () => {
    const en = { a: 'Open', new: 'Open' };
    const files = projectFiles({ en, fr: { a: 'Ouvert', new: 'Open' }, de: { a: 'Offen' } });
    expect((await run(files, { source: 'fr' })).reused).toEqual({});
  });
});

describe('pseudo', () => {
  const pseudo = async (text, options = {}, locale = 'en-XA') =>
    (await run(projectFiles({ en: { a: text }, [locale]: {} }, options))).values.a;

  test.each(['en-XA', 'en-GB', 'qps-ploc', 'pseudo', 'sr-Cyrl', 'sr-Latn', 'ar-XB', 'ja'])(
    'writes the same into %s',
    async (locale) => {
      expect(await pseudo(' Save it! ', {}, locale)).toBe(' Ṣȧṽḗḗḗ ǐṭṭ! ');
    },
  );

  test('lengthens a text in another script', async () => {
    expect(await pseudo('Сохранить')).toBe('Сохранитьььь');
  });

  // "Go" is the only prose in each.
  test.each([
    ['tags and entities', 'generic', '<a href="/home" title="Home">Go</a>&nbsp;<br/>'],
    ['addresses', 'generic', 'Go https://example.com/a?b=c help@example.com www.example.com/docs mailto:me'],
    ['Markdown', 'generic', '[Go](docs/start#top) `npm test` ![Go](a.png) [Go][ref]'],
    ['files, options and BBCode', 'generic', 'Go config.json /etc/hosts --force [b]Go[/b]'],
    ['a path after a placeholder', 'i18next', 'Go [Go]({{url}}/docs) {{url}}/docs'],
    ['i18next', 'i18next', 'Go {{name}} {{- html}} {{n, number}} <0>Go</0>'],
    ['vue-i18n', 'vue-i18n', "Go {name} {'@'} | Go {n}"],
    ['Laravel', 'laravel', '{0} Go :name|[1,*] Go :count'],
    ['Symfony', 'symfony', 'Go %name% {{ limit }}'],
    ['Rails', 'rails', 'Go %{name} %<n>.2f'],
    ['printf', 'gettext', 'Go %s %2$d %(name)s 5%%'],
    ['.NET', 'dotnet', 'Go {0:yyyy-MM-dd} {1,5}'],
    ['Go templates', 'go-i18n', '{{if .Name}}Go {{.Name}}{{end}}'],
    ['ICU', 'icu', '{who, select, me {Go {n, number, percent}} other {Go}}'],
  ])('keeps %s', async (_, name, text) => {
    const options = name === 'generic' ? {} : runtime(name);
    const files = { en: { a: text }, 'en-XA': {} };
    const inPhp = name === 'laravel' && {
      en: `<?php return ['a' => '${text}'];`,
      'en-XA': '<?php return [];',
    };
    const format = inPhp ? { format: '<php/>', extension: 'php' } : {};
    const { values } = await run(projectFiles(inPhp || files, { ...options, ...format }));
    expect(values.a).toBe(text.replaceAll('Go', 'Ǧǒǒ'));
  });

  test('keeps protected terms', async () => {
    expect(await pseudo('Go Acme', { inSet: '<protect><term>Acme</term></protect>' })).toBe('Ǧǒǒ Acme');
  });

  test.each(['pl', 'pseudo'])('gives %s a plural that ICU can show', async (locale) => {
    const text = await pseudo('{n, plural, one {# go} other {# gos}}', runtime('icu'), locale);
    const message = new IntlMessageFormat(text, 'pl');
    expect([1, 5].map((n) => message.format({ n }))).toEqual(['1 ǧǒǒ', '5 ǧǒṣṣ']);
    expect(text.includes('few')).toBe(locale === 'pl');
  });
});
