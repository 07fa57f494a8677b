import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { parse } from 'yaml';
import { makeFolder } from './support/folders.ts';
import { commit, git, makeRepository } from './support/git.ts';
import { projectRoot, runCli } from './support/process.ts';

const read = (path) => readFileSync(projectRoot + path, 'utf8');
const inFolder = (folder) =>
  readdirSync(projectRoot + folder).map((name) => [`${folder}/${name}`, read(`${folder}/${name}`)]);
const workflows = [
  ...inFolder('.github/workflows'),
  ...inFolder('examples/workflows'),
  ...['README.md', 'docs/guide-complete.md', 'docs/guide-platform.md', 'docs/guide-machine.md'].map(
    (page) => [page, /```yaml\n([^`]*)/.exec(read(page))[1]],
  ),
];
const action = parse(read('action.yml'));
const reusable = parse(read('.github/workflows/unuhi.yml'));

const errorsIn = (parser, content) =>
  parser({ name: 'file.yml', content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);
const undeclared = (used = {}, declared) => Object.keys(used).filter((name) => !(name in declared));

test("GitHub's parser takes action.yml, and would refuse a mistake", () => {
  expect(errorsIn(parseAction, read('action.yml'))).toEqual([]);
  expect(errorsIn(parseWorkflow, workflows[0][1].replace('runs-on', 'run-on'))).not.toEqual([]);
});

test.each(workflows)('%s is valid, and uses only what exists', (_, text) => {
  expect(errorsIn(parseWorkflow, text)).toEqual([]);
  const { jobs, permissions } = parse(text);
  const { inputs, secrets } = reusable.on.workflow_call;
  for (const job of Object.values(jobs)) {
    const steps = job.steps?.filter(({ uses }) => uses === 'unuhi/action@v1' || uses === './') ?? [];
    expect(steps.flatMap((step) => undeclared(step.with, action.inputs))).toEqual([]);
    if (!job.uses) continue;
    expect([...undeclared(job.with, inputs), ...undeclared(job.secrets, secrets)]).toEqual([]);
    expect(permissions).toEqual({
      contents: job.with?.fix === 'false' ? 'read' : 'write',
      checks: 'write',
      'pull-requests': 'write',
    });
  }
  for (const [, name] of text.matchAll(/steps\.unuhi\.outputs\.([\w-]+)/g))
    expect(action.outputs).toHaveProperty([name]);
  for (const [, name] of text.matchAll(/\binputs\.([\w-]+)/g)) expect(inputs).toHaveProperty([name]);
});

describe('the reusable workflow', () => {
  const { review } = reusable.jobs;
  const [checkout, step] = review.steps;

  test("takes its caller's permissions, and lets every waiting run keep its place", () => {
    expect([reusable.permissions, review.permissions]).toEqual([undefined, undefined]);
    expect(review.concurrency).toMatchObject({ queue: 'max', 'cancel-in-progress': false });
  });

  test('runs the Action of its own commit, and nothing that is not pinned', () => {
    expect(review.steps.map(({ uses }) => uses)).toEqual([
      expect.stringMatching(/^actions\/checkout@[0-9a-f]{40}$/),
      `./${checkout.with.path}`,
    ]);
    expect(checkout.with.ref).toContain('job.workflow_sha');
  });

  test('hands on every input of the Action but sarif, whose file no later step could read', () => {
    expect([...Object.keys(step.with), 'sarif'].sort()).toEqual(Object.keys(action.inputs).sort());
    for (const [name, input] of Object.entries(reusable.on.workflow_call.inputs)) {
      expect(step.with[name].split(' ')).toContain(`inputs.${name}`);
      if (name !== 'fix') expect([name, String(input.default)]).toEqual([name, action.inputs[name].default]);
    }
  });
});

test('the manual lists every input and output', () => {
  const [, inputs, outputs] = read('docs/action.md').split(/^## /m);
  const namesIn = (table) =>
    [...table.matchAll(/^\|([^|]*)/gm)].flatMap(([, cell]) => cell.match(/(?<=`)[\w-]+(?=`)/g) ?? []).sort();
  expect([namesIn(inputs), namesIn(outputs)]).toEqual([
    Object.keys(action.inputs).sort(),
    Object.keys(action.outputs).sort(),
  ]);
});

test("the manual gives each input's default", () => {
  const rows = read('docs/action.md').split(/^## /m)[1].split('\n');
  for (const [name, { default: usual }] of Object.entries(action.inputs)) {
    if (!usual || usual.startsWith('${{')) continue;
    const cells = rows.map((row) => row.split('|')).find(([, names]) => names?.includes(`\`${name}\``));
    expect([name, cells[2].trim()]).toEqual([name, `\`${usual}\``]);
  }
});

test("the GitLab job's command writes the report that it names", async () => {
  const { script, artifacts } = parse(read('examples/gitlab-ci.yml')).translations;
  const folder = makeRepository({
    'phpunuhi.xml': read('examples/shop/phpunuhi.xml'),
    ...Object.fromEntries(inFolder('examples/shop/locales').map(([path, text]) => [path.slice(14), text])),
  });
  const args = script
    .at(-1)
    .replace(/"\$\w+"/, 'main')
    .split(' ')
    .slice(2);
  expect([(await runCli(folder, args)).code, readdirSync(folder)]).toEqual([
    0,
    expect.arrayContaining([artifacts.reports.junit]),
  ]);
});

test('a release tags its version and moves v1, once', () => {
  const [origin, folder] = [makeFolder(), makeRepository({ 'package.json': { version: '1.0.0' } })];
  git(origin, 'init', '--bare');
  git(folder, 'remote', 'add', 'origin', origin);
  const release = () => spawnSync('bash', [`${projectRoot}scripts/tag-release.sh`], { cwd: folder }).status;
  release();
  const second = commit(folder, { 'package.json': { version: '1.1.0' } });
  release();
  commit(folder, { 'README.md': 'Later' });
  expect([release(), git(origin, 'tag', '--points-at', second)]).toEqual([1, 'v1\nv1.1.0']);
});
