import { mergePullRequest, noCommit, openPullRequest, push } from './branches.ts';
import { makeFaults } from './faults.ts';
import { makeHostedRepository } from './repository.ts';
import { addComment } from './routes/comments.ts';
import { addReviewComment } from './routes/reviews.ts';
import { runAction } from './runner.ts';
import { listen, throwViolations } from './server.ts';
import { createToken } from './tokens.ts';

export { actionsBot, developer } from './tokens.ts';

/** A loopback GitHub that hosts `acme/shop`, with the files on `main`. */
export async function startGitHub({ files }) {
  const repository = makeHostedRepository(files);
  const records = {
    pulls: [],
    comments: [],
    reviewComments: [],
    checkRuns: [],
    artifacts: [],
    requests: [],
    violations: [],
  };
  const state = {
    ...records,
    repository,
    faults: makeFaults(),
    tokens: new Map(),
    uploads: new Map(),
    settings: { actionsMayOpenPulls: true },
    nextId: 1001,
    lastPush: { ref: 'refs/heads/main', before: noCommit, after: repository.resolve('main'), forced: false },
  };
  const server = await listen(state);
  const { port } = server.address();
  // @actions/artifact refuses most server names, but not *.localhost. Only git connects to that name.
  const urls = { apiUrl: `http://127.0.0.1:${port}`, serverUrl: `http://github.localhost:${port}` };
  Object.assign(state, urls);

  return {
    ...records,
    ...urls,
    settings: state.settings,
    resolve: repository.resolve,
    read: repository.read,
    git: repository.git,
    mergePullRequest: (pull, options) => mergePullRequest(state, pull, options),
    push: (branch, changes, options) => push(state, branch, changes, options),
    openPullRequest: (changes, options) => openPullRequest(state, changes, options),
    addComment: (pull, body, user) => addComment(state, pull, body, user),
    addReviewComment: (pull, fields) => addReviewComment(state, pull, fields),
    createToken: (options) => createToken(state, options),
    failNext: state.faults.failNext,
    runAction: (options) => runAction(state, options),
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
      throwViolations(state);
    },
  };
}
