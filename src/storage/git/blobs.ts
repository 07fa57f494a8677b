import { checkFileSize, notAFile, outsideRepository } from '../snapshot.ts';
import type { Repository } from './repository.ts';

/** The bytes of those objects that exist. `objectNames` has the `commit:path` of each by the path to call it by. */
export async function readBlobs(
  repository: Repository,
  objectNames: ReadonlyMap<string, string>,
): Promise<Map<string, Uint8Array>> {
  const paths = [...objectNames.keys()];
  const request = Array.from(objectNames.values(), (name) => `${name}\n`).join('');
  const ask = (mode: string) => repository.run(['cat-file', mode, '--follow-symlinks'], request);
  // Sizes come first, so that an oversized file is refused without being loaded.
  const found = paths.length === 0 ? [] : [...blobsIn(await ask('--batch-check'), paths, false)];
  for (const { path, size } of found) checkFileSize(path, size);
  if (found.length === 0) return new Map();
  return new Map(Array.from(blobsIn(await ask('--batch'), paths, true), ({ path, body }) => [path, body]));
}

/** Reads the output of `git cat-file`, which has one reply for each path. */
function* blobsIn(output: Buffer, paths: readonly string[], hasBodies: boolean) {
  let at = 0;
  for (const path of paths) {
    const lineEnd = output.indexOf('\n', at);
    const header = output.toString('utf8', at, lineEnd);
    at = lineEnd + 1;
    if (header.endsWith(' missing')) continue;
    const [kind, sizeText] = header.split(' ').slice(-2);
    const size = Number(sizeText);
    if (kind === 'symlink') throw outsideRepository(path);
    if (kind === 'tree' || kind === 'commit' || kind === 'loop') throw notAFile(path);
    if (kind === 'blob') yield { path, size, body: output.subarray(at, at + size) };
    // The other kinds, a dangling link and a path through a file, are followed by the name asked for.
    if (hasBodies || kind !== 'blob') at += size + 1;
  }
}
