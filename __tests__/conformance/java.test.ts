import { execFileSync } from 'node:child_process';
import { seededRandom } from '../../bench/corpus.ts';
import { properties } from '../../src/formats/properties/index.ts';
import { messageFormat } from '../../src/messages/syntaxes/message-format.ts';
import { ParseError } from '../../src/model/errors.ts';
import { decode } from '../../src/storage/encoding.ts';
import { change, edit, formatContext } from '../support/editing.ts';
import { makeFolder } from '../support/folders.ts';
import { projectRoot } from '../support/process.ts';
import { describeWith } from '../support/programs.ts';
import { disagreements, seededCases, VALUES } from './support.ts';

const PIECES = [...'ab=: \t\f#!"\'é\n\n\r\\\\', '\r\n', '\\\n', '\\u00e9', '\\u', '00', '\\t', '\\b', 'key'];

const random = seededRandom(20_261_221);
const textOf = (length) =>
  Array.from({ length }, () => PIECES[Math.floor(random() * PIECES.length)]).join('');
const respelled =
  (spell) =>
  (parts, { at }) =>
    parts.with(at, { ...parts[at], text: spell(parts[at].text.slice(1, -1)) });
const withWord = (text, word) => (parts) => parts.toSpliced(1, 0, { text, word });

const files = Array.from({ length: 2000 }, (_, index) =>
  Buffer.from(`${textOf(1 + (index % 24))}\nlast=${textOf(index % 3)}`, index % 2 ? 'utf8' : 'latin1'),
);
const edits = Array.from({ length: 300 }, (_, index) => {
  const [key, value] = [`${textOf(3)}k`, `${textOf(6)}😀`];
  const before = ['a = ü\n', 'a:\\u00FC', 'a \\\n  b\\', 'a'][index % 4];
  const changes = [change.insert(key, value), change.set('a', value)].slice(0, index % 8 < 4 ? 1 : 2);
  return { key, value, text: edit(properties, before, changes).text };
});
const cases = seededCases({
  spell: (_, position) => `{${position}}`,
  signs: ['{', '}', '{}', '{word}', "''", "'{'", '’', '%'],
  amount: 500,
  edits: {
    'a lone apostrophe': withWord("l'eau", "l'eau"),
    'a lone apostrophe at the end': (parts) => [...parts, { text: "l'eau", word: "l'eau" }],
    'a doubled apostrophe': withWord("l''eau", "l'eau"),
    'in lone apostrophes': respelled((index) => `'{${index}}'`),
    'in doubled apostrophes': respelled((index) => `''{${index}}''`),
    'in wide braces': respelled((index) => `｛${index}｝`),
    'as a number': respelled((index) => `{${index}, Number ,integer}`),
    'of a translated type': respelled((index) => `{${index},Zahl}`),
    'as a plural': respelled((index) => `{${index},plural,one{a}other{#}}`),
    'in a choice': respelled((index) => `{${index},choice,0#keine|1#eine|1<{${index}}}`),
    'in a choice out of order': respelled((index) => `{${index},choice,2#keine|1#{${index}}}`),
    'in a choice with a bare sign': respelled((index) => `{${index},choice,0#Nr. #|1#{${index}}}`),
    'in an empty choice': respelled((index) => `{${index},choice,}`),
    'in a choice with two apostrophes': respelled((index) => `{${index},choice,0#a|1#l''a {${index}}}`),
    'in a choice with four apostrophes': respelled((index) => `{${index},choice,0#a|1#l''''a {${index}}}`),
  },
});
const packed = [
  { source: "It''s {0}", sentences: ["L'eau d'{0} '{'"], shows: "L'eau d'2 {" },
  { source: '{0,choice,0#a|2#b}', sentences: ['x', "l'un | #'<"], shows: "l'un | #'<" },
  { source: 'A {0,choice,0#a|1<{0} b}', sentences: ['x', "l'{0} <b>d'or"], shows: "l'2 <b>d'or" },
  {
    source: '{0,choice,0#a|2#b} {0,choice,0#c|1<{0} d|5#e}',
    sentences: ['x', 'x', 'x', 'x', "l'{0} <b>d'or | #'{'", 'x'],
    shows: "l'2 <b>d'or | #{",
  },
  {
    source: "{0,choice,0#a|1#{0,choice,1'#'b'|'2'#'c}}",
    sentences: ['x', 'x', "'un' < d'or'"],
    shows: "'un' < d'or'",
  },
];

function askJava(groups) {
  const lines = groups
    .flat()
    .map(([verb, content, ...values]) =>
      [verb, Buffer.from(content).toString('base64'), ...values].join('\t'),
    );
  const output = execFileSync('java', [`${projectRoot}__tests__/conformance/Bundles.java`, 'questions'], {
    cwd: makeFolder({ questions: lines.join('\n') }),
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  const answers = output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map((answer) => (answer.pairs ? { values: Object.fromEntries(answer.pairs) } : answer));
  return groups.map(({ length }) => answers.splice(0, length));
}

async function valuesIn(bytes) {
  const { text } = await decode(bytes, properties.charset);
  try {
    const { entries } = properties.parse(text, formatContext());
    return Object.fromEntries(entries.map(({ key, value }) => [key, value]));
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

describeWith('java')('the JDK', () => {
  let loaded, edited, renderings, unpacked;
  beforeAll(() => {
    [loaded, edited, renderings, unpacked] = askJava([
      files.map((bytes) => ['load', bytes]),
      edits.map(({ text }) => ['load', text]),
      cases.map(({ translation, names }) => ['format', translation, ...names.map((name) => VALUES[name])]),
      packed.map(({ source, sentences }) => ['format', messageFormat.unpack(source).pack(sentences), 2]),
    ]);
  }, 60_000);

  test('reads the same values from seeded files, and rejects the same files', async () => {
    expect(new Set(loaded.map(({ error }) => error === undefined)).size).toBe(2);
    for (const [index, bytes] of files.entries()) {
      // Java fails on a last byte that would start a character in UTF-8, unless an earlier one has ruled that out.
      if (bytes.at(-1) === 0xe9) continue;
      const file = bytes.toString('latin1');
      // Of a backslash alone on the last line it makes an empty key, which no program asks for.
      if (/[\r\n][ \t\f]*\\[\r\n]?$/.test(file)) continue;
      expect({ file, values: await valuesIn(bytes) }).toEqual({ file, values: loaded[index].values });
    }
  });

  test('reads the keys and values that were written', () => {
    expect(edits.map(({ key }, index) => edited[index].values[key])).toEqual(edits.map(({ value }) => value));
  });

  test('breaks exactly the messages that have an error', async () => {
    const file = (side) => cases.map((one) => `${one.key}=${one[side]}\n`).join('');
    const project = { 'messages.properties': file('source'), 'messages_de.properties': file('translation') };
    expect(await disagreements(cases, renderings, project)).toEqual([]);
  });

  test('shows the sentences that a translated message was made of', () => {
    expect(unpacked).toEqual(packed.map(({ shows }) => ({ text: shows })));
  });
});
