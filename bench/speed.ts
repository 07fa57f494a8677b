// Times Unuhi beside a floor that only parses the files, and beside another checker.
//   npm run bench -- [PART...] [--history FOLDER] [--project FOLDER]... [--runs 3] [--cli dist/cli.js]
// The parts are projects, million, gaps and start, which run when none is named, and formats and growth.
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { FORMATS, writeProject } from './speed/inputs.ts';
import { contendersOn } from './speed/contenders.ts';
import { LIFELIKE_FORMATS, writeLifelikeRepository } from './speed/lifelike.ts';
import { race, scratchFolder } from './speed/race.ts';

const { values: flags, positionals: namedParts } = parseArgs({
  allowPositionals: true,
  options: {
    history: { type: 'string' },
    project: { type: 'string', multiple: true, default: [] },
    runs: { type: 'string', default: '3' },
    cli: { type: 'string', default: 'dist/cli.js' },
  },
});
const runs = Number(flags.runs);
const cli = resolve(flags.cli);

function generated(format, entries, shape) {
  return writeProject(scratchFolder(), format, entries, shape);
}

/** One file lacks this many keys, which shows quadratic work sooner than many files would. */
function lacking(format, keys) {
  return generated(format, keys * 4, { missingShare: 0.5, localeCount: 2 });
}

async function raceOn(title, folder, { needsFloor = false } = {}) {
  const { contenders, fileCount, hasFloor } = await contendersOn(folder, cli);
  if (needsFloor && !hasFloor) console.log(`\n${title} is left out: the floor reads only JSON and YAML.`);
  else race(`${title}, ${fileCount} files`, contenders, runs);
}

function raceTenfold(title, contenderFor) {
  const contenders = [1, 10].map((times) => ({ name: `${times}×`, ...contenderFor(times) }));
  race(`Ten times the ${title}`, contenders, runs);
}

function repositoriesIn(folder) {
  const paths = readdirSync(folder).map((name) => join(folder, name));
  const repositories = paths.filter((path) => existsSync(join(path, '.git'))).sort();
  if (repositories.length === 0) throw new Error(`${folder} holds no git repositories.`);
  return repositories;
}

async function projects() {
  for (const folder of flags.history ? repositoriesIn(flags.history) : [])
    await raceOn(basename(folder), resolve(folder), { needsFloor: true });
  for (const folder of flags.project) await raceOn(basename(resolve(folder)), resolve(folder));
  if (flags.history || flags.project.length > 0) return;
  for (const format of LIFELIKE_FORMATS)
    await raceOn(`A generated project in ${format}`, writeLifelikeRepository(scratchFolder(), format));
}

async function million() {
  await raceOn('1,000,000 JSON entries', generated('json', 1_000_000));
}

function gaps() {
  raceTenfold('gaps, to about 1,000,000', (times) => ({
    cwd: generated('json', 200_000 * times, { missingShare: 0.5 }),
    args: [cli, 'validate'],
  }));
}

function start() {
  const emptyFile = join(scratchFolder(), 'empty.js');
  writeFileSync(emptyFile, '');
  const contenders = [
    { name: 'an empty program', args: [emptyFile] },
    { name: 'unuhi --version', args: [cli, '--version'] },
    { name: 'validate, 40 entries', args: [cli, 'validate'], cwd: generated('json', 40, { localeCount: 2 }) },
  ];
  race('Start', contenders, runs);
}

/** A string catalog of a million entries would pass the limit for the size of a file. */
function formats() {
  const contenders = FORMATS.map((name) => ({
    name,
    cwd: generated(name, 400_000),
    args: [cli, 'validate'],
  }));
  race('400,000 entries by format', contenders, runs);
}

function growth() {
  raceTenfold('entries, to 1,000,000', (times) => ({
    cwd: generated('json', 100_000 * times),
    args: [cli, 'validate'],
  }));
  for (const format of ['junit', 'json', 'markdown', 'sarif']) {
    raceTenfold(`findings, to 100,000, with --all and ${format}`, (times) => ({
      cwd: lacking('json', 10_000 * times),
      args: [cli, 'validate', '--all', `--report-format=${format}`],
    }));
  }
  // An MO file holds no empty text.
  for (const format of FORMATS.filter((name) => name !== 'mo')) {
    raceTenfold(`insertions, to 100,000, in ${format}`, (times) => ({
      cwd: lacking(format, 10_000 * times),
      args: [cli, 'fix:structure'],
      writes: true,
    }));
  }
  raceTenfold('insertions, to 100,000, as a diff', (times) => ({
    cwd: lacking('json', 10_000 * times),
    args: [cli, 'fix:structure', '--dry-run'],
  }));
}

const PARTS = { projects, million, gaps, start, formats, growth };
const USUAL_PARTS = ['projects', 'million', 'gaps', 'start'];

const unknown = namedParts.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". Name ${Object.keys(PARTS).join(', ')}.`);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, medians of ${runs}`);
for (const name of namedParts.length > 0 ? namedParts : USUAL_PARTS) await PARTS[name]();
