import { pathToFileURL } from 'node:url';
import { makeFolder } from '../folders.ts';
import { commit, git, makeRepository } from '../git.ts';

/** The bare repository that GitHub would hold, and the clone in which its commits are made. */
export function makeHostedRepository(files) {
  const clone = makeRepository(files);
  const folder = makeFolder();
  git(folder, 'clone', '--quiet', '--bare', clone, '.');
  git(folder, 'config', 'uploadpack.allowAnySHA1InWant', 'true');
  git(folder, 'config', 'uploadpack.allowFilter', 'true');

  function query(...args) {
    try {
      return git(folder, ...args);
    } catch {
      return undefined;
    }
  }

  return {
    folder,
    fileUrl: pathToFileURL(folder).href,
    resolve: (name) => query('rev-parse', '--verify', '--end-of-options', `${name}^{commit}`),
    mergeBase: (one, other) => query('merge-base', one, other),
    count: (from, to) => Number(git(folder, 'rev-list', '--count', `${from}..${to}`)),
    setRef: (ref, sha) => git(clone, 'push', '--quiet', '--force', folder, `${sha}:${ref}`),

    commit(parent, changes) {
      git(clone, 'checkout', '--quiet', '--detach', parent);
      return commit(clone, changes);
    },

    merge(base, head) {
      git(clone, 'checkout', '--quiet', '--detach', base);
      git(clone, 'merge', '--quiet', '--no-ff', '--message', `Merge ${head} into ${base}`, head);
      return git(clone, 'rev-parse', 'HEAD');
    },
  };
}
