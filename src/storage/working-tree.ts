import { readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { messageOf, UnuhiError } from '../model/errors.ts';
import { checkFileSize, notAFile, outsideRepository, type Snapshot } from './snapshot.ts';

/** The files on disk. With `confinedTo`, no path or link may leave that folder or enter its `.git`. */
export function workingTree(folder: string, confinedTo?: string): Snapshot {
  const root = confinedTo === undefined ? undefined : realpathSync(confinedTo);

  function readOne(path: string): Uint8Array | undefined {
    const absolute = resolve(realpathSync(folder), path);
    if (root !== undefined && !isInside(root, absolute)) throw outsideRepository(path);
    try {
      if (root !== undefined && !isInside(root, realpathSync(absolute))) throw outsideRepository(path);
      const stats = statSync(absolute);
      if (!stats.isFile()) throw notAFile(path);
      checkFileSize(path, stats.size);
      return readFileSync(absolute);
    } catch (error) {
      if (error instanceof UnuhiError) throw error;
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
      throw new UnuhiError(`Cannot read ${path}: ${messageOf(error)}`);
    }
  }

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
  };
}

function isInside(root: string, path: string): boolean {
  const way = relative(root, path);
  const steps = way.split(sep);
  return !isAbsolute(way) && steps[0] !== '..' && !steps.some((step) => step.toLowerCase() === '.git');
}
