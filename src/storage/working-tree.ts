import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { isSystemError } from '../model/bugs.ts';
import { messageOf, UnuhiError } from '../model/errors.ts';
import { decode } from './encoding.ts';
import { wayToFile } from './links.ts';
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
      if (!isSystemError(error)) throw error;
      const { code, syscall } = error;
      // A folder that may not be entered, such as a database's volume, holds nothing of the project's.
      if (code === 'ENOENT' || code === 'ENOTDIR' || (code === 'EACCES' && syscall === 'scandir'))
        return undefined;
      throw new UnuhiError(`Cannot read ${path}: ${messageOf(error)}`);
    }
  }

  // Fresh memory costs more than the reading itself.
  let scratch = Buffer.alloc(0);
  const intoScratch = (absolute: string, size: number) => {
    if (scratch.length < size) scratch = Buffer.allocUnsafe(size * 2);
    const file = openSync(absolute, 'r');
    try {
      let length = 0;
      for (let more = size; more > 0; length += more)
        more = readSync(file, scratch, length, size - length, null);
      return scratch.subarray(0, length);
    } finally {
      closeSync(file);
    }
  };
  const readOne = (path: string, read: (absolute: string, size: number) => Uint8Array) =>
    at(path, (absolute) => {
      const stats = statSync(absolute);
      if (!stats.isFile()) throw notAFile(path);
      checkFileSize(path, stats.size);
      return read(absolute, stats.size);
    });

  return {
    wayToFile: (path) => wayToFile(resolve(start, path)),
    async readText(path, charsetOf) {
      const bytes = readOne(path, intoScratch);
      return bytes && decode(bytes, charsetOf);
    },
    read: (paths) =>
      new Promise((done) => {
        const files = new Map<string, Uint8Array>();
        for (const path of new Set(paths)) {
          const bytes = readOne(path, (absolute) => readFileSync(absolute));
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
