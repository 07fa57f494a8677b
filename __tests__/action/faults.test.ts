import { followUps, withFollowUps } from '../support/follow-up.ts';
import { startGitHub } from '../support/github/index.ts';
import { projectFiles } from '../support/projects.ts';

const FAULTS = ['403', '422', '502-after', 'drop-after', 'secondary-rate-limit'];
const files = projectFiles({ en: { a: 'A' }, de: { a: 'Ä' }, fr: {} });
const addsKey = { 'en.json': { a: 'A', b: 'B' } };
const everything = { annotations: true, 'review-comments': true, labels: 'i18n', reviewers: 'developer' };

/** Each prepares a repository, and returns the options of the run that gets the faults. */
const scenarios = {
  'a new pull request': (github) => github.openPullRequest(addsKey) && { inputs: everything },
  async "a push after a person's commit"(github, run) {
    const pull = github.openPullRequest(addsKey);
    await run();
    github.push('unuhi/pr-1', { 'NOTES.md': 'Mine' });
    github.push(pull.head.ref, { 'en.json': { a: 'A', b: 'B', c: 'C' } });
    return {};
  },
  async 'a push that fixes all'(github, run) {
    const pull = github.openPullRequest(addsKey);
    const options = { inputs: { 'review-comments': true, comment: false } };
    await run(options);
    github.push(pull.head.ref, { 'en.json': { a: 'A' } });
    return options;
  },
  'fix: commit': (github) => github.openPullRequest(addsKey) && { inputs: { fix: 'commit' } },
  issue_comment: (github) => ({
    event: 'issue_comment',
    payload: { comment: github.addComment(github.openPullRequest(addsKey), '/unuhi translate') },
    inputs: { comment: false },
  }),
  workflow_run: (github) =>
    github.openPullRequest(addsKey, { fork: true }) && {
      event: 'workflow_run',
      inputs: { annotations: true, 'review-comments': true },
    },
  schedule: () => ({ event: 'schedule' }),
  push: (github) => github.push('main', addsKey) && { event: 'push', inputs: { fix: 'commit' } },
};

const isWrite = ({ service, method, body }) =>
  service === 'rest' && method !== 'GET' && !body?.query?.startsWith('query');

/** Without what differs between two stand-ins anyway: ports, ids and commit hashes. */
function stateOf(github) {
  const branches = github.git('for-each-ref', '--format=%(refname) %(tree)', 'refs/heads').split('\n');
  const state = {
    branches: branches.map((line) => [line, github.git('rev-list', '--count', line.split(' ')[0])]),
    comments: github.comments.map(({ body, reactions }) => [body, reactions]).sort(),
    threads: github.reviewComments.map(({ body, isResolved }) => [body, isResolved]),
    checks: github.checkRuns.map(({ conclusion, annotations }) => [conclusion, annotations]),
    followUps: followUps(github).map(({ state, body, labels, requested_reviewers }) => [
      state,
      body,
      labels,
      requested_reviewers,
    ]),
  };
  return JSON.parse(JSON.stringify(state).replace(/localhost:\d+|\/blob\/\w+/g, ''));
}

async function play(prepare, fault = undefined, at = 0) {
  const github = await startGitHub({ files });
  try {
    const { run } = await withFollowUps(github);
    const options = { checkout: false, ...(await prepare(github, run)) };
    let seen = 0;
    if (fault) github.failNext((request) => isWrite(request) && seen++ === at, fault);
    const { requests } = await run(options);
    if (fault) await run(options);
    return { writes: requests.filter(isWrite), state: stateOf(github) };
  } finally {
    await github.close();
  }
}

const cleanRuns = await Promise.all(
  Object.entries(scenarios).map(async ([name, prepare]) => ({ name, prepare, ...(await play(prepare)) })),
);
const cases = cleanRuns.flatMap((clean) =>
  clean.writes.flatMap(({ route }, at) => FAULTS.map((fault) => ({ ...clean, route, at, fault }))),
);

test('every event writes', () => {
  expect(cleanRuns.filter(({ writes }) => writes.length < 3)).toEqual([]);
});

test.concurrent.each(cases)(
  '$name: after $fault at $route, the next run ends as a clean one',
  async ({ prepare, fault, at, state }) => {
    const faulty = await play(prepare, fault, at);
    expect(faulty.writes[at].fault).toBe(fault);
    expect(faulty.state).toEqual(state);
  },
);
