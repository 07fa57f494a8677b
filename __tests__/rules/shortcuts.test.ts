// Each quick test that spares a text the full check is compared here with that check.
import { isUtf8 } from 'node:buffer';
import { pagesThatFit } from '../../src/messages/characters/code-pages.ts';
import { runsIn } from '../../src/messages/characters/sequences.ts';
import { MessageChecker } from '../../src/messages/checker.ts';
import { addressesIn } from '../../src/messages/links/addresses.ts';
import { SYNTAXES, syntaxesNamed } from '../../src/messages/syntaxes/index.ts';
import { unsafeFault } from '../../src/messages/unsafe/compare.ts';
import { mayNameHazard } from '../../src/messages/unsafe/signs.ts';
import { randomFrom } from '../fuzz/mutations.ts';
import { checkFiles } from '../support/findings.ts';
import { testInFullSuite } from '../support/programs.ts';

function generator(seed) {
  const random = randomFrom(seed);
  const pick = (items) => items[random(items.length)];
  const several = (items, most) => Array.from({ length: 1 + random(most) }, () => pick(items));
  return { random, pick, several };
}

describe('an outline', () => {
  const PIECES = [
    ...'{name} {0} {1} {} {{name}} {{.Name}} %{name} %{count} {count} {0,number} ${name} %name% :name $1'.split(
      ' ',
    ),
    ...'%s %d %1$s %2$d %@ %lld %.2f %(name)s %<count>d %c %t %#@files@ %arg'.split(' '),
    ...['<b>', '</b>', '<br/>', '<0>', '</0>', '</a>', '<x id="PH"/>', '<a href="{name}">', '<a href="%s">'],
    ...['<a href="%{name}">', "<a href='x'>", '<a title="{">', '{n, plural, one {#} other {#}}'],
  ];
  const PROSE = [
    ...[
      '',
      '',
      ' ',
      ' ',
      ' ',
      ' word ',
      ' word ',
      ', ',
      '. ',
      'a',
      'd',
      '1',
      '-',
      '.',
      '語',
      ' (',
      ') ',
      '"',
    ],
    ...["'", "'>", '>', '}', '#', '\\', '\n', ' name', '://', '$', '|', '％s'],
  ];
  const DIALECTS = [
    ...SYNTAXES.map(({ name }) => [name]),
    ['symfony', 'printf'],
    ['rails', 'printf', 'braces'],
    ['i18next', 'icu', 'printf'],
    ['xliff', 'laravel', 'printf'],
  ];
  const target = { locale: 'ru', hasKey: () => false };

  testInFullSuite('is followed only by texts and plural forms in which the parsers find no fault', () => {
    const { random, pick, several } = generator(1);
    const withProse = (pieces) => pieces.map((piece) => pick(PROSE) + piece).join('') + pick(PROSE);
    const missed = [];
    let followed = 0;
    for (const names of DIALECTS) {
      const standings = Object.fromEntries(names.map((name) => [name, 'certain']));
      const checkers = [standings, {}].map(
        (standings) => new MessageChecker({ syntaxes: syntaxesNamed(names), standings, markers: [] }),
      );
      for (let round = 0; round < 200; round++) {
        const checker = pick(checkers);
        const pieces = several(PIECES, 3);
        const source = pieces.join(pick([' ', ' and ']));
        const outline = checker.outlineOf({ text: source });
        if (!outline) continue;
        const form = pieces.slice(0, random(pieces.length + 1)).join(' ') || 'One';
        const ofForm = checker.outlineOf({ text: form });
        const originals = [{ text: source }];
        if (ofForm && outline.covers(ofForm))
          originals.push({
            text: form,
            plural: { forms: [form, source], numbers: pick([[1], [1, 21, 101]]) },
          });
        for (const text of Array.from({ length: 6 }, () => withProse(pieces))) {
          if (!outline.isFollowedBy(text)) continue;
          followed++;
          for (const original of originals) {
            const [fault] = checker.check(original, text, target);
            if (fault) missed.push(JSON.stringify([names, original, text, fault.problem]));
          }
        }
      }
    }
    expect(missed.slice(0, 10)).toEqual([]);
    expect(followed).toBeGreaterThan(2000);
  });

  test.each([
    ['a backslash before a placeholder', 'vue-i18n', 'In {0}', 'In C:\\{0}'],
    ['a closing brace within a tag', 'formatjs', '<b>{name}</b>', '<b>{name}}</b>'],
  ])('leaves %s to the parser, which rejects it', (_, name, source, text) => {
    const checker = new MessageChecker({
      syntaxes: syntaxesNamed([name]),
      standings: { [name]: 'certain' },
      markers: [],
    });
    expect(checker.outlineOf({ text: source }).isFollowedBy(text)).toBe(false);
    expect(checker.check({ text: source }, text, target)).toMatchObject([{ rule: 'MESSAGE_SYNTAX' }]);
  });

  test.each([
    ['a placeholder in a link', 'rails', 'See <a href="%{url}">this</a>', '<a href="%{url}">Das</a> ansehen'],
    ['specifiers', 'printf', '%s has %d files.', '%s hat %d.'],
  ])('spares %s the parser', (_, name, source, text) => {
    const checker = new MessageChecker({
      syntaxes: syntaxesNamed([name]),
      standings: { [name]: 'certain' },
      markers: [],
    });
    expect(checker.outlineOf({ text: source }).isFollowedBy(text)).toBe(true);
  });
});

test("Apple's plurals have the same faults with an outline as without one", async () => {
  const SPECIFIERS = ['%d', '%d', '%d', '%d', '%d %@', '%@', '%2$@ %1$d', '%ld', ''];
  // A doubled percent sign is sound, but no outline has it.
  async function faultsWith(ending) {
    const { pick } = generator(4);
    const form = (name) => `<key>${name}</key><string>${pick(SPECIFIERS)} ${ending}</string>`;
    const message = (key, forms) => `<key>${key}</key><dict>
      <key>NSStringLocalizedFormatKey</key><string>%#@n@</string><key>n</key><dict>
      <key>NSStringFormatSpecTypeKey</key><string>NSStringPluralRuleType</string>
      <key>NSStringFormatValueTypeKey</key><string>d</string>${forms.map(form).join('')}</dict></dict>`;
    const file = (forms) =>
      `<plist><dict>${Array.from({ length: 150 }, (_, index) => message(`m${index}`, forms)).join('')}</dict></plist>`;
    const { findings } = await checkFiles({
      'en.lproj/App.stringsdict': file(['one', 'other']),
      'de.lproj/App.stringsdict': file(['one', 'other']),
      'ru.lproj/App.stringsdict': file(['one', 'few', 'other']),
    });
    return findings.map(({ locale, key, rule, problem }) => `${locale} ${key} ${rule} ${problem}`);
  }
  const faults = await faultsWith('files');
  expect(faults).toEqual(await faultsWith('files %%'));
  expect(faults.filter((fault) => fault.includes('PLACEHOLDER')).length).toBeGreaterThan(50);
});

describe('the test for the name of a hazard', () => {
  const STARTS = ['<a href="', '<a href=', '<img ', '<', "'<", '[x](', '[x]: ', '" ', "' ", '', '<set to='];
  const WORDS = [
    ...'javascript:go() data:text/html,x VBScript:go() onclick=go() formaction=x script> iframe>'.split(' '),
    ...['onload\f=x', 'onfocus\xa0x=y', 'embed src=x>', 'link rel=x>', 'base target=x>', 'https://a.org/'],
  ];
  const HIDINGS = [
    ...['\t', '\n', "'", '\\', '&Tab;', '&NewLine;', ' ', '\0'].map((sign) => (letter) => sign + letter),
    (letter) => letter,
    (letter) => `&#${letter.charCodeAt(0)};`,
    (letter) => `{'${letter}'}`,
    (letter) => `{n, select, other {${letter}}}`,
    (letter) => (letter === ':' ? '&colon;' : letter.toUpperCase()),
  ];

  test('passes every text in which the HTML parser finds one', () => {
    const { random, pick } = generator(2);
    const texts = Array.from({ length: 2500 }, () => {
      const word = pick(WORDS);
      const at = random(word.length);
      const hidden = word.slice(0, at) + pick(HIDINGS)(word[at]) + word.slice(at + 1);
      return pick(STARTS) + hidden + pick(['">', '>', ')', '']);
    });
    const unsafe = [...texts, '<a '.repeat(600)].filter((text) => unsafeFault(undefined, text));
    expect(unsafe.filter((text) => !mayNameHazard(text))).toEqual([]);
    expect(unsafe.length).toBeGreaterThan(200);
  });

  test('spares an ordinary link', () => {
    expect(mayNameHazard('Read <a href="https://a.org/?b=1&amp;c=2" class="d">this</a>')).toBe(false);
  });
});

test.each([
  ['two slashes', '<a href="//a.org">'],
  ['two backslashes', '<a href="\\\\a.org">'],
  ['a line end between the slashes', '<a href="/\n/a.org">'],
  ['entities', '<a href="&#47;&sol;a.org">'],
  ['a scheme without slashes', '<a href="https:a.org">'],
])('a host is found after %s', (_, text) => {
  expect(addressesIn(text).map(({ host }) => host)).toEqual(['a.org']);
});

test('the characters of a code page are decoded as Node decodes their bytes', () => {
  const { pick } = generator(3);
  const latin1 = pagesThatFit('Ã¼').find(({ name }) => name === 'Latin-1');
  const EDGES = [0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0];
  for (let first = 0xc0; first <= 0xff; first++) {
    for (const second of EDGES) {
      const length = 2 + Number(first >= 0xe0) + Number(first >= 0xf0);
      const bytes = Buffer.from([first, second, pick(EDGES), pick(EDGES)].slice(0, length));
      const meant = runsIn(bytes.toString('latin1'), latin1).map((run) => run.meant);
      expect(meant).toEqual(isUtf8(bytes) ? [bytes.toString('utf8')] : []);
    }
  }
});
