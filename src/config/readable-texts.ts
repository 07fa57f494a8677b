import { rethrowBug } from '../model/bugs.ts';
import type { Snapshot } from '../storage/snapshot.ts';

/** A file that cannot be read tells discovery nothing, and is no reason to stop. */
export async function readableTexts(
  snapshot: Snapshot,
  paths: readonly string[],
): Promise<Map<string, string>> {
  try {
    const files = await snapshot.read(paths);
    return new Map(Array.from(files, ([path, bytes]) => [path, lenientText(bytes)]));
  } catch (error) {
    rethrowBug(error);
    if (paths.length === 1) return new Map();
    const each = await Promise.all(paths.map((path) => readableTexts(snapshot, [path])));
    return new Map(each.flatMap((texts) => [...texts]));
  }
}

/** UTF-16 by its byte-order mark, else UTF-8. Discovery looks only for names, which any code page spells alike. */
export function lenientText(bytes: Uint8Array): string {
  const mark = Buffer.from(bytes.subarray(0, 2)).toString('hex');
  return new TextDecoder(mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8').decode(bytes);
}
