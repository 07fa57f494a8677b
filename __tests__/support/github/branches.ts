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
  const pulls = state.pulls.filter(({ head }) => head.ref === branch);
  const before = pulls[0]?.head.sha ?? repository.resolve(`refs/heads/${branch}`);
  const after = repository.commit(repository.resolve(from ?? before ?? 'main'), files);
  if (!pulls[0]?.head.repo.fork) {
    repository.setRef(`refs/heads/${branch}`, after);
    const forced = before !== undefined && repository.mergeBase(before, after) !== before;
    state.lastPush = { ref: `refs/heads/${branch}`, before: before ?? noCommit, after, forced };
  }
  for (const pull of pulls) moveHead(state, pull, after);
  return after;
}

// `base.sha` is the base's tip when the head last moved: neither the merge base nor always the present tip.
function moveHead({ repository }, pull, sha) {
  pull.head.sha = sha;
  pull.base.sha = repository.resolve(pull.base.ref);
  repository.setRef(`refs/pull/${pull.number}/head`, sha);
}

/** Returns the pull request as the API describes it; later pushes to its branch update that object. */
export function openPullRequest(state, files, options = {}) {
  const number = state.pulls.length + 1;
  const { branch = `change-${number}`, base = 'main', fork = false } = options;
  const pull = {
    number,
    state: 'open',
    draft: false,
    title: 'Change files',
    user: developer,
    html_url: `${describeRepository(state).html_url}/pull/${number}`,
    head: { ref: branch, repo: describeRepository(state, fork ? developer.login : undefined) },
    base: { ref: base, repo: describeRepository(state) },
  };
  const { repository } = state;
  const from = repository.resolve(`refs/heads/${branch}`) ? undefined : base;
  const sha = fork
    ? repository.commit(repository.resolve(base), files)
    : push(state, branch, files, { from });
  moveHead(state, pull, sha);
  state.pulls.push(pull);
  return pull;
}
