import iconv from 'iconv-lite';
import { planMessages } from '../../src/fixes/messages.ts';
import { faultOfCharacters } from '../../src/messages/characters/index.ts';
import { repairedText } from '../../src/rules/certain-repairs.ts';
import { brief, checkFiles, newFindings, reviewFiles, setOf } from '../support/findings.ts';
import { projectFiles } from '../support/projects.ts';

const options = { rules: ['CHARACTERS'] };
const misread = (text, page) => iconv.decode(Buffer.from(text), page);

test.each([
  ['Windows-1252', 'de', 'Zurück – „jetzt“', ['latin1']],
  ['a capital in Windows-1252', 'de', 'Über', ['cp1252']],
  ['an emoji', 'de', 'Fertig 🎉', ['cp1252']],
  ['two layers', 'fr', 'Déjà vu', ['cp1252', 'cp1252']],
  ['Japanese in Latin-1', 'ja', 'DBホスト', ['latin1']],
  ['Mac Roman', 'ru', 'Канал', ['macintosh']],
  ['Windows-1250', 'pl', 'Usuń zdjęcie', ['cp1250']],
  ['Windows-1251', 'ru', 'Привет', ['cp1251']],
  ['ISO-8859-15', 'fr', 'très', ['iso-8859-15']],
  ['two layers that look like one of a rarer page', 'uz', 'koʻrilma', ['cp1252', 'cp1252']],
  ['a letter that seems to end in a space', 'hr', 'Šalji', ['cp1252']],
  ['a letter that seems to end in a dash', 'lt', 'Nėra', ['cp1252']],
  ['a letter of African alphabets', 'kab', 'aɣilif', ['cp1252']],
  ['CP437', 'fr', 'Précédent', ['cp437']],
  ['CP850', 'fr', 'Paramètre', ['cp850']],
])('mojibake is repaired: %s', (_, locale, text, pages) => {
  const garbled = pages.reduce(misread, text);
  expect(repairedText(garbled, faultOfCharacters(garbled, locale, 'Text'))).toBe(text);
});

test.each([
  ['one garbled word', 'Größe zurÃ¼ck', 'has garbled characters', 'Größe zurück'],
  ['a lost no-break space', 'VoilÃ  tout', 'has garbled characters', undefined],
  ['a lost byte beside a whole sequence', 'TÃ¡to Ä?asovÃ©', 'has garbled characters', undefined],
  ['two possible readings', 'KriÅŸno', 'has garbled characters', undefined],
  ['a garbled override', 'aâ€®b', 'has garbled characters', undefined],
  ['Shift JIS', '縺薙ｓ縺ｫ縺｡縺ｯ', 'has garbled characters', undefined],
  ['the replacement character', 'Zur\ufffdck', 'has U+FFFD in place of a character', undefined],
  ['half an emoji', 'Gut \ud83d', 'has U+D83D in place of a character', undefined],
  ['backspaces', '\bDatei\b neu', 'has the control character U+0008', 'Datei neu'],
  [
    'a backspace that is left of an escape',
    '(\b950 ist hoch)',
    'has the control character U+0008',
    undefined,
  ],
  ['a backspace among other controls', '\bh\0f6her', 'has the control character U+0008', undefined],
  ['the rest of a letter', 'geht\x19s', 'has the control character U+0019', undefined],
  ['an open override', '\u202eשלום', 'leaves the direction override U+202E open', undefined],
  ['an override as an entity', '<b>&#x202E;Los</b>', 'leaves the direction override U+202E open', undefined],
  [
    'an override that another branch ends',
    '{n, plural, one {\u202ea} other {b\u202c}}',
    'leaves the direction override U+202E open',
    undefined,
  ],
  ['an open embedding', 'שלום \u202aabc', 'leaves the direction embedding U+202A open', undefined],
  ['an isolate with the wrong end', '\u2066abc\u202c', 'leaves the direction isolate U+2066 open', undefined],
])('it reports %s', (_, text, problem, fix) => {
  const fault = faultOfCharacters(text, 'de', 'Text');
  expect([fault.problem, repairedText(text, fault)]).toEqual([problem, fix]);
});

test.each([
  ['Portuguese capitals', 'pt', 'NÃO, AMANHÃ…'],
  ['French spacing', 'fr', '«\xa0café\xa0» à l’été, CAFÉ\xa0!'],
  ['German quotes', 'de', '„Gruß“'],
  ['Czech letters', 'cs', 'Úžasný, MŮŽE'],
  ['Slovak capitals', 'sk', 'PÄŤ'],
  ['Ukrainian letters', 'uk', 'Він, Рік, ТІНІ'],
  ['a drawn box', 'de', '┌─┐'],
  ['joiners and marks', 'fa', 'می\u200cخواهم\u200f क्\u200dष'],
  ['closed directions', 'he', '\u202bשלום\u202c \u2068\u202aa\u2069'],
  ['an embedding that gives a line its own direction', 'he', '\u202bמפתח API'],
  ['an embedding that starts each form', 'he', '{n, plural, one {\u202bיום} other {\u202b# ימים}}'],
  ['an embedding and a mark after a label', 'he', 'מיקום:\u200f\u202a'],
  ['a direction that an entity ends', 'he', '\u202aabc&#8236; &#8207;'],
  ['an embedding that gives a Latin word the direction of the page', 'fa', 'Lead Time&#x202B;'],
  ['the unit Å', 'fr', '5\xa0Å\xa0de large'],
  ['a Swedish word of one letter', 'sv', 'Å\xa0andra sidan'],
  ['accented letters in a row', 'fi', 'hääyöaie'],
  ['a row of signs', 'ru', '×××× ····'],
  ['a control character of the source', 'de', '\x1b[1mFett', '\x1b[1mBold'],
  ['mojibake that the source shows', 'de', 'Bei Ã¼ wähle UTF-8', 'If you see Ã¼, choose UTF-8'],
])('it spares %s', (_, locale, text, source = 'Text') => {
  expect(faultOfCharacters(text, locale, source)).toBeUndefined();
});

test.each([
  ['ru', 'Привет', 'cp1251'],
  ['el', 'Αρχείο', 'cp1253'],
  ['zh', '用户名', 'gbk'],
])('it reports %s in an older encoding that was read as Latin-1', async (locale, text, page) => {
  const garbled = iconv.encode(text, page).toString('latin1');
  const { findings } = await checkFiles(
    projectFiles({ en: { a: 'Text' }, [locale]: { a: garbled } }),
    options,
  );
  expect(findings).toMatchObject([{ problem: 'has garbled characters' }]);
});

test('an entity is read in a text that is all ASCII', async () => {
  const files = projectFiles({ en: { a: 'Back' }, de: { a: 'Zur&#65533;ck' } });
  expect((await checkFiles(files, options)).findings).toMatchObject([{ key: 'a' }]);
});

test('a source may have control characters, and its examples of mojibake are not repaired', async () => {
  const files = projectFiles({ en: { a: '\x1b[1mBold', b: 'If you see Ã¼ here', c: 'CafÃ©' } });
  const { findings } = await checkFiles(files, options);
  expect(findings.map(({ key, fix }) => [key, fix])).toEqual([
    ['b', undefined],
    ['c', 'Café'],
  ]);
});

test('a finding stands on the garbled characters', async () => {
  const { findings } = await checkFiles(projectFiles({ en: { a: 'Back' }, de: '{"a": "ZurÃ¼ck"}' }), options);
  expect(findings.map(brief)).toEqual(['CHARACTERS de a de.json:1:11 (warning)']);
});

test('a stray backspace is to be removed', async () => {
  const { findings } = await checkFiles(projectFiles({ en: { a: 'File' }, de: { a: '\bDatei' } }), options);
  expect(findings).toMatchObject([{ fix: 'Datei', detail: expect.stringContaining('Remove it.') }]);
});

test('a reworded source leaves an old fault old', async () => {
  const files = projectFiles({ en: { a: 'Back' }, de: { a: 'ZurÃ¼ck' } });
  const result = await reviewFiles(files, { 'en.json': { a: 'Go back' } }, options);
  expect([result.findings.length, newFindings(result)]).toEqual([1, []]);
});

test('fix:messages repairs the characters and the placeholder of one text', async () => {
  const set = await setOf(projectFiles({ en: { a: 'Back to {{name}}' }, de: { a: 'ZurÃ¼ck zu {{Name}}' } }));
  const values = planMessages(set).plan.flatMap(({ changes }) => changes.map(({ value }) => value));
  expect(values).toEqual(['Zurück zu {{name}}']);
});
