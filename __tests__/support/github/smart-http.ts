import { spawn } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import { describeRepository } from './branches.ts';
import { reply } from './replies.ts';
import { findCaller, may } from './tokens.ts';

export const gitPath = /^\/([^/]+\/[^/]+?)(?:\.git)?(\/info\/refs|\/git-upload-pack)$/;

async function runBackend(folder, path, { method, url, headers }, bytes) {
  const env = {
    PATH: process.env.PATH,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_HTTP_EXPORT_ALL: '1',
    GIT_PROJECT_ROOT: folder,
    GIT_PROTOCOL: headers['git-protocol'],
    PATH_INFO: path,
    REQUEST_METHOD: method,
    QUERY_STRING: new URL(url).search.slice(1),
    CONTENT_TYPE: headers['content-type'],
    HTTP_CONTENT_ENCODING: headers['content-encoding'],
  };
  const backend = spawn('git', ['http-backend'], { env, stdio: ['pipe', 'pipe', 'ignore'] });
  // The backend may answer and exit without reading its input.
  backend.stdin.on('error', () => {}).end(bytes);
  const output = await buffer(backend.stdout);
  const end = output.indexOf('\r\n\r\n');
  const lines = output.toString('latin1', 0, end).split('\r\n');
  const { Status = '200', ...fields } = Object.fromEntries(lines.map((line) => line.split(': ')));
  return reply(parseInt(Status), output.subarray(end + 4), fields);
}

/** Serves fetches as for a private repository. */
export function handleGit(state, request, bytes) {
  const [, name, path] = gitPath.exec(request.path);
  // What a client gets for adding its header to the one that actions/checkout left behind.
  if (request.headers.authorization?.includes(',')) return reply(400, 'Duplicate header: "Authorization"');
  const caller = findCaller(state, request);
  if (!caller)
    return reply(401, 'Invalid username or token.', { 'www-authenticate': 'Basic realm="GitHub"' });
  if (name !== describeRepository(state).full_name || !may(caller, 'read', 'contents')) {
    return reply(404, 'Repository not found.');
  }
  return runBackend(state.repository.folder, path, request, bytes);
}
