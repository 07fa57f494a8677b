import { forbidden, reply } from '../replies.ts';
import { developer } from '../tokens.ts';

export const userRoutes = {
  'GET /repos/{owner}/{repo}/collaborators/{username}/permission': {
    handle: (state, { params }) =>
      reply(200, { permission: params.username === developer.login ? 'write' : 'read' }),
  },
  'GET /user': {
    handle: (state, request, { user }) => (user.type === 'Bot' ? forbidden() : reply(200, user)),
  },
};
