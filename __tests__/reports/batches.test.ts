import { countFindings, findingsIn, narrowBatch, splitBatch } from '../../src/model/batches.ts';
import { annotationsFor } from '../../src/reports/annotations.ts';
import { reportFormats } from '../../src/reports/index.ts';
import { terminalReport } from '../../src/reports/terminal.ts';
import { at, coverage, finding, result } from './results.ts';

function batch(numbers, fields = {}, file = 'en.json') {
  const subjects = numbers.map((number) => ({ key: `key${number}`, place: at(file, number) }));
  return finding({ gap: 'missing', ...subjects[0], subjects, ...fields });
}

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const keysOf = (...batches) => findingsIn(batches).map(({ key }) => key);

test('a batch gives one finding for each subject, and a single finding is itself', () => {
  const batches = [batch([1, 2]), finding()];
  expect(countFindings(batches)).toBe(3);
  expect(result({ findings: batches }).findings).toEqual([
    finding({ gap: 'missing', key: 'key1', place: at('en.json', 1) }),
    finding({ gap: 'missing', key: 'key2', place: at('en.json', 2) }),
    finding(),
  ]);
});

test('a narrowed batch is known by its first subject that is left', () => {
  expect(narrowBatch(batch([1, 2, 3]), ({ key }) => key !== 'key1')).toEqual(batch([2, 3]));
  expect(narrowBatch(batch([1, 2, 3]), () => false)).toBeUndefined();
  expect(narrowBatch(finding(), () => false)).toBeUndefined();
});

test('a split batch keeps its order', () => {
  const parts = splitBatch(batch([1, 2, 3, 4]), ({ key }) => key !== 'key3');
  expect(parts.map(({ part, passes }) => [passes, part.key, keysOf(part)])).toEqual([
    [true, 'key1', ['key1', 'key2']],
    [false, 'key3', ['key3']],
    [true, 'key4', ['key4']],
  ]);
});

describe.each([
  ['few gaps in a check', 6, { failOn: 'any' }],
  ['many gaps in a check', 60, { failOn: 'any' }],
  ['many gaps in a review', 60, { base: { coverage: coverage({ en: 4, de: 4 }, 4), fixed: [] } }],
])('with %s, batches read the same as their findings', (_, amount, fields) => {
  const batches = [
    batch(range(3, amount), { locale: 'fr' }),
    batch(range(1, 2), { old: true }),
    batch(range(3, 4), { severity: 'warning', detail: 'It may be a context.' }),
    batch(range(5, amount)),
    batch([2, 1], { rule: 'EMPTY_CONTENT', gap: 'empty', problem: 'is empty', locale: 'fr' }, 'fr.json'),
    batch([98, 99], { rule: 'ORPHAN', gap: 'left-over', problem: 'is left over' }, 'de.json'),
    batch([1, 2], { gap: undefined, detail: 'Rails would raise an error.', locale: 'gd' }),
    finding({ key: '', gap: 'missing', problem: 'has no counterpart', locale: 'it' }),
  ];
  const inBatches = result({ ...fields, findings: batches });
  const oneByOne = result({ ...fields, findings: findingsIn(batches) });

  test.each(Object.keys(reportFormats))('in the %s report', async (name) => {
    expect(await reportFormats[name].render(inBatches)).toBe(await reportFormats[name].render(oneByOne));
  });

  test.each([
    ['as it is cut', {}],
    ['in full', { all: true }],
    ['with errors only', { errorsOnly: true }],
  ])('in the terminal %s', (_name, options) => {
    const report = (outcome) => terminalReport(outcome, { colour: false, ...options });
    expect(report(inBatches)).toBe(report(oneByOne));
  });

  test('in annotations', () => {
    expect(JSON.stringify(annotationsFor(inBatches))).toBe(JSON.stringify(annotationsFor(oneByOne)));
  });
});
