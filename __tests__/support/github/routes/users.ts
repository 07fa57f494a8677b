import { forbidden, reply } from '../replies.ts';

export const userRoutes = {
  'GET /user': {
    handle: (state, request, { user }) => (user.type === 'Bot' ? forbidden() : reply(200, user)),
  },
};
