import { lstatSync, mkdirSync, realpathSync } from 'node:fs';
import Module from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { rethrowBug } from '../model/bugs.ts';

const OWNER_ONLY = 0o700;
const GROUP_AND_OTHERS = 0o077;

/** Has Node keep the compiled form of the modules that load from now on, so that the next run starts sooner. */
export function useCompileCache(): void {
  // Node has this since 22.8.
  const { enableCompileCache } = Module as { enableCompileCache?: (folder: string) => unknown };
  const { CI, NODE_COMPILE_CACHE, NODE_DISABLE_COMPILE_CACHE } = process.env;
  // A CI machine seldom sees a second run, and Node follows the other two variables by itself.
  if (!enableCompileCache || [CI, NODE_COMPILE_CACHE, NODE_DISABLE_COMPILE_CACHE].some(Boolean)) return;
  // Under `node --permission`, even a look at the folder may be refused.
  if ('permission' in process) return;
  try {
    const folder = privateFolder();
    if (folder !== undefined) enableCompileCache(folder);
  } catch (error) {
    // The cache only saves time, so a machine with no room for it is no fault.
    rethrowBug(error);
  }
}

/** The cache is code, so no other user may be able to write to it. Node's own folder is open to all. */
function privateFolder(): string | undefined {
  const user = process.getuid?.();
  if (user === undefined) return undefined;
  const folder = join(realpathSync(tmpdir()), `unuhi-compile-cache-${user}`);
  const isInProject = folder.startsWith(join(process.cwd(), '/'));
  if (isInProject) return undefined;
  if (!lstatSync(folder, { throwIfNoEntry: false })) mkdirSync(folder, { mode: OWNER_ONLY });
  const stats = lstatSync(folder);
  const isPrivate = stats.isDirectory() && stats.uid === user && (stats.mode & GROUP_AND_OTHERS) === 0;
  return isPrivate ? folder : undefined;
}
