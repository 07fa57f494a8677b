import { join } from 'node:path';
import { makeFolder } from '../../folders.ts';
import { gitWith } from '../../git.ts';
import { moveBranch } from '../branches.ts';
import { notFound, refuse, reply } from '../replies.ts';

const scopes = ['contents'];
const made = (output) => String(output).trim();
const writeBlob = ({ repository }, bytes) =>
  made(gitWith(repository.folder, ['hash-object', '-w', '--stdin'], bytes));

function writeTree(state, { body: { base_tree, tree } }) {
  const run = (args, input = '') => gitWith(state.repository.folder, args, input, { GIT_INDEX_FILE: index });
  const index = join(makeFolder(), 'index');
  if (base_tree) run(['read-tree', base_tree]);
  const lines = tree.map(({ path, mode, sha, content }) =>
    sha === null
      ? `0 ${'0'.repeat(40)}\t${path}\0`
      : `${mode} ${sha ?? writeBlob(state, content)}\t${path}\0`,
  );
  run(['update-index', '-z', '--index-info'], lines.join(''));
  return reply(201, { sha: made(run(['write-tree'])) });
}

function writeCommit({ repository }, { body: { tree, parents, message } }, { user }) {
  const args = ['commit-tree', ...parents.flatMap((parent) => ['-p', parent]), tree];
  return reply(201, {
    sha: made(gitWith(repository.folder, args, message, { GIT_AUTHOR_NAME: user.login })),
  });
}

const tipOf = ({ repository }, ref) => repository.resolve(`refs/${ref}`);

function setRef(state, status, ref, sha) {
  moveBranch(state, ref.replace(/^heads\//, ''), sha);
  return reply(status, { ref: `refs/${ref}`, object: { sha } });
}

export const gitRoutes = {
  'POST /repos/{owner}/{repo}/git/blobs': {
    scopes,
    handle: (state, { body }) =>
      reply(201, { sha: writeBlob(state, Buffer.from(body.content, body.encoding)) }),
  },
  'POST /repos/{owner}/{repo}/git/trees': { scopes, handle: writeTree },
  'POST /repos/{owner}/{repo}/git/commits': { scopes, handle: writeCommit },
  'GET /repos/{owner}/{repo}/git/ref/{ref}': {
    scopes,
    handle: (state, { params: { ref } }) =>
      tipOf(state, ref) ? reply(200, { object: { sha: tipOf(state, ref) } }) : notFound(),
  },
  'POST /repos/{owner}/{repo}/git/refs': {
    scopes,
    handle(state, { body }) {
      const ref = body.ref.replace(/^refs\//, '');
      return tipOf(state, ref) ? refuse(422, 'Reference already exists') : setRef(state, 201, ref, body.sha);
    },
  },
  'PATCH /repos/{owner}/{repo}/git/refs/{ref}': {
    scopes,
    handle(state, { params: { ref }, body: { sha, force } }) {
      const tip = tipOf(state, ref);
      if (!tip) return refuse(422, 'Reference does not exist');
      return force || state.repository.mergeBase(tip, sha) === tip
        ? setRef(state, 200, ref, sha)
        : refuse(422, 'Update is not a fast forward');
    },
  },
  'DELETE /repos/{owner}/{repo}/git/refs/{ref}': {
    scopes,
    handle(state, { params: { ref } }) {
      if (!tipOf(state, ref)) return refuse(422, 'Reference does not exist');
      state.repository.git('update-ref', '-d', `refs/${ref}`);
      for (const pull of state.pulls) if (`heads/${pull.head.ref}` === ref) pull.state = 'closed';
      return reply(204, '');
    },
  },
};
