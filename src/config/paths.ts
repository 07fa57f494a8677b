import { posix } from 'node:path';

export function normalisePath(path: string): string {
  return posix.normalize(path.trim().replaceAll('\\', '/'));
}

/** The path from the working folder to what the configuration file `statedIn` names. */
export function resolvePath(statedIn: string, written: string): string {
  const path = normalisePath(written);
  return /^([a-z]:)?\//i.test(path) ? path : posix.join(posix.dirname(statedIn), path);
}
