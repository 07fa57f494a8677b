// Times whole processes in turn, and prints medians and median ratios.
// Usage: npm run bench -- [json] [formats] [growth] [start] [--runs=N] [--project=FOLDER]
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { FORMATS, writeProject } from './inputs.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' }, project: { type: 'string' } },
});
const scratch = mkdtempSync(join(tmpdir(), 'unuhi-bench-'));
const [meter, peak] = [join(scratch, 'meter.cjs'), join(scratch, 'peak')];
writeFileSync(
  meter,
  `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(peak)}, String(process.resourceUsage().maxRSS)));`,
);

const unuhi = (...args) => [resolve('dist/cli.js'), ...args];
const FLOOR = [
  '-e',
  "for (const name of fs.readdirSync('locales')) JSON.parse(fs.readFileSync(`locales/${name}`, 'utf8'))",
];
const RIVAL = [
  resolve('node_modules/@lingual/i18n-check/dist/bin/index.js'),
  '--locales=locales',
  '--source=en',
];

const project = (format, entries, shape = {}) =>
  writeProject(mkdtempSync(join(scratch, format)), format, entries, shape);
/** One file lacks this many keys, which shows quadratic work sooner than many files would. */
const lacking = (format, keys) => project(format, keys * 4, { missingShare: 0.5, localeCount: 2 });
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function measure({ name, args, cwd = scratch, writes = false }) {
  const folder = writes ? mkdtempSync(join(scratch, 'copy')) : cwd;
  if (writes) cpSync(cwd, folder, { recursive: true });
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--require', meter, ...args], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 && (status !== 1 || stderr.length > 0))
    throw new Error(`${name} could not run: ${stderr}`);
  return { seconds, mebibytes: Number(readFileSync(peak, 'utf8')) / 1024 };
}

/** Each ratio is to the first contender, within one round. */
function race(title, contenders) {
  const rounds = Array.from({ length: Number(values.runs) }, () => contenders.map(measure));
  console.log(`\n${title}`);
  for (const [index, { name }] of contenders.entries()) {
    const of = (figure) => median(rounds.map((round) => figure(round[index], round[0])));
    const cells = [
      `${of((own) => own.seconds).toFixed(3)} s`,
      `${of((own) => own.mebibytes).toFixed(0)} MiB`,
      `${of((own, first) => own.seconds / first.seconds).toFixed(2)}×`,
    ];
    console.log(`  ${name.padEnd(22)}${cells.map((cell) => cell.padStart(11)).join('')}`);
  }
}

function tenfold(title, make) {
  race(
    `Ten times the ${title}`,
    [1, 10].map((times) => ({ name: `${times}×`, ...make(times) })),
  );
}

const parts = {
  json() {
    for (const entries of [100_000, 1_000_000]) {
      const cwd = project('json', entries);
      race(`${entries.toLocaleString('en')} JSON entries`, [
        { name: 'floor', cwd, args: FLOOR },
        { name: 'unuhi', cwd, args: unuhi('validate') },
        { name: 'i18n-check', cwd, args: RIVAL },
      ]);
    }
  },
  formats() {
    race(
      '1,000,000 entries by format',
      FORMATS.map((name) => ({ name, cwd: project(name, 1_000_000), args: unuhi('validate') })),
    );
  },
  growth() {
    tenfold('entries, to 1,000,000', (times) => ({
      cwd: project('json', 100_000 * times),
      args: unuhi('validate'),
    }));
    for (const format of ['junit', 'json', 'markdown', 'sarif']) {
      tenfold(`findings, to 100,000, with --all and ${format}`, (times) => ({
        cwd: lacking('json', 10_000 * times),
        args: unuhi('validate', '--all', `--report-format=${format}`),
      }));
    }
    // An MO file holds no empty text.
    for (const format of FORMATS.filter((name) => name !== 'mo')) {
      tenfold(`insertions, to 100,000, in ${format}`, (times) => ({
        cwd: lacking(format, 10_000 * times),
        args: unuhi('fix:structure'),
        writes: true,
      }));
    }
    tenfold('insertions, to 100,000, as a diff', (times) => ({
      cwd: lacking('json', 10_000 * times),
      args: unuhi('fix:structure', '--dry-run'),
    }));
  },
  start() {
    writeFileSync(join(scratch, 'empty.js'), '');
    race('Start', [
      { name: 'an empty file', args: ['empty.js'] },
      { name: 'unuhi --version', args: unuhi('--version') },
    ]);
  },
};

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, medians of ${values.runs}`);
try {
  if (values.project) race(values.project, [{ name: 'unuhi', cwd: values.project, args: unuhi('validate') }]);
  for (const name of positionals.length > 0 || values.project ? positionals : Object.keys(parts))
    parts[name]();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
