// Times the Action on an ordinary pull request, against the stand-in for GitHub and with the waits that users get.
//   node bench/action.ts [RUNS]   It runs dist/, or the bundle that UNUHI_TEST_BUNDLE names.
import { writes } from '../__tests__/support/action.ts';
import { removeFolders } from '../__tests__/support/folders.ts';
import { openExamplePull } from '../scripts/example-pull.ts';

const TARGET_SECONDS = 2;
const CASES = [
  { name: 'default inputs', inputs: {}, hasTarget: true },
  { name: 'review-comments: true', inputs: { 'review-comments': true } },
  { name: 'fix: pull-request', inputs: { fix: 'pull-request' } },
];

/** Each run gets a new pull request, since a second run on the same one has nothing to write. */
async function timeOneRun(inputs) {
  const { github } = await openExamplePull();
  try {
    const run = await github.runAction({ inputs, realDelays: true });
    if (run.code > 1 || writes(run).length === 0) throw new Error(`The Action did not post:\n${run.stdout}`);
    return run;
  } finally {
    await github.close();
    removeFolders();
  }
}

const amount = Number(process.argv[2] ?? 5);
if (!Number.isInteger(amount) || amount < 1) throw new Error('Give the number of runs, such as 5.');
for (const { name, inputs, hasTarget } of CASES) {
  const runs = [];
  while (runs.length < amount) runs.push(await timeOneRun(inputs));
  const median = runs.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(amount / 2)];
  const target = hasTarget ? ` The target is ${TARGET_SECONDS} s.` : '';
  console.log(
    `${name}: ${median.seconds.toFixed(2)} s for ${median.requests.length} requests, ${writes(median).length} of them writes.${target}`,
  );
  if (hasTarget && median.seconds > TARGET_SECONDS) process.exitCode = 1;
}
