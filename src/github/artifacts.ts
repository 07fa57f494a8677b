import { dirname, relative, resolve } from 'node:path';

/** The client reads the runner's own address and token from the environment. */
export async function uploadArtifact(name: string, paths: readonly string[]): Promise<void> {
  const files = paths.map((path) => resolve(path));
  let root = dirname(files[0] ?? '.');
  while (files.some((file) => relative(root, file).startsWith('..')) && root !== dirname(root))
    root = dirname(root);
  const { DefaultArtifactClient } = await import('@actions/artifact');
  await new DefaultArtifactClient().uploadArtifact(name, files, root);
}
