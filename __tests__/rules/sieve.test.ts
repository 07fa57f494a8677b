import fc from 'fast-check';
import { mayHaveBrokenCharacters } from '../../src/messages/characters/index.ts';
import { MessageChecker } from '../../src/messages/checker.ts';
import { mayHaveLink } from '../../src/messages/links/signs.ts';
import { syntaxesNamed } from '../../src/messages/syntaxes/index.ts';
import { mayBeUnsafe } from '../../src/messages/unsafe/signs.ts';
import { readJson } from '../../src/formats/json/read.ts';
import { Entries } from '../../src/model/entries.ts';
import { KeyTable } from '../../src/model/key-table.ts';
import { MAY_HAVE, sift } from '../../src/rules/sieve.ts';

const DIALECT = { syntaxes: syntaxesNamed(['vue-i18n']), standings: {}, markers: [{ start: '§', end: '§' }] };

function signsOf(texts) {
  const file = JSON.stringify(Object.fromEntries(texts.map((text, index) => [`{<key>${index}`, text])));
  const entries = new Entries(new KeyTable(), file);
  readJson(file, (entry, isVerbatim) => entries.add(entry, isVerbatim));
  return [...sift(DIALECT, entries).subarray(0, texts.length)];
}

test.each([
  ['ordinary prose', 'Zurück zur Übersicht, and/or wait.', 0],
  ['a placeholder at the start', '{name}', MAY_HAVE.placeholder],
  ['a marker of the configuration', 'Der §Name', MAY_HAVE.placeholder],
  ['a host at the end', 'See WWW', MAY_HAVE.markupOrAddress],
  ['a tag after an escape', '"<b', MAY_HAVE.placeholder | MAY_HAVE.markupOrAddress],
  ['mojibake', 'ZurÃ¼ck', MAY_HAVE.brokenCharacters],
])('the sieve sorts %s', (_, text, signs) => {
  expect(signsOf(['/', text, '/'])).toEqual([0, signs, 0]);
});

test('the sieve holds back no text that a slower test would pass', () => {
  const pieces = [
    ...'a w W www. / // \\ " { } | @ % < > = : [ ] ( ］ 】 ? § java script onclick href'.split(' '),
    ...'Ã Â Ä Å ã â € ¼ é Р ° 縺 繧 锟斤拷 語 😀'.split(' '),
    ...[' ', '\n', '\0', '\b', '\x7f', '\x85', '\u202e', '\u2066', '\ufffd', '\ud800'],
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join(''));
  const checker = new MessageChecker(DIALECT);
  const needed = (one) =>
    (checker.isPlain(one) ? 0 : MAY_HAVE.placeholder) |
    (mayBeUnsafe(one) || mayHaveLink(one) ? MAY_HAVE.markupOrAddress : 0) |
    (mayHaveBrokenCharacters(one, 'de') ? MAY_HAVE.brokenCharacters : 0);
  const texts = fc.sample(text, { seed: 1, numRuns: 20_000 });
  const signs = signsOf(texts);
  expect(texts.filter((one, slot) => (needed(one) & ~signs[slot]) !== 0)).toEqual([]);
  expect(new Set(texts.map(needed)).size).toBe(8);
});
