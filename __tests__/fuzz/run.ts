// Feeds every parser seeded mutations of its samples, in a worker with a memory cap and a time cap for each text.
// Usage: npm run fuzz -- [--runs=N] [--stretches=N] [--seed=N] [--only=NAME] [--seconds=N]
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';

const defaults = { runs: '5000', stretches: '100', seed: String(Date.now() % 1e6), only: '', seconds: '30' };
const { values } = parseArgs({
  options: Object.fromEntries(
    Object.entries(defaults).map(([name, value]) => [name, { type: 'string', default: value }]),
  ),
});
const [runs, stretches, seed, seconds] = [values.runs, values.stretches, values.seed, values.seconds].map(
  Number,
);
const tallies = {};
let tried = 0;

/** A stretched text is shown with its piece once. */
const shown = (text) =>
  JSON.stringify(
    text.length < 5000 ? text : text.replace(/([^]{1,16}?)\1{2000}(?:\1{100})*\1*/, '⟪$1⟫').slice(0, 5000),
  );

/** Resolves to whether all texts are tried. After a failure, a new worker goes on with the next. */
function work() {
  return new Promise((resolve) => {
    const worker = new Worker(new URL('worker.ts', import.meta.url), {
      workerData: { seed, runs, stretches, only: values.only, skipped: tried },
      resourceLimits: { maxOldGenerationSizeMb: 1024, stackSizeMb: 1 },
    });
    let current, timer;
    const fail = (reason) => {
      if (!current) throw new Error(reason);
      console.log(`FAILED ${current.name}: ${reason}\n  ${shown(current.text)}`);
      process.exitCode = 1;
      clearTimeout(timer);
      worker.removeAllListeners().on('error', () => {});
      void worker.terminate().then(() => resolve(false));
    };
    worker.on('error', (error) => fail(error.message));
    worker.on('exit', () => resolve(true));
    worker.on('message', (message) => {
      clearTimeout(timer);
      if ('text' in message) {
        [current, timer] = [message, setTimeout(() => fail(`No answer in ${seconds} s.`), seconds * 1000)];
        tried++;
      } else if (message.crash) fail(message.crash);
      else
        (tallies[message.name] ??= { accepted: 0, refused: 0 })[
          message.isAccepted ? 'accepted' : 'refused'
        ]++;
    });
  });
}

console.log(`Seed ${seed}`);
while (!(await work()));
for (const [name, { accepted, refused }] of Object.entries(tallies))
  console.log(`${name}: ${accepted} accepted, ${refused} refused`);
