// Apple's tools are not run. What is accepted follows CFOldStylePList.c and CFPropertyList.c of Foundation.
import { planRemove, planSet, planTransfer } from '../../src/fixes/keys.ts';
import { strings } from '../../src/formats/strings/index.ts';
import { counted, plist, table } from '../runtimes/apple-table-files.ts';
import { checkFiles } from '../support/findings.ts';
import { filesAfter } from '../support/rewriting.ts';
import { verdictsOn } from '../support/verdicts.ts';

const valuesIn = (text) =>
  Object.fromEntries(strings.parse(text, {}).entries.map(({ key, value }) => [key, value]));

test.each([
  ['single quotes', `'a' = 'Say "x"';`, 'Say "x"'],
  ['braces around all', '/* c */ {\n  a = "A";\n}\n', 'A'],
  ['a spare semicolon at the end', '"a" = "A";;\n// End\n', 'A'],
  ['a line separator as space', '"a" =\u2028"A";', 'A'],
  ['short escapes', String.raw`"a" = "\Ue9!\12\U00e9f";`, 'é!\néf'],
  ['XML', `<?xml version="1.0"?>\n${plist({ a: 'A &amp; B' })}`, 'A & B'],
])('a .strings file may have %s', (_, text, a) => {
  expect(valuesIn(text)).toEqual({ a });
});

test.each([
  ['"a" = "A";;\n"b" = "B";', 'one too many'],
  ['"a" = "A";\n\u00a0"b" = "B";', 'U+00A0'],
  ['"a" = "A";\n\ufeff"b" = "B";', 'U+FEFF'],
  ['{ "a" = "A";', 'A key'],
  ['"a" = "A"; }', 'A key'],
  [plist({ a: { b: 'B' } }), 'must be a text'],
])('%j does not parse', (text, message) => {
  expect(() => valuesIn(text)).toThrow(message);
});

test('reads a file that has its byte-order mark twice', async () => {
  const de = Buffer.from('\ufeff\ufeff"a" = "%d";', 'utf16le');
  expect(await verdictsOn(table({ 'en.strings': '"a" = "%@";', 'de.strings': de }))).toEqual([
    'error PLACEHOLDER de a',
  ]);
});

test('says that a compiled file is not checked', async () => {
  const de = Buffer.from('bplist00\xd1\x01\x02QaQB\x08', 'latin1');
  const { findings, notices } = await checkFiles(table({ 'en.strings': '"a" = "A";', 'de.strings': de }));
  expect(findings).toEqual([]);
  expect(notices.map(({ message }) => message).join()).toContain('compiled property list');
});

test.each([
  [String.raw`It\u2019s`, ['error MESSAGE_SYNTAX de a']],
  [String.raw`It\U2019s`, []],
  [String.raw`C:\\u2019`, []],
])('the text %s', async (text, expected) => {
  const files = table({ 'en.strings': '"a" = "A";', 'de.strings': `/* \\u0041 */ "a" = "${text}";` });
  expect(await verdictsOn(files)).toEqual(expected);
});

test.each([
  ['a control character', (text) => text.replace('Hunde', 'Hun\bde'), ['warning CHARACTERS de k[other]']],
  ['two hyphens in a comment', (text) => `<!-- a -- b -->${text}`, []],
  ['a line before its declaration', (text) => `\n<?xml version="1.0"?>${text}`, []],
])('a .stringsdict with %s is read, as Foundation does', async (_, change, expected) => {
  const en = plist({ k: counted({ one: 'A dog', other: '%d dogs' }) });
  const de = change(plist({ k: counted({ one: 'Ein Hund', other: '%d Hunde' }) }));
  expect(await verdictsOn(table({ 'en.stringsdict': en, 'de.stringsdict': de }))).toEqual(expected);
});

const asXml = (texts) =>
  [
    '<?xml version="1.0"?>\r\n<plist version="1.0">\r\n<dict>\r\n',
    ...Object.entries(texts).map(([key, text]) => `\t<key>${key}</key>\r\n\t<string>${text}</string>\r\n`),
    '</dict>\r\n</plist>',
  ].join('');

test.each([
  ['changed', (set) => planSet([set], 'a', '<', []), { a: '&lt;', b: 'B' }],
  ['added', (set) => planSet([set], 'c', 'C', []), { a: 'A', b: 'B', c: 'C' }],
  ['renamed', (set) => planTransfer([set], 'a', 'z', 'move'), { z: 'A', b: 'B' }],
  ['removed', (set) => planRemove([set], 'a'), { b: 'B' }],
])('a key of a .strings file in XML is %s in place', async (_, plan, expected) => {
  const text = asXml({ a: 'A', b: 'B' });
  const files = await filesAfter(table({ 'en.strings': text, 'de.strings': text }), plan);
  expect(files['App/en.lproj/Main.strings']).toBe(asXml(expected));
});
