import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { messageOf, UnuhiError } from '../model/errors.ts';
import { checkFileSize, notAFile, outsideRepository, type Snapshot } from './snapshot.ts';

/** The files on disk. With `confinedTo`, no path or link may leave that folder or enter its `.git`. */
export function workingTree(folder: string, confinedTo?: string): Snapshot {
  const root = confinedTo === undefined ? undefined : realpathSync(confinedTo);

  const start = realpathSync(folder);

  /** Nothing for a path that does not exist. */
  function at<T>(path: string, use: (absolute: string) => T): T | undefined {
    const absolute = resolve(start, path);
    if (root !== undefined && !isInside(root, absolute)) throw outsideRepository(path);
    try {
      if (root !== undefined && !isInside(root, realpathSync(absolute))) throw outsideRepository(path);
      return use(absolute);
    } catch (error) {
      if (error instanceof UnuhiError) throw error;
      const { code, syscall } = error as NodeJS.ErrnoException;
      // A folder that may not be entered, such as a database's volume, holds nothing of the project's.
      if (code === 'ENOENT' || code === 'ENOTDIR' || (code === 'EACCES' && syscall === 'scandir'))
        return undefined;
      throw new UnuhiError(`Cannot read ${path}: ${messageOf(error)}`);
    }
  }

  const readOne = (path: string) =>
    at(path, (absolute) => {
      const stats = statSync(absolute);
      if (!stats.isFile()) throw notAFile(path);
      checkFileSize(path, stats.size);
      return readFileSync(absolute);
    });

  return {
    read: (paths) =>
      new Promise((done) => {
        const files = new Map<string, Uint8Array>();
        for (const path of new Set(paths)) {
          const bytes = readOne(path);
          if (bytes) files.set(path, bytes);
        }
        done(files);
      }),
    list: (path) =>
      new Promise((done) => {
        const entries = at(path, (absolute) => readdirSync(absolute, { withFileTypes: true })) ?? [];
        done(
          entries.flatMap((entry) =>
            entry.isDirectory() ? `${entry.name}/` : entry.isFile() ? entry.name : [],
          ),
        );
      }),
  };
}

function isInside(root: string, path: string): boolean {
  const way = relative(root, path);
  const steps = way.split(sep);
  return !isAbsolute(way) && steps[0] !== '..' && !steps.some((step) => step.toLowerCase() === '.git');
}
