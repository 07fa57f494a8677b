import { makeFolder } from '../folders.ts';
import { git } from '../git.ts';
import { describeRepository } from './branches.ts';

/** A workspace as actions/checkout leaves it, with its options. `depth: 0` fetches every branch in full. */
export function checkOut(state, event, token, { ref = event.sha, depth = 1, persistCredentials = true }) {
  const { repository, serverUrl } = state;
  const workspace = makeFolder();
  const sha = repository.resolve(ref);
  const target = `+${sha}:${event.ref.replace(/^refs\/(heads\/)?/, (_, heads) => `refs/remotes/${heads ? 'origin/' : ''}`)}`;
  const extent = depth > 0 ? `--depth=${depth}` : '+refs/heads/*:refs/remotes/origin/*';
  git(workspace, 'init', '--quiet');
  git(
    workspace,
    'fetch',
    '--quiet',
    '--no-tags',
    repository.fileUrl,
    extent,
    ref === event.sha ? target : sha,
  );
  git(workspace, 'checkout', '--quiet', '--detach', sha);
  git(workspace, 'remote', 'add', 'origin', describeRepository(state).html_url);
  // Not every resolver knows that *.localhost is loopback.
  git(workspace, 'config', 'http.curloptResolve', `${new URL(serverUrl).host}:127.0.0.1`);
  if (persistCredentials) {
    const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
    git(workspace, 'config', `http.${serverUrl}/.extraheader`, `AUTHORIZATION: basic ${credentials}`);
  }
  return workspace;
}
