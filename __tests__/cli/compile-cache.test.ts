import { chmodSync, mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { makeFolder } from '../support/folders.ts';
import { projectRoot, runCli, runNode } from '../support/process.ts';
import { describeInFullSuite, testOnPosix } from '../support/programs.ts';
import { projectFiles } from '../support/projects.ts';

const NAME = `unuhi-compile-cache-${process.getuid?.()}`;

/** The folder that Node was told to use, or an empty text. */
async function cacheFolderWith(variables, cwd = makeFolder()) {
  const program = `
    const { useCompileCache } = await import('${pathToFileURL(`${projectRoot}src/cli/compile-cache.ts`)}');
    useCompileCache();
    process.stdout.write((await import('node:module')).getCompileCacheDir() ?? '');`;
  const env = { NODE_OPTIONS: '', NODE_COMPILE_CACHE: undefined, ...variables };
  const { code, stdout, stderr } = await runNode(['--input-type=module', '--eval', program], { cwd, env });
  expect([code, stderr]).toEqual([0, '']);
  return stdout;
}

describeInFullSuite('the compile cache', () => {
  testOnPosix('is kept in a private folder, and changes no output', async () => {
    const [project, TMPDIR] = [makeFolder(projectFiles({ en: { a: 'A' }, de: {} })), makeFolder()];
    const validate = () => runCli(project, ['validate'], { env: { TMPDIR, NODE_COMPILE_CACHE: undefined } });
    const first = await validate();
    expect(first.stdout).toContain('missing');
    expect(statSync(join(TMPDIR, NAME)).mode & 0o777).toBe(0o700);
    expect(readdirSync(join(TMPDIR, NAME), { recursive: true }).length).toBeGreaterThan(3);
    expect(await validate()).toEqual(first);
  });

  testOnPosix('is used again once its folder exists', async () => {
    const TMPDIR = makeFolder();
    mkdirSync(join(TMPDIR, NAME), { mode: 0o700 });
    expect(await cacheFolderWith({ TMPDIR })).toContain(NAME);
  });

  testOnPosix('is not used in a folder that others can write to', async () => {
    const TMPDIR = makeFolder();
    mkdirSync(join(TMPDIR, NAME));
    chmodSync(join(TMPDIR, NAME), 0o777);
    expect(await cacheFolderWith({ TMPDIR })).toBe('');
  });

  testOnPosix('is not used through a link', async () => {
    const TMPDIR = makeFolder();
    symlinkSync(makeFolder(), join(TMPDIR, NAME));
    expect(await cacheFolderWith({ TMPDIR })).toBe('');
  });

  testOnPosix('leaves nothing in a project that holds the temporary folder', async () => {
    const project = makeFolder();
    mkdirSync(join(project, 'tmp'));
    expect(await cacheFolderWith({ TMPDIR: 'tmp' }, project)).toBe('');
    expect(readdirSync(join(project, 'tmp'))).toEqual([]);
  });

  testOnPosix('is done without when there is no temporary folder', async () => {
    expect(await cacheFolderWith({ TMPDIR: join(makeFolder(), 'absent') })).toBe('');
  });

  testOnPosix('is done without when Node may write nothing', async () => {
    const NODE_OPTIONS = '--permission --allow-fs-read=*';
    expect(await cacheFolderWith({ TMPDIR: makeFolder(), NODE_OPTIONS })).toBe('');
  });

  testOnPosix('leaves nothing in CI, or when it is switched off', async () => {
    const TMPDIR = makeFolder();
    expect(await cacheFolderWith({ TMPDIR, CI: 'true' })).toBe('');
    expect(await cacheFolderWith({ TMPDIR, NODE_DISABLE_COMPILE_CACHE: '1' })).toBe('');
    expect(readdirSync(TMPDIR)).toEqual([]);
  });
});
