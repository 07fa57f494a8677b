import { describeRepository, noCommit } from './branches.ts';
import { developer } from './tokens.ts';

function mergeInto({ repository }, pull, ref) {
  const base = repository.resolve(pull.base.ref);
  const sha = repository.merge(base, pull.head.sha);
  repository.setRef(ref, sha);
  return { base, sha };
}

const onMain = (state, payload) => ({
  ref: 'refs/heads/main',
  sha: state.repository.resolve('main'),
  payload,
});

const events = {
  pull_request(state, pull) {
    const ref = `refs/pull/${pull.number}/merge`;
    const { sha } = mergeInto(state, pull, ref);
    pull.merge_commit_sha = sha;
    const env = { GITHUB_HEAD_REF: pull.head.ref, GITHUB_BASE_REF: pull.base.ref };
    return { ref, sha, env, payload: { action: 'opened', number: pull.number, pull_request: pull } };
  },

  merge_group(state, pull) {
    const ref = `refs/heads/gh-readonly-queue/${pull.base.ref}/pr-${pull.number}-${pull.base.sha}`;
    const { base, sha } = mergeInto(state, pull, ref);
    const merge_group = {
      base_sha: base,
      base_ref: `refs/heads/${pull.base.ref}`,
      head_sha: sha,
      head_ref: ref,
    };
    return { ref, sha, payload: { action: 'checks_requested', merge_group } };
  },

  push({ lastPush }) {
    const payload = { ...lastPush, created: lastPush.before === noCommit, deleted: false };
    return { ref: lastPush.ref, sha: lastPush.after, payload };
  },

  issue_comment: (state, { number, html_url }) =>
    onMain(state, {
      action: 'created',
      issue: { number, pull_request: { html_url } },
      comment: state.comments.at(-1),
    }),

  workflow_run(state, { head }) {
    const workflow_run = {
      event: 'pull_request',
      head_sha: head.sha,
      head_branch: head.ref,
      head_repository: head.repo,
      pull_requests: [],
    };
    return onMain(state, { action: 'completed', workflow_run });
  },

  schedule: (state) => onMain(state, { schedule: '0 6 * * 1' }),

  workflow_dispatch: (state) => onMain(state, { ref: 'refs/heads/main', inputs: null }),
};

/** The ref, commit, variables and payload of an event. `push` is the latest push; `overrides` replace payload fields. */
export function describeEvent(state, name, pull, overrides = {}) {
  if (!Object.hasOwn(events, name)) throw new Error(`The stand-in has no ${name} event.`);
  const event = events[name](state, pull);
  const payload = {
    ...event.payload,
    repository: describeRepository(state),
    sender: developer,
    ...overrides,
  };
  const pushed = name === 'push' && !payload.deleted && { ref: payload.ref, sha: payload.after };
  return { ...event, ...pushed, name, payload };
}
