import { developer } from './tokens.ts';

export const noCommit = '0'.repeat(40);

export function describeRepository(state, owner = 'acme') {
  return {
    name: 'shop',
    full_name: `${owner}/shop`,
    owner: { login: owner },
    fork: owner !== 'acme',
    default_branch: 'main',
    html_url: `${state.serverUrl}/${owner}/shop`,
  };
}

/**
 * Commits on a branch's tip, or on `from` (a new branch starts from `main`). A pull request from that
 * branch follows it; a fork's branch is only there as `refs/pull/N/head`.
 */
export function push(state, branch, files, { from = undefined } = {}) {
  const { repository } = state;
  const fork = state.pulls.find(({ head }) => head.ref === branch && head.repo.fork);
  const before = fork?.head.sha ?? repository.resolve(`refs/heads/${branch}`);
  const after = repository.commit(repository.resolve(from ?? before ?? 'main'), files);
  if (fork) moveHead(state, fork, after);
  else moveBranch(state, branch, after);
  return after;
}

export function moveBranch(state, branch, after) {
  const { repository } = state;
  const before = repository.resolve(`refs/heads/${branch}`);
  repository.setRef(`refs/heads/${branch}`, after);
  const forced = before !== undefined && repository.mergeBase(before, after) !== before;
  state.lastPush = { ref: `refs/heads/${branch}`, before: before ?? noCommit, after, forced };
  for (const pull of state.pulls)
    if (pull.head.ref === branch && pull.state === 'open') moveHead(state, pull, after);
}

export function mergePullRequest(state, pull, { squash = false } = {}) {
  const { repository } = state;
  const base = repository.resolve(pull.base.ref);
  const merge = repository.merge(base, pull.head.sha);
  repository.setRef('refs/scratch/merge', merge);
  Object.assign(pull, { state: 'closed', merged_at: '2026-01-01T00:00:00Z' });
  moveBranch(
    state,
    pull.base.ref,
    squash ? repository.git('commit-tree', '-p', base, '-m', 'Squash', `${merge}^{tree}`) : merge,
  );
}

// `base.sha` is the base's tip when the head last moved: neither the merge base nor always the present tip.
function moveHead({ repository }, pull, sha) {
  pull.head.sha = sha;
  pull.base.sha = repository.resolve(pull.base.ref);
  repository.setRef(`refs/pull/${pull.number}/head`, sha);
}

/** Returns the pull request as the API describes it; later pushes to its branch update that object. */
export function openPullRequest(state, files, options = {}) {
  const { branch = `change-${state.pulls.length + 1}`, base = 'main', fork = false } = options;
  const { repository } = state;
  const from = repository.resolve(`refs/heads/${branch}`) ? undefined : base;
  const sha = fork
    ? repository.commit(repository.resolve(base), files)
    : push(state, branch, files, { from });
  return addPullRequest(state, { branch, base, fork, sha });
}

export function addPullRequest(state, { branch, base, fork = false, sha, ...fields }) {
  const number = state.pulls.length + 1;
  const pull = {
    number,
    state: 'open',
    draft: false,
    title: 'Change files',
    body: null,
    merged_at: null,
    user: developer,
    labels: [],
    requested_reviewers: [],
    html_url: `${describeRepository(state).html_url}/pull/${number}`,
    head: { ref: branch, repo: describeRepository(state, fork ? developer.login : undefined) },
    base: { ref: base, repo: describeRepository(state) },
    ...fields,
  };
  moveHead(state, pull, sha);
  state.pulls.push(pull);
  return pull;
}
