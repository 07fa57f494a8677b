import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { readFolder } from './support/folders.ts';
import { makeRepository } from './support/git.ts';
import { projectRoot, runCli } from './support/process.ts';
import { testInFullSuite } from './support/programs.ts';
import { startServices } from './support/services.ts';

const read = (path) => readFileSync(projectRoot + path, 'utf8');
const pages = readdirSync(`${projectRoot}docs`)
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const proseOf = (path) => read(path).replaceAll(/^```[^]*?^```/gm, '');

function linksIn(path) {
  const withoutCode = proseOf(path).replaceAll(/`[^`\n]*`/g, 'code');
  return Array.from(withoutCode.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g), ([, file, anchor]) => ({
    file: file === '' ? path : posix.join(posix.dirname(path), file),
    anchor,
  }));
}

/** As GitHub derives them from the headings. */
function anchorsIn(path) {
  return Array.from(proseOf(path).matchAll(/^#+ (.*)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

/** Each `console` block, as its commands with the output that it shows for them. */
function transcriptsIn(path) {
  return Array.from(read(path).matchAll(/^```console\n([^]*?)^```/gm), ([, block]) =>
    Array.from(
      block.matchAll(/^\$ (?:unuhi|node dist\/cli\.js) (.*)\n((?:(?!\$ ).*\n)*)/gm),
      ([, command, output]) => ({ command, output }),
    ),
  );
}

async function expectOutput(folder, { command, output }) {
  const args = command.split(' ');
  if (args[0] === 'translate')
    args.push(...(await startServices()).flags.filter((flag) => flag.includes('-url=')));
  const { stdout, stderr } = await runCli(folder, args);
  expect(stderr + stdout).toBe(output);
}

test.each(['README.md', 'CONTRIBUTING.md', ...pages])('every link of %s leads somewhere', (path) => {
  const leadsSomewhere = ({ file, anchor }) =>
    existsSync(projectRoot + file) && (anchor === '' || anchorsIn(file).includes(anchor));
  expect(linksIn(path).filter((link) => !leadsSomewhere(link))).toEqual([]);
});

test.each(['README.md', 'docs/README.md'])('%s links to every page of the manual', (index) => {
  const linked = [index, ...linksIn(index).map(({ file }) => file)];
  expect(pages.filter((page) => !linked.includes(page))).toEqual([]);
});

test("the README's first command prints the findings that it shows", async () => {
  const [[first]] = transcriptsIn('README.md');
  expect(first.output).toMatch(/^error /);
  await expectOutput(projectRoot, first);
});

for (const page of pages) {
  for (const steps of transcriptsIn(page)) {
    testInFullSuite(`${page} shows what "${steps.at(-1).command}" prints`, async () => {
      const folder = makeRepository(readFolder(`${projectRoot}examples/faults`));
      for (const step of steps) await expectOutput(folder, step);
    });
  }
}
