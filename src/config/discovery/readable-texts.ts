import { rethrowBug } from '../../model/bugs.ts';
import type { Snapshot } from '../../storage/snapshot.ts';

/** A file that cannot be read tells discovery nothing, and is no reason to stop. */
export async function readableTexts(
  snapshot: Snapshot,
  paths: readonly string[],
): Promise<Map<string, string>> {
  try {
    const files = await snapshot.read(paths);
    return new Map(Array.from(files, ([path, bytes]) => [path, new TextDecoder().decode(bytes)]));
  } catch (error) {
    rethrowBug(error);
    if (paths.length === 1) return new Map();
    const each = await Promise.all(paths.map((path) => readableTexts(snapshot, [path])));
    return new Map(each.flatMap((texts) => [...texts]));
  }
}
