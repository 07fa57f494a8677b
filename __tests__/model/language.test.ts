import { isKnownLanguage, isLocaleName, scriptOf } from '../../src/model/language.ts';

test('the known languages are those that Intl has a name for', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const withOneMore = (codes) => codes.flatMap((code) => letters.map((letter) => code + letter));
  const codes = [...withOneMore(letters), ...withOneMore(withOneMore(letters))];
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  expect(codes.filter(isKnownLanguage)).toEqual(codes.filter((code) => names.of(code) !== undefined));
});

test.each([
  ['a code of two letters', 'de', true],
  ['a code of three letters', 'fil', true],
  ['a code in capitals', 'DE', true],
  ['an unknown code with a region', 'xx_XX', true],
  ['an unknown code', 'js', false],
  ['another name of a language that has a shorter code', 'src', false],
  ['a code that is an everyday word', 'log', false],
])('%s as the name of a locale', (_, name, expected) => {
  expect(isLocaleName(name)).toBe(expected);
});

test('each region of a language keeps its own script', () => {
  const locales = ['zh', 'zh-TW', 'zh', 'zh-Hans-TW', 'default'];
  expect(locales.map(scriptOf)).toEqual(['Hans', 'Hant', 'Hans', 'Hans', undefined]);
});
