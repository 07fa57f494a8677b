import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { logged, onGitHub, writes } from '../support/action.ts';
import { makeFolder } from '../support/folders.ts';
import { followUps, valuesAt, withFollowUps } from '../support/follow-up.ts';
import { git } from '../support/git.ts';
import { runCli } from '../support/process.ts';
import { projectFiles } from '../support/projects.ts';
import { failure } from '../support/services.ts';

const en = { a: 'A', old: 'Old', z: 'Z' };
const files = projectFiles({ en, de: { a: 'Ä', old: 'Alt', z: 'Zett' }, fr: { a: 'À', z: 'Zède' } });
const adding = (more) => ({ 'en.json': { a: 'A', ...more, old: 'Old', z: 'Z' } });
const addsKey = adding({ hi: 'Hi {{name}}' });
const BRANCH = 'unuhi/pr-1';

onGitHub('an added key comes back in every language, once', files, async (github) => {
  const { run, requests } = await withFollowUps(github);
  const pull = github.openPullRequest(addsKey);
  const inputs = {
    labels: 'i18n',
    reviewers: 'developer, acme/writers',
    draft: true,
    'pull-request-title': 'Words',
    'commit-message': 'Add words',
  };
  const first = await run({ inputs });
  const [followUp] = followUps(github);
  expect(followUp).toMatchObject({
    title: 'Words',
    draft: true,
    labels: ['i18n'],
    requested_reviewers: ['developer', 'writers'],
    head: { ref: BRANCH },
    base: { ref: pull.head.ref },
  });
  expect(github.git('diff', '--numstat', pull.head.sha, BRANCH)).toBe('1\t0\tde.json\n1\t0\tfr.json');
  expect(github.git('log', '-1', '--format=%B', BRANCH)).toMatch(
    new RegExp(`^Add words\n\nUnuhi-Follow-Up: v1 ${pull.head.sha} \\w{40}$`),
  );
  expect(followUp.body).toMatch(
    /^<!-- unuhi:follow-up v1 all -->\n<!-- unuhi:change \w{8} -->\n[^]*machine-made/,
  );
  expect(followUp.body).toContain('| `de` | `hi` | `Hi {{name}}` | `[de] Hi {{name}}` | `deepl` (machine) |');
  expect(github.comments[0].body).toContain(followUp.html_url);
  expect([first.code, first.outputs['pull-request-number'], first.outputs['pull-request-url']]).toEqual([
    1,
    '2',
    followUp.html_url,
  ]);

  github.push(pull.head.ref, { 'README.md': 'Hello' });
  expect([
    writes(await run({ inputs })),
    writes(await run({ pull: followUp, inputs: { comment: false } })),
    requests.length,
  ]).toEqual([[], [], 2]);
  github.mergePullRequest(followUp);
  expect((await run()).code).toBe(0);
});

onGitHub("a person's commits and wording are kept, and paid words are reused", files, async (github) => {
  const { run, sent } = await withFollowUps(github);
  const pull = github.openPullRequest(adding({ hi: 'Hi', bye: 'Bye' }));
  await run();
  const theirs = github.push(BRANCH, {
    'de.json': String(github.read(BRANCH, 'de.json')).replace('"[de] Hi"', '"Hallo"'),
    'NOTES.md': 'Mine',
  });
  await run();
  expect(github.resolve(BRANCH)).toBe(theirs);

  github.push(pull.head.ref, {
    ...adding({ hi: 'Hi there', farewell: 'Bye', more: 'More' }),
    'de.json': { a: 'Ä', old: 'Alt', z: 'Z!' },
  });
  await run();
  expect(valuesAt(github, BRANCH, 'de')).toEqual({
    a: 'Ä',
    hi: 'Hallo',
    farewell: '[de] Bye',
    more: '[de] More',
    old: 'Alt',
    z: 'Z!',
  });
  expect(valuesAt(github, BRANCH, 'fr')).toEqual({
    a: 'À',
    hi: '[fr] Hi there',
    farewell: '[fr] Bye',
    more: '[fr] More',
    z: 'Zède',
  });
  expect(sent().slice(4).sort()).toEqual(['Hi there', 'More', 'More']);
  expect([
    github.git('merge-base', theirs, BRANCH),
    github.git('diff', '--name-only', `${pull.head.sha}...${BRANCH}`),
  ]).toEqual([theirs, 'NOTES.md\nde.json\nfr.json']);
  expect([writes(await run()), followUps(github).length]).toEqual([[], 1]);
});

onGitHub(
  'deleted keys go, renamed ones move, and stale ones are offered anew',
  { ...files, 'fr.json': { a: 'À', old: 'Vieux', z: 'Zède' } },
  async (github) => {
    const { run, sent } = await withFollowUps(github);
    github.openPullRequest({
      'en.json': { a: 'A now', last: 'Z' },
      'fr.json': { a: 'À présent', old: 'Vieux', z: 'Zède' },
    });
    await run();
    expect([valuesAt(github, BRANCH, 'de'), valuesAt(github, BRANCH, 'fr'), sent()]).toEqual([
      { a: '[de] A now', last: 'Zett' },
      { a: 'À présent', last: 'Zède' },
      ['A now'],
    ]);
  },
);

const cats = (name, ...forms) =>
  Object.fromEntries(forms.map((form) => [`${name}_${form}`, `{{count}} ${form}`]));
onGitHub(
  "a renamed plural carries the language's own forms",
  projectFiles(
    { en: cats('cat', 'one', 'other'), pl: cats('cat', 'one', 'few', 'many', 'other') },
    { base: '' },
  ),
  async (github) => {
    const { run, sent } = await withFollowUps(github);
    github.openPullRequest({ 'en.json': cats('pet', 'one', 'other') });
    await run();
    expect([valuesAt(github, BRANCH, 'pl'), valuesAt(github, BRANCH, 'en'), sent()]).toEqual([
      cats('pet', 'one', 'few', 'many', 'other'),
      cats('pet', 'one', 'other'),
      [],
    ]);
  },
);

onGitHub(
  'without a service keys are inserted empty, in the encoding of the file',
  { ...files, 'de.json': Buffer.from('\ufeff{"a": "Ä"}', 'utf16le') },
  async (github) => {
    github.openPullRequest(addsKey);
    await (await withFollowUps(github)).run({ inputs: { service: '' } });
    expect(github.read(BRANCH, 'de.json').toString('utf16le')).toBe('\ufeff{"a": "Ä", "hi": ""}');
    expect(followUps(github)[0].body).toContain('blank text');
  },
);

onGitHub('it closes itself, and stays closed when a person closes it', files, async (github) => {
  const { run, requests } = await withFollowUps(github);
  const pull = github.openPullRequest(addsKey);
  const states = () => followUps(github).map(({ state }) => state);
  await run();
  github.push(pull.head.ref, { 'en.json': en });
  await run();
  expect([states(), github.resolve(BRANCH)]).toEqual([['closed'], undefined]);
  github.push(pull.head.ref, addsKey);
  await run();
  followUps(github)[1].state = 'closed';
  await run();
  expect([states(), requests.length]).toEqual([['closed', 'closed'], 4]);
  github.push(pull.head.ref, adding({ hi: 'Hi {{name}}', more: 'More' }));
  await run();
  expect(states()).toEqual(['closed', 'closed', 'open']);
});

onGitHub('after a force-push or a squash it starts over', files, async (github) => {
  const { run, requests } = await withFollowUps(github);
  const pull = github.openPullRequest({ ...addsKey, 'draft.txt': 'Dropped' });
  await run();
  github.push(pull.head.ref, addsKey, { from: 'main' });
  await run();
  expect([github.resolve(`${BRANCH}^`), requests.length]).toEqual([pull.head.sha, 2]);
  github.mergePullRequest(followUps(github)[0], { squash: true });
  github.push(pull.head.ref, adding({ hi: 'Hi {{name}}', more: 'More' }));
  await run();
  expect([github.resolve(`${BRANCH}^`), github.git('diff', '--shortstat', pull.head.sha, BRANCH)]).toEqual([
    pull.head.sha,
    ' 2 files changed, 2 insertions(+)',
  ]);
});

onGitHub(
  'what the service spoils is listed and not asked for again, and what it left is',
  files,
  async (github) => {
    let isSpent = true;
    const { run, sent } = await withFollowUps(github, ({ to, translations }) =>
      to === 'FR' && isSpent ? failure(456) : translations.map((text) => text.replace(/<x.*/, '')),
    );
    github.openPullRequest(adding({ hi: 'Hi {{name}}', bye: 'Bye' }));
    expect(logged(await run(), 'warning').map(({ message }) => message)).toContainEqual(
      expect.stringContaining('quota is spent'),
    );
    isSpent = false;
    await run();
    expect(followUps(github)[0].body).toContain('`hi` in `de`, `fr`: The reply dropped');
    const paid = sent().length;
    expect([writes(await run()), sent().length, valuesAt(github, BRANCH, 'fr').bye]).toEqual([
      [],
      paid,
      '[fr] Bye',
    ]);
  },
);

onGitHub(
  'a scheduled run fills all gaps, lists orphans and updates the lockfile',
  { ...files, 'de.json': { a: '', old: 'Alt', z: 'Zett', extra: 'X' }, 'unuhi.lock': 'version 1\n' },
  async (github) => {
    await (await withFollowUps(github)).run({ event: 'schedule' });
    const [{ head, base, body }] = followUps(github);
    expect([head.ref, base.ref]).toEqual(['unuhi/branch-main', 'main']);
    expect([valuesAt(github, head.sha, 'de'), valuesAt(github, head.sha, 'fr').old]).toEqual([
      { a: '[de] A', old: 'Alt', z: 'Zett', extra: 'X' },
      '[fr] Old',
    ]);
    expect(body).toContain('- `extra` in `de`');
    expect(String(github.read(head.sha, 'unuhi.lock')).match(/^\["app","\w+"/gm)).toEqual([
      '["app","a"',
      '["app","old"',
    ]);
  },
);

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
