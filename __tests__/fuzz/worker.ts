import { parentPort, workerData } from 'node:worker_threads';
import { damaged, randomFrom, stretched } from './mutations.ts';
import { subjects } from './subjects.ts';

const { seed, runs, stretches, only, skipped } = workerData;
let index = 0;
for (const { name, samples, take } of subjects.filter((subject) => subject.name.includes(only))) {
  for (let run = 0; run < runs + stretches; run++) {
    if (index++ < skipped) continue;
    const random = randomFrom(seed * 1_000_003 + index);
    const sample = samples[random(samples.length)];
    const text = (run < runs ? damaged : stretched)(sample, random);
    parentPort.postMessage({ name, text });
    try {
      parentPort.postMessage({ name, isAccepted: await take(text, sample) });
    } catch (error) {
      parentPort.postMessage({
        name,
        crash: error.stack
          .split('\n', 4)
          .map((line) => line.slice(0, 200))
          .join('\n'),
      });
    }
  }
}
