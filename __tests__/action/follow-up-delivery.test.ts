import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { logged, onGitHub, writes } from '../support/action.ts';
import { makeFolder } from '../support/folders.ts';
import { valuesAt, withFollowUps } from '../support/follow-up.ts';
import { git } from '../support/git.ts';
import { runCli } from '../support/process.ts';
import { projectFiles } from '../support/projects.ts';
import { addsKey, en, files } from './follow-up-project.ts';

onGitHub('fix: commit adds to the branch and reviews the new head', files, async (github) => {
  const { run } = await withFollowUps(github);
  const pull = github.openPullRequest(addsKey);
  const inputs = { fix: 'commit', annotations: true };
  const before = pull.head.sha;
  expect((await run({ inputs })).code).toBe(0);
  expect([github.resolve(`${pull.head.ref}^`), valuesAt(github, pull.head.ref, 'de').hi]).toEqual([
    before,
    '[de] Hi {{name}}',
  ]);
  expect(github.checkRuns).toMatchObject([{ head_sha: pull.head.sha, conclusion: 'success' }]);
  expect(writes(await run({ inputs }))).toEqual([]);
});

onGitHub('fix: commit loses nothing when the branch moves meanwhile', files, async (github) => {
  const pull = github.openPullRequest(addsKey);
  let theirs;
  const { run } = await withFollowUps(
    github,
    () => void (theirs ??= github.push(pull.head.ref, { 'README.md': 'Hello' })),
  );
  await run({ inputs: { fix: 'commit' } });
  expect([pull.head.sha, github.comments]).toEqual([theirs, []]);
  expect(github.artifacts[0].files['unuhi-fix.patch']).toContain('[de] Hi');
});

for (const [name, fork, options, obstacle] of [
  ['a fork', true, {}, 'in a fork'],
  [
    'a token that only reads',
    false,
    { permissions: { contents: 'read', 'pull-requests': 'write' } },
    'contents: write',
  ],
  ['a repository that bans it', false, {}, 'Allow GitHub Actions to create and approve pull requests'],
]) {
  onGitHub(
    `${name} gets a patch`,
    { ...files, 'de.json': '{\r\n  "a": "Ä",\r\n  "old": "Alt",\r\n  "z": "Zett"\r\n}' },
    async (github) => {
      const { run, requests } = await withFollowUps(github);
      github.settings.actionsMayOpenPulls = false;
      github.openPullRequest(addsKey, { fork });
      const result = await run(options);
      expect(logged(result, 'notice')[0].message).toMatch(
        new RegExp(`${obstacle}.*git apply unuhi-fix.patch`),
      );
      git(result.workspace, 'apply', join(makeFolder(github.artifacts[0].files), 'unuhi-fix.patch'));
      expect(readFileSync(join(result.workspace, 'de.json'), 'utf8')).toContain(
        `"hi": "${fork ? '' : '[de] Hi {{name}}'}",\r\n`,
      );
      expect([requests.length, (await runCli(result.workspace, ['list:translation-keys'])).code]).toEqual([
        fork ? 0 : 2,
        0,
      ]);
    },
  );
}

onGitHub(
  'no file of the repository sets a key',
  {
    ...projectFiles({ en, de: en }, { inRoot: '<php><env name="DEEPL_KEY" value="x"/></php>' }),
    '.env': 'DEEPL_KEY=x\nINPUT_DEEPL-KEY=x\n',
  },
  async (github) => {
    const { run, requests } = await withFollowUps(github);
    github.openPullRequest(addsKey);
    const result = await run({ inputs: { 'deepl-key': '' } });
    expect([requests, logged(result, 'warning')[0].message]).toEqual([
      [],
      expect.stringContaining('deepl-key is empty'),
    ]);
  },
);
