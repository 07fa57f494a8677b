import { logged, onGitHub, writes } from '../support/action.ts';
import { followUps, valuesAt, withFollowUps } from '../support/follow-up.ts';
import { projectFiles } from '../support/projects.ts';
import { failure } from '../support/services.ts';
import { adding, addsKey, BRANCH, en, files } from './follow-up-project.ts';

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
