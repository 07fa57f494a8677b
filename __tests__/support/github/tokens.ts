import { randomBytes } from 'node:crypto';

export const actionsBot = { login: 'github-actions[bot]', id: 41898282, type: 'Bot' };
export const developer = { login: 'developer', id: 1, type: 'User' };

const scopes = ['checks', 'contents', 'issues', 'pull-requests'];

/** An installation token, or with a `user` of type `User` a personal one. As in a workflow, `permissions` denies what it omits. */
export function createToken(state, { user = actionsBot, readOnly = false, permissions = undefined } = {}) {
  const token = `${user.type === 'Bot' ? 'ghs' : 'ghp'}_${randomBytes(18).toString('hex')}`;
  const all = Object.fromEntries(scopes.map((scope) => [scope, readOnly ? 'read' : 'write']));
  state.tokens.set(token, { user, permissions: permissions ?? all });
  return token;
}

/** Who sent a request, from a `token`, `Bearer` or (for git) `Basic` header. */
export function findCaller(state, { headers }) {
  const [scheme, credentials = ''] = (headers.authorization ?? '').split(' ');
  const isBasic = scheme.toLowerCase() === 'basic';
  return state.tokens.get(
    isBasic ? Buffer.from(credentials, 'base64').toString().split(':')[1] : credentials,
  );
}

export function may(caller, access, scope) {
  return [access, 'write'].includes(caller.permissions[scope]);
}
