import { forbidden, invalid, notFound, page, reply } from '../replies.ts';
import { may } from '../tokens.ts';
import { aboutPull } from './pulls.ts';

function isInDiff({ repository }, pull, commit, { path, line }) {
  const patch = repository.git('diff', `${pull.base.sha}...${commit}`, '--', path);
  return [...patch.matchAll(/^@@ \S+ \+(\d+),?(\d*) @@/gm)].some(
    ([, start, length]) => line >= +start && line < +start + +(length || 1),
  );
}

export function addReviewComment(state, pull, fields) {
  const comment = { id: state.nextId++, pull_number: pull.number, isResolved: false, ...fields };
  state.reviewComments.push(comment);
  return comment;
}

function createReview(pull, { body }, state, { user }) {
  if (!body.comments.every((comment) => isInDiff(state, pull, body.commit_id, comment)))
    return invalid('Line could not be resolved');
  for (const comment of body.comments) addReviewComment(state, pull, { ...comment, user });
  return reply(200, { id: state.nextId++ });
}

/** The one query and the one mutation that concern threads, in pages of two. */
function graphql({ reviewComments }, { body: { query, variables } }, caller) {
  if (!may(caller, 'read', 'pull-requests')) return forbidden();
  if (query.includes('resolveReviewThread')) {
    if (!may(caller, 'write', 'contents'))
      return reply(200, {
        data: null,
        errors: [{ type: 'FORBIDDEN', message: 'Resource not accessible by integration' }],
      });
    reviewComments.find(({ id }) => `thread-${id}` === variables.threadId).isResolved = true;
    return reply(200, { data: { resolveReviewThread: { thread: { id: variables.threadId } } } });
  }
  const starters = reviewComments.filter(
    (comment) => comment.pull_number === variables.number && !comment.in_reply_to_id,
  );
  const end = Number(variables.after) + 2;
  const nodes = starters.slice(end - 2, end).map(({ id, isResolved }) => ({
    id: `thread-${id}`,
    isResolved,
    comments: { nodes: [{ fullDatabaseId: String(id) }] },
  }));
  const reviewThreads = { nodes, pageInfo: { hasNextPage: end < starters.length, endCursor: String(end) } };
  return reply(200, { data: { repository: { pullRequest: { reviewThreads } } } });
}

export const reviewRoutes = {
  'GET /repos/{owner}/{repo}/pulls/{pull_number}/comments': aboutPull((pull, request, state) =>
    page(
      request,
      state.reviewComments.filter(({ pull_number }) => pull_number === pull.number),
    ),
  ),
  'POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews': aboutPull(createReview),
  'PATCH /repos/{owner}/{repo}/pulls/comments/{comment_id}': {
    scopes: ['pull-requests'],
    handle(state, { params, body }) {
      const comment = state.reviewComments.find(({ id }) => id === Number(params.comment_id));
      return comment ? reply(200, Object.assign(comment, body)) : notFound();
    },
  },
  'POST /graphql': { handle: graphql },
};
