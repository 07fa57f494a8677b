import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { baseSnapshot, commitSnapshot } from '../../src/storage/git/commit.ts';
import { Repository } from '../../src/storage/git/repository.ts';
import { workingTree } from '../../src/storage/working-tree.ts';
import { makeFolder } from '../support/folders.ts';
import { commit, git, makeRepository } from '../support/git.ts';

const env = { PATH: process.env.PATH };
const texts = async (snapshot, paths) =>
  Object.fromEntries(
    Array.from(await snapshot.read(paths), ([path, bytes]) => [path, Buffer.from(bytes).toString()]),
  );

describe.each([
  ['the working tree', async (folder, root) => workingTree(folder, root)],
  ['a commit', async (folder) => commitSnapshot(await Repository.open(folder, env), 'HEAD')],
  ['the base of a review', async (folder) => baseSnapshot(await Repository.open(folder, env), 'HEAD')],
])('%s', (_, open) => {
  let snapshot;
  beforeAll(async () => {
    const root = makeRepository({ 'app/é e.json': 'one', 'top.json': 'two', 'app/dir/x': '' });
    symlinkSync('../top.json', join(root, 'app/link'));
    symlinkSync('nowhere', join(root, 'app/dangling'));
    symlinkSync(makeFolder({ secret: 'secret' }), join(root, 'app/out'));
    commit(root, {});
    snapshot = await open(join(root, 'app'), root);
  });

  test('reads files from the working folder, follows links and leaves out absent files', async () => {
    const paths = ['absent', 'dangling', 'é e.json', 'é e.json/below', '../top.json', 'link'];
    expect(await texts(snapshot, paths)).toEqual({ 'é e.json': 'one', '../top.json': 'two', link: 'two' });
  });

  test.each([
    ['a path that climbs out', '../../other'],
    ['a path through a link that leads out', 'out/secret'],
    ['an absolute path', '/absolute'],
  ])('refuses %s', async (_, path) => {
    await expect(snapshot.read([path])).rejects.toThrow(`${path} leads out of the repository`);
  });

  test('refuses a folder', async () => {
    await expect(snapshot.read(['dir'])).rejects.toThrow('dir is not a file');
  });
});

test('the base of a review reads only the files that differ from their likely bytes', async () => {
  const root = makeRepository({ same: 'one', changed: 'two' });
  symlinkSync('same', join(root, 'link'));
  commit(root, {});
  const snapshot = await baseSnapshot(await Repository.open(root, env), 'HEAD');
  // Git stores a link as the name that it leads to.
  const guesses = { same: 'one', changed: 'owt', link: 'same', added: 'three' };
  const likely = new Map(Object.entries(guesses).map(([path, text]) => [path, Buffer.from(text)]));

  const files = await snapshot.read([...likely.keys()], likely);

  expect(files.get('same')).toBe(likely.get('same'));
  const found = Object.fromEntries(Array.from(files, ([path, bytes]) => [path, String(bytes)]));
  expect(found).toEqual({ same: 'one', changed: 'two', link: 'one' });
});

describe('absent commits', () => {
  test.each([
    ['a shallow clone', ['--depth=1']],
    ['a partial clone', ['--filter=blob:none']],
  ])('are read without changing %s', async (_, options) => {
    const origin = makeRepository({ a: 'old' });
    const first = git(origin, 'rev-parse', 'HEAD');
    commit(origin, { a: 'new' });
    git(origin, 'config', 'uploadpack.allowFilter', 'true');
    const clone = makeFolder();
    git(clone, 'clone', '--quiet', ...options, `file://${origin}`, '.');
    const state = () => [
      git(clone, 'rev-list', '--all'),
      git(clone, 'count-objects', '-v'),
      readFileSync(join(clone, 'a')),
    ];
    const before = state();

    const repository = await Repository.open(clone, env);
    const remote = { url: `file://${origin}`, token: 'token' };
    const read = await repository.withCommits([first], remote, (source) =>
      texts(commitSnapshot(source, first), ['a']),
    );

    expect(read).toEqual({ a: 'old' });
    expect(state()).toEqual(before);
  });
});
