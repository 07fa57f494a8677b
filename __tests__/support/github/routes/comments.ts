import { invalid, notFound, page, reply } from '../replies.ts';
import { developer } from '../tokens.ts';

const scopes = ['issues', 'pull-requests'];
const maxLength = 65_536;

/** Adds a comment without a request, as a person or another bot would. */
export function addComment(state, pull, body, user = developer) {
  const id = state.nextId++;
  const html_url = `${pull.html_url}#issuecomment-${id}`;
  const comment = { id, issue_number: pull.number, body, user, html_url };
  state.comments.push(comment);
  return comment;
}

function rejectBody(body) {
  if (body.trim() === '') return invalid('Body cannot be blank');
  if ([...body].length > maxLength) return invalid(`Body is too long (maximum is ${maxLength} characters)`);
}

const findPull = (state, { params }) =>
  state.pulls.find(({ number }) => number === Number(params.issue_number));

export const commentRoutes = {
  'GET /repos/{owner}/{repo}/issues/{issue_number}/comments': {
    scopes,
    handle(state, request) {
      const pull = findPull(state, request);
      if (!pull) return notFound();
      const comments = state.comments.filter(({ issue_number }) => issue_number === pull.number);
      return page(request, comments);
    },
  },
  'POST /repos/{owner}/{repo}/issues/{issue_number}/comments': {
    scopes,
    handle(state, request, { user }) {
      const pull = findPull(state, request);
      if (!pull) return notFound();
      return rejectBody(request.body.body) ?? reply(201, addComment(state, pull, request.body.body, user));
    },
  },
  'POST /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions': {
    scopes,
    handle(state, { params, body }) {
      const comment = state.comments.find(({ id }) => id === Number(params.comment_id));
      if (!comment) return notFound();
      comment.reactions = [...new Set([...(comment.reactions ?? []), body.content])];
      return reply(201, body);
    },
  },
  // Write access lets a token edit anyone's comment, so a wrong choice of comment shows.
  'PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}': {
    scopes,
    handle(state, { params, body }) {
      const comment = state.comments.find(({ id }) => id === Number(params.comment_id));
      if (!comment) return notFound();
      return rejectBody(body.body) ?? reply(200, Object.assign(comment, body));
    },
  },
};
