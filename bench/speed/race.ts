// Times whole processes in turn, so that a change in the machine's load falls on all of them.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const scratch = mkdtempSync(join(tmpdir(), 'unuhi-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const meterFile = join(scratch, 'meter.cjs');
const peakFile = join(scratch, 'peak');
writeFileSync(
  meterFile,
  `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(peakFile)}, String(process.resourceUsage().maxRSS)));`,
);

/** An empty folder that is removed at the end. */
export function scratchFolder() {
  return mkdtempSync(join(scratch, 'project-'));
}

function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

function copyOf(folder) {
  const copy = scratchFolder();
  cpSync(folder, copy, { recursive: true });
  return copy;
}

function measure({ name, args, cwd = scratch, variables = {}, writes = false }) {
  const folder = writes ? copyOf(cwd) : cwd;
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--require', meterFile, ...args], {
    cwd: folder,
    env: { ...process.env, CI: '', ...variables },
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  // A checker that finds faults ends with 1. So does a crash, but that leaves a stack trace.
  const hasFinished = status === 0 || (status === 1 && !/^ {4}at /m.test(stderr));
  if (!hasFinished) throw new Error(`${name} could not run: ${stderr}`);
  if (writes) rmSync(folder, { recursive: true });
  return { seconds, mebibytes: Number(readFileSync(peakFile, 'utf8')) / 1024 };
}

/** Prints each contender's median time and peak memory, and the median of its ratios to the first within a round. */
export function race(title, contenders, runs) {
  const rounds = Array.from({ length: runs }, () => contenders.map(measure));
  console.log(`\n${title}`);
  for (const [index, { name }] of contenders.entries()) {
    const cells = [
      `${median(rounds.map((round) => round[index].seconds)).toFixed(3)} s`,
      `${median(rounds.map((round) => round[index].mebibytes)).toFixed(0)} MiB`,
      `${median(rounds.map((round) => round[index].seconds / round[0].seconds)).toFixed(2)}×`,
    ];
    console.log(`  ${name.padEnd(22)}${cells.map((cell) => cell.padStart(11)).join('')}`);
  }
}
