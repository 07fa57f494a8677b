import { existsSync } from 'node:fs';
import { copyFile, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { rethrowBug } from '../../model/bugs.ts';
import { UnuhiError } from '../../model/errors.ts';
import { type Environment, GitError, runGit } from './run.ts';
import { scratchEnvironment } from './scratch.ts';

export interface Remote {
  url: string;
  token: string;
  /** Fetches the commits' ancestors in place of their files, whatever the clone holds. */
  historyOnly?: boolean;
}

/** A git clone, seen from a working folder in it. */
export class Repository {
  readonly #folder: string;
  readonly #env: Environment;
  /** The top of the working tree. Absent when the folder is in no clone. */
  readonly root: string | undefined;
  /** The way from the top to the working folder, ending in a slash unless it is empty. */
  readonly prefix: string;

  private constructor(folder: string, env: Environment, root?: string, prefix = '') {
    this.#folder = folder;
    this.#env = env;
    this.root = root;
    this.prefix = prefix;
  }

  static async open(folder: string, env: Environment): Promise<Repository> {
    const found = await new Repository(folder, env).#ask('rev-parse', '--show-toplevel', '--show-prefix');
    const [root, prefix] = found?.split('\n') ?? [];
    return new Repository(folder, env, root, prefix);
  }

  run(args: string[], input?: string): Promise<Buffer> {
    return runGit(this.#folder, this.#env, args, input);
  }

  /** The commit where `HEAD` left `ref`. */
  async mergeBase(ref: string): Promise<string> {
    const commit = ['--end-of-options', `${ref}^{commit}`];
    const base = await this.#ask('merge-base', ...commit, 'HEAD');
    if (base !== undefined) return base;
    if ((await this.#ask('rev-parse', '--verify', ...commit)) === undefined) {
      throw new UnuhiError(`Git knows no commit "${ref}". Fetch it, or name another, such as origin/main.`);
    }
    throw new UnuhiError(
      `"${ref}" and HEAD share no commit in this clone. If it is shallow, run git fetch --unshallow.`,
    );
  }

  /** Nothing when the two share no history. A shallow clone cannot tell, so the history is fetched. */
  mergeBaseOn(remote: Remote, one: string, other: string): Promise<string | undefined> {
    return this.withCommits([one, other], { ...remote, historyOnly: true }, (source) =>
      source.#ask('merge-base', one, other),
    );
  }

  /**
   * Calls `use` with a repository that holds the commits. Absent ones are fetched into a scratch
   * repository that borrows the clone's objects, so the clone's refs and depth stay as they are.
   */
  async withCommits<T>(
    commits: readonly string[],
    remote: Remote,
    use: (source: Repository) => Promise<T>,
  ): Promise<T> {
    const odd = commits.find((commit) => !/^[0-9a-f]{40,64}$/.test(commit));
    if (odd !== undefined) throw new UnuhiError(`"${odd}" is not a commit id.`);
    if (commits.length === 0) return use(this);
    const canLend = !remote.historyOnly && (await this.#holdsWholeCommits());
    const absent = canLend ? await this.#absent(commits) : [...new Set(commits)];
    if (absent.length === 0) return use(this);

    const folder = await mkdtemp(join(tmpdir(), 'unuhi-git-'));
    try {
      const env = scratchEnvironment(this.#env, folder, absent[0]);
      const scratch = new Repository(folder, env, undefined, this.prefix);
      await scratch.run(['init', '--quiet', '--bare']);
      if (canLend) await this.#lendObjectsTo(folder);
      await scratch.#fetch(absent, remote, await this.#ask('remote', 'get-url', 'origin'));
      return await use(scratch);
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  /** Git's answer, or nothing when it refuses. */
  async #ask(...args: string[]): Promise<string | undefined> {
    try {
      return (await this.run(args)).toString().replace(/\n$/, '');
    } catch (error) {
      if (error instanceof GitError) return undefined;
      throw error;
    }
  }

  /** A partial clone (a sparse checkout makes one) has commits without their files. */
  async #holdsWholeCommits(): Promise<boolean> {
    if (this.root === undefined) return false;
    const partial = await this.#ask('config', '--get-regexp', String.raw`^remote\..*\.promisor$`);
    return partial === undefined;
  }

  async #absent(commits: readonly string[]): Promise<string[]> {
    const wanted = [...new Set(commits)];
    const types = await this.run(['cat-file', '--batch-check=%(objecttype)'], `${wanted.join('\n')}\n`);
    const lines = types.toString().split('\n');
    return wanted.filter((_, index) => lines[index] !== 'commit');
  }

  async #lendObjectsTo(scratch: string): Promise<void> {
    const gitFolder = resolve(this.#folder, (await this.#ask('rev-parse', '--git-common-dir')) ?? '.git');
    await writeFile(join(scratch, 'objects/info/alternates'), `${join(gitFolder, 'objects')}\n`);
    const shallow = join(gitFolder, 'shallow');
    if (existsSync(shallow)) await copyFile(shallow, join(scratch, 'shallow'));
  }

  /** The clone's `origin` is the second choice, for runners that reach the server only through a mirror. */
  async #fetch(
    commits: string[],
    { url, token, historyOnly }: Remote,
    origin: string | undefined,
  ): Promise<void> {
    // The token goes through the environment, where no process list shows it, and only to its own server.
    // This is the variable behind `git -c`. Git before 2.31 ignores GIT_CONFIG_COUNT.
    const header = `Authorization: Basic ${btoa(`x-access-token:${token}`)}`;
    const setting = `'http.${new URL(url).origin}/.extraheader=${header}'`;
    const env = {
      ...this.#env,
      GIT_CONFIG_PARAMETERS: [this.#env.GIT_CONFIG_PARAMETERS, setting].filter(Boolean).join(' '),
    };
    const extent = historyOnly ? '--filter=tree:0' : '--depth=1';
    const fetchFrom = (source: string) =>
      runGit(this.#folder, env, ['fetch', '--quiet', '--no-tags', extent, '--', source, ...commits]);
    try {
      await fetchFrom(url);
    } catch (error) {
      rethrowBug(error);
      await fetchFrom(origin ?? url).catch(() => {
        throw error;
      });
    }
  }
}
