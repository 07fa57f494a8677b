import { UnuhiError } from '../model/errors.ts';
import { LIMITS } from '../model/limits.ts';
import type { CharsetFinder, Decoded } from './encoding.ts';

/** Nothing for a file that does not exist. */
export type TextReader = (path: string, charsetOf?: CharsetFinder) => Promise<Decoded | undefined>;

/** The files of a project at one moment: the working tree, or a git commit. */
export interface Snapshot {
  /**
   * The bytes of those files that exist. Paths are from the working folder, with forward slashes.
   * Throws `UnuhiError` for a file that cannot be read, or that lies outside a confined snapshot.
   * `likely` has the bytes that files probably hold. A commit reads only those that differ from them.
   */
  read(
    paths: readonly string[],
    likely?: Pick<ReadonlyMap<string, Uint8Array>, 'get'>,
  ): Promise<Map<string, Uint8Array>>;
  /** One file's text, without keeping its bytes. Present where files cost no more one by one. */
  readText?: TextReader;
  /** The links that a path leads through, and last its file, each by one name. Present for files on disk. */
  wayToFile?: (path: string) => string[];
  /** The names in a folder, without links. `folder` is empty or ends in a slash, as the names of folders do. */
  list(folder: string): Promise<string[]>;
  /** Present for a commit, which lacks the files of its submodules. */
  submodules?: () => Promise<Submodule[]>;
}

export interface Submodule {
  /** From the working folder, without a last slash. */
  path: string;
  /** Whether it differs between the base of a review and the head. */
  isChanged: boolean;
}

export function liesIn({ path: folder }: Submodule, path: string): boolean {
  return path.startsWith(`${folder}/`);
}

/** Why the snapshot lacks a path, if a submodule is the cause. */
export async function submoduleExcuse(snapshot: Snapshot, path: string): Promise<string | undefined> {
  const submodule = (await snapshot.submodules?.())?.find((one) => liesIn(one, path));
  if (!submodule) return undefined;
  return `${path} is in the submodule ${submodule.path}, whose files are not in this repository's commits. Run Unuhi in the submodule's own repository, or run unuhi validate in a checkout with submodules.`;
}

/** The snapshot with some files in place of its own. */
export function overlaid(snapshot: Snapshot, files: ReadonlyMap<string, Uint8Array>): Snapshot {
  return {
    list: (folder) => snapshot.list(folder),
    ...(snapshot.submodules && { submodules: snapshot.submodules }),
    async read(paths, likely) {
      const own = paths.filter((path) => !files.has(path));
      const found = await snapshot.read(own, likely);
      for (const path of paths) {
        const bytes = files.get(path);
        if (bytes) found.set(path, bytes);
      }
      return found;
    },
  };
}

export function outsideRepository(path: string): UnuhiError {
  return new UnuhiError(`${path} leads out of the repository. Name a file inside it.`);
}

export function notAFile(path: string): UnuhiError {
  return new UnuhiError(`${path} is not a file. Name the file itself.`);
}

export function checkFileSize(path: string, bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new UnuhiError(`${path} is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB. Split it.`);
}
