import { describeRepository } from './branches.ts';
import { findViolations } from './description.ts';
import { forbidden, notFound, refuse } from './replies.ts';
import { checkRoutes } from './routes/checks.ts';
import { commentRoutes } from './routes/comments.ts';
import { commitRoutes } from './routes/commits.ts';
import { gitRoutes } from './routes/git.ts';
import { pullRoutes } from './routes/pulls.ts';
import { reviewRoutes } from './routes/reviews.ts';
import { userRoutes } from './routes/users.ts';
import { findCaller, may } from './tokens.ts';

/** By GitHub's name for the route. A caller needs any one of its `scopes`: to read for GET, else to write. */
const routes = {
  ...checkRoutes,
  ...commentRoutes,
  ...commitRoutes,
  ...gitRoutes,
  ...pullRoutes,
  ...reviewRoutes,
  ...userRoutes,
};

function matchRoute({ method, path }) {
  for (const route of Object.keys(routes)) {
    const match = new RegExp(`^${route.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`).exec(`${method} ${path}`);
    if (!match) continue;
    const params = Object.entries(match.groups ?? {}).map(([name, text]) => [name, decodeURIComponent(text)]);
    return { route, params: Object.fromEntries(params) };
  }
}

function handle(state, request) {
  const caller = findCaller(state, request);
  if (!caller) return refuse(401, 'Bad credentials');
  const { owner, repo } = request.params;
  if (owner && `${owner}/${repo}` !== describeRepository(state).full_name) return notFound();
  const route = routes[request.route];
  const access = request.method === 'GET' ? 'read' : 'write';
  if (route.scopes && !route.scopes.some((scope) => may(caller, access, scope))) return forbidden();
  return route.handle(state, request, caller);
}

/** Adds `route`, `params` and `body` to the request, validates it, and returns the step that answers it. */
export function prepareRest(state, request, bytes) {
  Object.assign(request, matchRoute(request));
  if (bytes.length > 0) request.body = JSON.parse(bytes.toString());
  const violations = request.route ? findViolations(request) : ['the stand-in has no such route'];
  if (violations.length === 0) return () => handle(state, request);
  state.violations.push(`${request.method} ${request.path}: ${violations.join('; ')}`);
  return () => (request.route ? refuse(422, `Invalid request.\n\n${violations.join('\n')}`) : notFound());
}
