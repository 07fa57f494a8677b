import { connect, scaledDelays } from '../../src/github/client.ts';
import { createComment } from '../../src/github/comments.ts';
import { react } from '../../src/github/people.ts';
import { manyKeys, onGitHub } from '../support/action.ts';
import { projectFiles } from '../support/projects.ts';

const files = projectFiles({ en: { a: 'A' }, de: { a: 'Ä' } });

// A busy machine can note one arrival late, which shortens the gap after it. The other tests wait 3 ms at most.
const SHARE_OF_DELAY = 0.5;

const AN_HOUR = 3_600_000;

const pausesBetween = (requests) =>
  requests.slice(1).map(({ receivedAt }, index) => receivedAt - requests[index].receivedAt);

function clientOf(github, delays) {
  const { apiUrl, serverUrl } = github;
  const repo = { owner: 'acme', repo: 'shop' };
  return connect({ token: github.createToken({}), apiUrl, serverUrl, repo, delays, onWait: () => undefined });
}

onGitHub('outside the tests, the Action waits before it retries', files, async (github) => {
  github.openPullRequest({ 'de.json': { a: '' } });
  github.failNext(/GET .*compare/, '502');
  github.failNext(/GET .*check-runs/, 'secondary-rate-limit');
  github.failNext(/POST .*comments/, '502-after');
  const run = await github.runAction({ realDelays: true, inputs: { junit: '' } });

  const waitsAfterFaults = pausesBetween(run.requests).filter((_, index) => run.requests[index].fault);
  expect([run.code, waitsAfterFaults.length]).toEqual([1, 3]);
  expect(Math.min(...waitsAfterFaults)).toBeGreaterThan(1000 * SHARE_OF_DELAY);
});

onGitHub('outside the tests, the Action pauses between writes after the eighth', files, async (github) => {
  // A request takes 50 annotations.
  github.openPullRequest({ 'en.json': manyKeys(450), 'de.json': manyKeys(450, '') });
  const run = await github.runAction({ realDelays: true, inputs: { junit: '' } });

  const sent = run.requests.filter(({ service, method }) => service === 'rest' && method !== 'GET');
  expect(sent).toHaveLength(10);
  expect(Math.min(...pausesBetween(sent.slice(7)))).toBeGreaterThan(1000 * SHARE_OF_DELAY);
});

onGitHub('eight writes, of which three notify, wait for nothing', files, async (github) => {
  const { number } = github.openPullRequest({ 'de.json': { a: '' } });
  const client = clientOf(github, {
    ...scaledDelays(1),
    betweenWrites: AN_HOUR,
    betweenNotifications: AN_HOUR,
  });
  for (const text of ['a', 'b', 'c']) await createComment(client, number, '', text);
  for (let reactions = 0; reactions < 5; reactions++) await react(client, github.comments[0].id);

  expect(github.requests.map(({ status }) => status < 300)).toEqual(Array(8).fill(true));
});

onGitHub('a fourth write that notifies people waits three times as long', files, async (github) => {
  const { number } = github.openPullRequest({ 'de.json': { a: '' } });
  const client = clientOf(github, scaledDelays(0.5));
  for (const text of ['a', 'b', 'c', 'd']) await createComment(client, number, '', text);

  expect(pausesBetween(github.requests)[2]).toBeGreaterThan(1500 * SHARE_OF_DELAY);
});
