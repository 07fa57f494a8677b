import { planRemove, planTransfer } from '../../src/fixes/keys.ts';
import { planStructure } from '../../src/fixes/plans.ts';
import { xcstrings } from '../../src/formats/xcstrings/index.ts';
import { change, edit } from '../support/editing.ts';
import { brief, checkFiles, newFindings, reviewFiles } from '../support/findings.ts';
import { filesAfter } from '../support/rewriting.ts';
import { verdictsOn } from '../support/verdicts.ts';
import { catalog, CATS, devices, message, PATH, plural, unit, withVariable } from './apple-variant-files.ts';

const FILES = plural({ one: 'One file', other: '%lld files' });
const TAP = devices({ mac: 'Click', other: 'Tap' });

describe('a string catalog', () => {
  test.each([
    ['the key as the source', 'Hi %@', { de: 'Hallo %lld' }, ['error PLACEHOLDER de Hi %@']],
    ['a key that is a name', 'cart.title', { de: 'Korb von %@' }, []],
    ['an argument that only the key has', 'Hi %@', { en: 'Hi', de: 'Hallo %@' }, []],
    ['a new translation', 'Hi', { de: unit('Hi', 'new') }, ['error EMPTY_CONTENT de Hi']],
    [
      'a new source, and a text to review',
      'k',
      { en: unit('Hi', 'new'), de: unit('Tag', 'needs_review') },
      [],
    ],
    ['one text for a plural', 'k', { en: FILES, de: 'Dateien: %lld' }, []],
    [
      'one text of a wrong type for a plural',
      'k',
      { en: FILES, de: 'Dateien: %@' },
      ['error PLACEHOLDER de k'],
    ],
    ['a plural for one text', '%lld x', { de: plural({ zero: 'Keins', one: 'Eins', other: '%lld y' }) }, []],
    ['no form "other"', 'k', { en: FILES, de: plural({ one: 'Eine' }) }, ['error STRUCTURE de k[other]']],
    ['no form "one"', 'k', { en: FILES, de: plural({ other: '%lld y' }) }, ['warning PLURAL de k[one]']],
    [
      'no "other" where only fractions take it',
      'k',
      { en: FILES, pl: plural({ one: 'a', few: '%lld b', many: '%lld c' }) },
      ['warning PLURAL pl k[other]'],
    ],
    [
      'no number in a form that serves 21',
      'k',
      { en: FILES, ru: plural({ one: 'a', few: '%lld b', many: '%lld c', other: '%lld d' }) },
      ['warning PLACEHOLDER ru k[one]'],
    ],
    [
      'a variable that its number moves',
      'k',
      { en: CATS, ja: withVariable('%#@a.b@ %1$@', { other: '%arg x' }, 2) },
      [],
    ],
    [
      'a variable moved without a number',
      'k',
      { en: CATS, ja: withVariable('%#@a.b@ %@', { other: '%arg x' }) },
      ['error PLACEHOLDER ja k', 'error PLACEHOLDER ja k[@a.b][other]'],
    ],
    [
      'an argument moved into a form',
      'k',
      { en: CATS, ja: withVariable('%#@a.b@', { other: '%1$@ %2$lld' }, 2) },
      [],
    ],
    [
      'a dropped argument',
      'k',
      { en: CATS, ja: withVariable('%#@a.b@', { other: '%arg x' }, 2) },
      ['warning PLACEHOLDER ja k[@a.b][other]'],
    ],
    ['an argument too many', 'k', { en: CATS, ja: '%@ %lld %@' }, ['error PLACEHOLDER ja k']],
    ['a variable without forms', 'k', { en: CATS, de: '%@ hat %#@a.b@' }, ['error MESSAGE_SYNTAX de k']],
    [
      "a form lacking in a locale's own variable",
      'k',
      { en: FILES, de: withVariable('%#@a.b@', { one: 'Eine' }) },
      ['error PLURAL de k[@a.b][one]'],
    ],
    [
      'a full-width sign in a form',
      'k',
      { en: plural({ one: 'a', other: '%d b' }), ja: plural({ other: '％d 個' }) },
      ['error PLACEHOLDER ja k[other]'],
    ],
    ['one text for all devices', 'k', { en: TAP, de: 'Wählen' }, []],
    [
      'no text for other devices',
      'k',
      { en: TAP, de: devices({ mac: 'Klick' }) },
      ['error STRUCTURE de k[device=other]'],
    ],
  ])('with %s', async (_, key, locales, expected) => {
    expect(await verdictsOn({ [PATH]: catalog({ [key]: message(locales) }) })).toEqual(expected);
  });

  test('needs no translation of what is stale, marked or without words', async () => {
    const strings = {
      '': {},
      '%lld / %@': {},
      Brand: { shouldTranslate: false },
      Cart: message({ de: 'Korb', 'en-GB': 'Basket' }),
      Old: { extractionState: 'stale' },
      Open: {},
    };
    expect(await verdictsOn({ [PATH]: catalog(strings) })).toEqual(['error STRUCTURE de Open']);
  });

  test.each([
    ['a lost comma', '{"sourceLanguage":"en",\n"strings":{"a":{} "b":{}}}', '2:18'],
    ['a last comma', '{"sourceLanguage":"en",\n"strings":{"a":{},}}', '2:19'],
    ['a text in place of a message', '{"sourceLanguage":"en",\n"strings":{"a":"A"}}', '2:16'],
    ['endless nesting', `{"strings":\n${'['.repeat(100_000)}`, '2:200'],
  ])('with %s is reported once, at its place', async (_, text, place) => {
    const { findings } = await checkFiles({ [PATH]: text });
    expect(findings.map(brief)).toEqual([`SYNTAX en ${PATH}:${place}`]);
  });

  test('blames a change only for its own fault', async () => {
    const old = { 'a %@': message({ de: 'x %d' }) };
    const [before, after] = ['%lld y', '%@ y'].map((other) => ({
      [PATH]: catalog({ k: message({ de: plural({ other, one: 'x' }), en: FILES }), ...old }),
    }));
    expect(newFindings(await reviewFiles(before, after))).toEqual([`PLACEHOLDER de k[other] ${PATH}:12:30`]);
  });

  const SUM = message(
    { de: withVariable('%@ %#@a.b@', { other: '%arg' }, 2, 'needs_review'), en: CATS },
    { comment: 'Sum' },
  );
  const CART = message({ de: 'Korb' });
  test.each([
    ['moves a message whole', (set) => planTransfer([set], 'sum', 'all', 'move'), { all: SUM, Cart: CART }],
    [
      'keeps the text of a key that was its source',
      (set) => planTransfer([set], 'Cart', 'top', 'move'),
      { sum: SUM, top: message({ de: 'Korb', en: 'Cart' }) },
    ],
    ['removes a message whole', (set) => planRemove([set], 'sum'), { Cart: CART }],
  ])('%s', async (_, plan, expected) => {
    const files = await filesAfter({ [PATH]: catalog({ Cart: CART, sum: SUM }) }, plan);
    expect(files[PATH]).toBe(catalog(expected));
  });

  test('gets no empty text', async () => {
    const text = catalog({ Cart: CART, Open: {} });
    expect((await filesAfter({ [PATH]: text }, planStructure))[PATH] ?? text).toBe(text);
  });

  test.each([
    ["Xcode's order", ['a', 'B', 'item 2', 'item 10'], ['a', 'B', 'item 2', 'Item 3', 'item 10']],
    ['the order of code points', ['B', 'Z', 'a'], ['B', 'Item 3', 'Z', 'a']],
  ])('keeps %s', (_, keys, expected) => {
    const text = catalog(Object.fromEntries(keys.map((key) => [key, {}])));
    const after = edit(xcstrings, text, [change.insert('Item 3', 'Third')], { locale: 'en' }).text;
    expect(Object.keys(JSON.parse(after).strings)).toEqual(expected);
  });

  test.each([
    ['a plural without "other"', change.insert('k[one]', 'Eine'), 'needs its form "other"'],
    ['a variable without forms', change.insert('k', 'Etwa %#@n@'), 'forms of the variable "n"'],
    ['a form without its text', change.insert('k[@n][other]', 'x'), 'text that names'],
    ['a plural beside a text', change.insert('Cart[other]', 'x'), 'another shape'],
  ])('declines %s', (_, one, reason) => {
    const text = catalog({ Cart: CART, k: {} });
    expect(edit(xcstrings, text, [one])).toEqual({
      text,
      refused: { [one.key]: expect.stringContaining(reason) },
    });
  });
});
