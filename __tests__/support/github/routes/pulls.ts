import { notFound, reply } from '../replies.ts';

export const pullRoutes = {
  'GET /repos/{owner}/{repo}/pulls/{pull_number}': {
    scopes: ['pull-requests', 'contents'],
    handle(state, { params }) {
      const pull = state.pulls.find(({ number }) => number === Number(params.pull_number));
      return pull ? reply(200, pull) : notFound();
    },
  },
};
