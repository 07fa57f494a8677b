import { logged, manyKeys, onGitHub, writes } from '../support/action.ts';
import { developer } from '../support/github/index.ts';
import { projectFiles } from '../support/projects.ts';

const files = projectFiles({ en: { a: 'A {{n}}', b: 'B', c: 'C' }, de: { a: 'Ä {{n}}', b: 'Be', c: 'Ce' } });
const inputs = { 'review-comments': true, annotations: false, comment: false, junit: '' };
const faulty = { a: '``` "Ä" {{N}}', b: '', c: '' };

for (const contents of ['write', 'read']) {
  onGitHub(`threads are opened once and closed when fixed (contents: ${contents})`, files, async (github) => {
    const run = () => github.runAction({ inputs, permissions: { contents, 'pull-requests': 'write' } });
    const pull = github.openPullRequest({ 'de.json': faulty });
    expect(writes(await run())).toEqual(['POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews']);
    expect(github.reviewComments.map(({ path, line }) => `${path}:${line}`)).toEqual([
      'de.json:2',
      'de.json:3',
      'de.json:4',
    ]);
    expect(github.reviewComments[0].body).toMatch(/^<!-- unuhi:thread v1 all --><!-- \w{8} -->\n/);
    expect(github.reviewComments[0].body).toContain('````suggestion\n  "a": "``` \\"Ä\\" {{n}}",\n````');

    const reply = github.addReviewComment(pull, {
      body: 'On it',
      user: developer,
      in_reply_to_id: github.reviewComments[2].id,
    });
    github.push(pull.head.ref, { 'de.json': `\n\n${JSON.stringify(faulty, null, 2)}` });
    expect(writes(await run())).toEqual([]);

    github.push(pull.head.ref, { 'de.json': { ...faulty, c: 'Zeh' } });
    expect(logged(await run(), 'warning')).toEqual([]);
    expect(github.reviewComments.map(({ body, isResolved }) => [body.includes('Fixed'), isResolved])).toEqual(
      [
        [false, false],
        [false, false],
        [true, contents === 'write'],
        [false, false],
      ],
    );
    expect(reply.body).toBe('On it');
  });
}

onGitHub(
  'there are at most 30 threads, all on lines of the diff',
  projectFiles({ en: manyKeys(60), de: manyKeys(60), fr: manyKeys(60) }),
  async (github) => {
    const { k59, ...fewer } = manyKeys(60);
    github.openPullRequest({ 'fr.json': { ...manyKeys(60, ''), k59 }, 'de.json': fewer });
    await github.runAction({ inputs });
    await github.runAction({ inputs });
    expect(github.reviewComments.map(({ path }) => path)).toEqual(Array(30).fill('fr.json'));
  },
);

onGitHub('a rejected review falls back to annotations', files, async (github) => {
  github.openPullRequest({ 'de.json': faulty });
  github.failNext(/POST .*reviews/, '422');
  const run = await github.runAction({ inputs });
  expect(logged(run, 'error').map(({ properties }) => properties.line)).toEqual(['2', '3', '4']);
});
