import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { SimilarTexts } from '../../src/rules/similar-text.ts';
import { makeFolder } from '../support/folders.ts';
import { runCli } from '../support/process.ts';
import { describeWith } from '../support/programs.ts';
import { projectFiles } from '../support/projects.ts';

test('validate:similarity names the pairs from the threshold on, and no plural forms', async () => {
  const en = {
    'cart.checkout': 'A',
    'cart.checkouts': 'B',
    'cart.checking': 'C',
    a_very_long_name_of_it_one: '1',
    a_very_long_name_of_it_other: '{{count}}',
  };
  const run = (...args) => runCli(makeFolder(projectFiles({ en })), ['validate:similarity', ...args]);
  expect(await run()).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(
      /"cart.checkout" is similar to "cart.checkouts" \(96.3%\) in en[^]*Failed: 1 error/,
    ),
  });
  expect(
    (await run('--threshold=70', '--report-format=junit', '--report-output=-')).stdout.match(
      /type="SIMILARITY"/g,
    ),
  ).toHaveLength(2);
  expect([(await run('--threshold=97')).code, (await run('--threshold=101')).code]).toEqual([0, 2]);
});

describeWith('php')('similar_text', () => {
  test('has the figures of PHP, and no bound hides a pair', () => {
    const texts = fc
      .sample(fc.string({ unit: fc.constantFrom(...'aab.cé1B'), minLength: 1, maxLength: 80, size: 'max' }), {
        seed: 1,
        numRuns: 60,
      })
      .flatMap((text) => [text, text.slice(3) + text.slice(0, 2)]);
    const script =
      '$t = json_decode($argv[1]); foreach ($t as $a) foreach ($t as $b) { similar_text($a, $b, $p); $all[] = $p; } echo json_encode($all);';
    const expected = JSON.parse(execFileSync('php', ['-r', script, JSON.stringify(texts)]));
    const similar = new SimilarTexts(texts);
    expect(
      expected.map((percent, index) =>
        similar.percent(Math.floor(index / texts.length), index % texts.length, percent),
      ),
    ).toEqual(expected);
  });
});
