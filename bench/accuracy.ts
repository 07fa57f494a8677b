// Measures the rules on folders of projects.
//   node bench/accuracy.ts sample FOLDER... [--size 200] [--seed 1]   prints findings to label, as JSON lines
//   node bench/accuracy.ts score FOLDER... --labels FILE              the shares of the same sample that are real
//   node bench/accuracy.ts recall FOLDER... [--size 2000] [--seed 1]  the share of broken placeholders that is found
// The labels are JSON: {"<id>": true} for a real fault, and false or a reason for a false alarm.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { groupBy } from '../src/model/collections.ts';
import { evenly, projectsIn, share } from './corpus.ts';
import { sampleOfFindings } from './accuracy/precision.ts';
import { brokenPlaceholders } from './accuracy/recall.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { size: { type: 'string' }, seed: { type: 'string', default: '1' }, labels: { type: 'string' } },
});
const [task, ...folders] = positionals;
const size = Number(values.size ?? (task === 'recall' ? 2000 : 200));
const seed = Number(values.seed);

async function ofEachProject(measure) {
  const lists = [];
  for (const folder of folders) for await (const one of projectsIn(folder)) lists.push(await measure(one));
  return lists;
}

async function sampled() {
  const lists = await ofEachProject((project) => sampleOfFindings(project, size, seed));
  return ['error', 'warning'].flatMap((wanted) =>
    evenly(
      lists.map((rows) => rows.filter(({ severity }) => severity === wanted)),
      size,
    ),
  );
}

async function printSample() {
  for (const row of await sampled()) console.log(JSON.stringify(row));
}

async function printScore() {
  const labels = JSON.parse(readFileSync(values.labels, 'utf8'));
  const rows = await sampled();
  for (const [severity, own] of groupBy(rows, (row) => row.severity)) {
    const real = own.filter(({ id }) => labels[id] === true);
    console.log(`Real faults among the ${severity}s: ${share(real.length, own.length)}`);
  }
  console.log(`Not labelled, and counted as false: ${rows.filter(({ id }) => !(id in labels)).length}`);
}

async function printRecall() {
  const rows = evenly(await ofEachProject((project) => brokenPlaceholders(project, size, seed)), size);
  const found = (some) => share(some.filter(({ isFound }) => isFound).length, some.length);
  for (const { isFound, ...row } of rows) if (!isFound) console.log(`Missed: ${JSON.stringify(row)}`);
  for (const by of ['project', 'kind'])
    for (const [name, own] of groupBy(rows, (row) => row[by])) console.log(`${name}: ${found(own)}`);
  console.log(`Broken placeholders found: ${found(rows)}`);
}

const run = new Map([
  ['sample', printSample],
  ['score', values.labels && printScore],
  ['recall', printRecall],
]).get(task);
if (run && folders.length > 0 && size > 0 && Number.isInteger(seed)) {
  await run();
} else {
  console.error(
    'Usage: accuracy.ts sample|score|recall FOLDER... [--size N] [--seed N]. score needs --labels FILE.',
  );
  process.exitCode = 2;
}
