import fc from 'fast-check';
import { stringify } from 'yaml';
import { readFullYaml } from '../../src/formats/yaml/full.ts';
import { readYaml } from '../../src/formats/yaml/read.ts';
import { readSimpleYaml } from '../../src/formats/yaml/simple.ts';
import { streamEntries } from '../../src/formats/yaml/stream.ts';
import { ParseError } from '../../src/model/errors.ts';
import { isFullSuite } from '../support/programs.ts';

const CONTEXT = { path: 'de.yml', locale: 'de', reference: false, referenceLocale: 'en', options: {} };
const RUNS = isFullSuite ? 1500 : 300;

const KEYS = [
  'a:',
  'b:',
  'c d:',
  'k :',
  '"l" :',
  '"e":',
  "'f''':",
  'g:h:',
  '%i:',
  '<<:',
  '"<<":',
  'de:',
  '-',
  '-',
  '- j:',
  '- -',
];
// prettier-ignore
const VALUES = [
  '', '', '', '', 'text', 'two words ', 'a#b', 'a #b', 'a:b', 'a: b', ':symbol', '-1', '~', 'true', 'é\u00a0', 'a\tb',
  '"x"', '"\\u00e4\\n"', '"\\q"', '"open', '"open\\', 'shut"', "'it''s'", "'open ", "shut'", '"x" y', '"x"#y',
  '|', '|-', '>', '>-', '|+', '|2', '>1-', '| # note', '[]', '[a, "b" , ~,]', '[:a, b c]', '[a,', 'b]', '[a: b]', '{a: b}',
  '&x', '&x text', '&y [a]', '&x !t b', '*x', '*y', '[*x, *y]', '!t text', '# note', '? q', '---', '...', '\t', ' ',
];

/** Lines of every kind at any indentation, most of which make no YAML. */
const jumbled = fc
  .array(
    fc.tuple(
      fc.constantFrom('', '', '  ', '  ', '  ', '    ', '    ', ' ', '      '),
      fc.oneof({ arbitrary: fc.constantFrom(...KEYS).map((key) => `${key} `), weight: 2 }, fc.constant('')),
      fc.constantFrom(...VALUES),
    ),
    { minLength: 1, maxLength: 5 },
  )
  .chain((lines) =>
    fc
      .tuple(
        fc.constantFrom(
          'de:',
          'top:',
          'top: &x',
          '---\nde:',
          'top: |',
          'top: text',
          'x: &x\n  a: A\ny:',
          '-',
        ),
        fc.constantFrom('\n', '\r\n'),
        fc.boolean(),
      )
      .map(([first, end, isEnded]) =>
        [first, ...lines.map((parts) => parts.join('')), ...(isEnded ? [''] : [])]
          .join('\n')
          .replaceAll('\n', end),
      ),
  );

const sentence = fc
  .array(
    fc.constantFrom('word ', 'word ', 'länger ', ' ', '\n', ': ', ' #', '"', "'", '\\', '- ', '%{n}', '1'),
  )
  .map((words) => words.join(''));
const { group } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    sentence,
    sentence,
    fc.array(tie('value'), { maxLength: 3 }),
    tie('group'),
  ),
  group: fc.dictionary(fc.constantFrom('a', 'b c', 'yes', '1', 'd: e'), tie('value'), {
    minKeys: 1,
    maxKeys: 3,
  }),
}));

/** Files as a program writes them, with folded lines in each style. */
const written = fc
  .tuple(
    group,
    fc.record({
      lineWidth: fc.constantFrom(20, 80),
      minContentWidth: fc.constant(5),
      indentSeq: fc.boolean(),
      defaultKeyType: fc.constant('PLAIN'),
      defaultStringType: fc.constantFrom(
        'PLAIN',
        'QUOTE_SINGLE',
        'QUOTE_DOUBLE',
        'BLOCK_FOLDED',
        'BLOCK_LITERAL',
      ),
    }),
  )
  .map(([de, style]) => stringify({ de }, style));

/** What a caller has in the end, who reads again when a group was replaced. */
function outcomeOf(text, isStreamed) {
  const taken = [];
  const take = (entry, isVerbatim) => {
    const written = text.slice(entry.valueOffset, entry.valueEnd);
    if (isVerbatim) expect([written, written.slice(1, -1)]).toContain(entry.value);
    taken.push(entry);
  };
  try {
    const { entries, overridden = [], notices } = readYaml(text, CONTEXT, isStreamed ? take : undefined);
    return overridden.length > 0 ? { overridden } : { entries: [...taken, ...entries], notices };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { message: error.message, offset: error.offset };
  }
}

describe.each([
  ['jumbled lines', jumbled, 4 * RUNS, 0.1],
  ['files that a program wrote', written, RUNS / 2, 0.8],
])('in %s', (_, texts, numRuns, leastShare) => {
  const samples = fc.sample(texts, { seed: 20, numRuns });

  test('the quick reader builds the tree that the yaml package gives', () => {
    const taken = samples.filter((text) => readSimpleYaml(text));
    expect(taken.length).toBeGreaterThan(samples.length * leastShare);
    for (const text of taken) expect([text, readSimpleYaml(text)]).toEqual([text, readFullYaml(text)]);
  });

  test('the entries that are handed over are those of the tree', () => {
    for (const text of samples) expect([text, outcomeOf(text, true)]).toEqual([text, outcomeOf(text, false)]);
  });
});

test.each([
  ['a folded text', 'a: one\n    two\n\n    three', { a: 'one two\nthree' }],
  ['a text under its key', 'a:\n    one\n    two', { a: 'one two' }],
  ['folded quotes', "a: 'it''s\n    so'\n  b: \"\\u00e4\\\n    \\ b\"", { a: "it's so", b: 'ä b' }],
  ['blocks', 'a: |\n    one\n    two\n  b: >-\n    one\n    two', { a: 'one\ntwo\n', b: 'one two' }],
  ['a list in the column of its key', 'a:\n  - one\n  - b: two', { 'a.0': 'one', 'a.1.b': 'two' }],
  ['a list in brackets', 'a: [~, Jan,\n    "Feb"]', { 'a.0': '', 'a.1': 'Jan', 'a.2': 'Feb' }],
  ['a rare member among others', 'a: {b: B}\n  c: C', { 'a.b': 'B', c: 'C' }],
])('%s needs no tree', (_, lines, values) => {
  const taken = {};
  const take = ({ key, value }) => (taken[key] = value);
  expect(streamEntries(`# Note\n---\nde:\n  ${lines}\n...\n`, CONTEXT, take).isComplete).toBe(true);
  expect(taken).toEqual(values);
});

test('anchors and merges are read without the yaml package, and each entry is handed over once', () => {
  const text = 'de:\n  first: Eins\n  a: &shared\n    b: &text B\n  c:\n    <<: *shared\n    d: *text\n';
  expect(readSimpleYaml(text)).toEqual(readFullYaml(text));
  expect(outcomeOf(text, true).entries.map(({ key, value }) => `${key}=${value}`)).toEqual([
    'first=Eins',
    'a.b=B',
    'c.b=B',
    'c.d=B',
  ]);
});
