import { testInFullSuite } from '../support/programs.ts';
import { translated, verdictsOn } from '../support/verdicts.ts';
import { catalog, CATS, message, PATH, withVariable } from './apple-variant-files.ts';
import { counted, plist, rule, table } from './apple-table-files.ts';

const DOGS = plist({ k: counted({ one: 'A dog', other: '%d dogs' }) });
const HUNDE = { one: 'Ein Hund', other: '%d Hunde' };

describe('a .stringsdict', () => {
  test('lets a variable choose by the argument that its source chooses by', async () => {
    const [en, ja] = ['', 'ld'].map((type) =>
      plist({ k: { NSStringLocalizedFormatKey: 'By %#@n@', n: rule({ one: '%1$@', other: '%1$@' }, type) } }),
    );
    expect(await verdictsOn(table({ 'en.stringsdict': en, 'ja.stringsdict': ja }))).toEqual([]);
  });

  test.each([
    ['another name for its variable', { 'de.stringsdict': plist({ k: counted(HUNDE, 'x') }) }, []],
    [
      'a wrong type',
      { 'de.stringsdict': plist({ k: counted({ ...HUNDE, other: '%@ Hunde' }) }) },
      ['error PLACEHOLDER de k[other]'],
    ],
    [
      'a translated variable',
      { 'de.stringsdict': plist({ k: { NSStringLocalizedFormatKey: '%#@zahl@', n: rule(HUNDE) } }) },
      ['error MESSAGE_SYNTAX de k'],
    ],
    [
      'no format',
      { 'de.stringsdict': plist({ k: { n: rule(HUNDE) } }) },
      ['error MESSAGE_SYNTAX de k[@n][one]'],
    ],
    [
      'a key without a value',
      { 'de.stringsdict': '<plist><dict><key>k</key></dict></plist>' },
      ['error SYNTAX de'],
    ],
    [
      'a message left over',
      { 'de.stringsdict': plist({ k: counted(HUNDE), old: counted({ other: 'x' }) }) },
      ['error ORPHAN de old[other]'],
    ],
    [
      'the key in a .strings file in UTF-16',
      { 'de.stringsdict': plist({}), 'de.strings': Buffer.from('\ufeff"k" = "%d Hunde";', 'utf16le') },
      [],
    ],
    [
      'its source in a .strings file',
      {
        'en.stringsdict': plist({}),
        'en.strings': '"k" = "%d dogs";',
        'de.stringsdict': plist({ k: counted({ ...HUNDE, other: '%@' }) }),
      },
      ['error PLACEHOLDER de k[other]'],
    ],
    [
      'a locale that has none',
      { 'en.strings': '"a" = "A";', 'de.strings': '"a" = "B";' },
      ['warning PLURAL de'],
    ],
  ])('with %s', async (_, files, expected) => {
    expect(await verdictsOn(table({ 'en.stringsdict': DOGS, ...files }))).toEqual(expected);
  });
});

testInFullSuite('translates into the forms of the target language, with placeholders shielded', async () => {
  const cart = message({ pl: 'Koszyk' });
  const { files, sent } = await translated({
    [PATH]: catalog({ Cart: cart, sum: message({ en: CATS }) }),
    ...table({ 'en.stringsdict': DOGS, 'pl.stringsdict': plist({}) }),
  });
  const cats = '[pl] %arg cats';
  const pl = withVariable(
    '[pl] %@ has %#@a.b@',
    { few: cats, many: cats, one: '[pl] %arg cat', other: cats },
    2,
    'needs_review',
  );
  expect(files[PATH]).toBe(catalog({ Cart: cart, sum: message({ en: CATS, pl }) }));
  const dogs = '[pl] %d dogs';
  expect(files['App/pl.lproj/Main.stringsdict'].replace(/\n\s*/g, '')).toBe(
    plist({ k: counted({ one: '[pl] A dog', few: dogs, many: dogs, other: dogs }) }),
  );
  expect(sent.join()).not.toContain('%');
});
