import { applyPatch } from 'diff';
import fc from 'fast-check';
import { diffLines } from '../../src/reports/diff.ts';

const diffOf = (before, after) =>
  diffLines({ path: 'de.ini', before: Buffer.from(before), texts: { before, after } });

test('a diff leads from one text to the other', () => {
  const text = fc
    .array(fc.constantFrom('a\n', 'b\n', 'c\n', '\n', 'd'), { maxLength: 30 })
    .map((lines) => lines.join(''));
  fc.assert(
    fc.property(text, text, (before, after) => {
      expect(applyPatch(before, `${diffOf(before, after).join('\n')}\n`)).toBe(after);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a diff of many insertions shows just those', () => {
  const lines = Array.from({ length: 20_000 }, (_, index) => `[group]\nkey${index} = x\n`);
  const [before, after] = [lines.filter((_, index) => index % 3 === 0).join(''), lines.join('')];
  const diff = diffOf(before, after);
  expect(diff.slice(2).filter((line) => line.startsWith('-'))).toEqual([]);
  expect(applyPatch(before, `${diff.join('\n')}\n`)).toBe(after);
});
