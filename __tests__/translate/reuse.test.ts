import { digestOf } from '../../src/model/lock.ts';
import { projectFiles } from '../support/projects.ts';
import { po, poMessage, run, runtime } from './pseudo-run.ts';

const opening = (de, text = 'Open') => projectFiles({ en: { a: text, b: text, new: text }, de });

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
const notes = (meaning) => `<note from="description">A label</note><note from="meaning">${meaning}</note>`;
const inXliff = (old, meaning = 'state') =>
  projectFiles(
    {
      en: xliff(
        `<trans-unit id="a"><source>Open</source>${notes('state')}</trans-unit><trans-unit id="new"><source>Open</source>${notes(meaning)}</trans-unit>`,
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
const inWebExtension = (description) => ({
  '_locales/en/messages.json': {
    a: { message: 'Open', description: 'A state' },
    new: { message: 'Open', description },
  },
  '_locales/de/messages.json': { a: { message: 'Offen' } },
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
    ["an extension's text with the same description", inWebExtension('A state'), 'Offen'],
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
    ["an extension's text with another description", inWebExtension('A button')],
    ['a unit with another meaning', inXliff('<source>Open</source><target>Offen</target>', 'action')],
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
