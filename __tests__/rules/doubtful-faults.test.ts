import { checkFiles } from '../support/findings.ts';
import { poFile, poMessage } from '../support/po.ts';
import { discoverable } from '../support/projects.ts';
import { verdictsOn } from '../support/verdicts.ts';

test('a dollar sign before a damaged placeholder leaves its repair open', async () => {
  const { findings } = await checkFiles(
    discoverable({ en: { a: 'Hi %{name}' }, de: { a: 'Hallo ${name}' } }),
  );
  expect(findings.map(({ severity, fix }) => [severity, fix])).toEqual([['error', undefined]]);
});

test.each([
  ['<a target=“_blank” href="/a">', 'warning'],
  ['<a target="_blank" href=“/a”>', 'error'],
])('the curly quotes in %s are a(n) %s', async (tag, severity) => {
  const files = discoverable({
    en: { a: '<a target="_blank" href="/a">Go</a>' },
    de: { a: `${tag}Los</a>` },
  });
  expect(await verdictsOn(files)).toContain(`${severity} MARKUP de a`);
});

test('without a base, a placeholder that other translations have too may be right', async () => {
  const files = discoverable({
    de: { a: 'Lösche {local}', b: 'Hallo {name}' },
    fr: { a: 'Effacer {local} et {remote}', b: 'Salut {nom}' },
    it: { a: 'Elimina {local} e {remote}', b: 'Ciao {name}' },
  });
  expect((await verdictsOn(files)).sort()).toEqual([
    'error PLACEHOLDER fr b',
    'warning PLACEHOLDER fr a',
    'warning PLACEHOLDER it a',
  ]);
});

test('a module that holds only code may be absent in a locale', async () => {
  const words = "export default { day: 'Day' };";
  const files = {
    'locale/en/words.ts': words,
    'locale/en/match.ts': 'export const match = { day: build(/^d/) };',
    'locale/de/words.ts': words,
  };
  expect(await verdictsOn(files)).toEqual(['warning STRUCTURE de']);
});

test.each([
  ['an obsolete', 'Babel 2.17', '#~ ', 'warning'],
  ['a second', 'Babel 2.17', '', 'error'],
  ['an obsolete', 'xgettext', '#~ ', 'error'],
])('%s twin in a file of %s', async (_, generator, mark, severity) => {
  const twin = `${mark}msgid "Date"\n${mark}msgstr "Tag"\n`;
  const file = poFile([poMessage('Date', 'Datum'), twin]).replace(
    '"Content',
    `"Generated-By: ${generator}\\n"\n"Content`,
  );
  expect(await verdictsOn({ 'po/de.po': file })).toEqual([`${severity} DUPLICATE_KEY de Date`]);
});

test.each([
  ['%(n)s Tage', []],
  ['%(tage)d Tage', ['error PLACEHOLDER de %(n)d days']],
])('%s without its flag is judged by Python, and not by msgfmt', async (text, expected) => {
  const files = {
    'po/app.pot': poFile([poMessage('%(n)d days', '', { flags: 'python-format' })]),
    'po/de.po': poFile([poMessage('%(n)d days', text)]),
  };
  expect(await verdictsOn(files)).toEqual(expected);
});
