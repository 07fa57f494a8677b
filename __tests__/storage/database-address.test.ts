import { connectionOf } from '../../src/storage/database/connection.ts';
import { onGitHub } from '../support/action.ts';
import { freePort } from '../support/mariadb.ts';
import { mixed } from './database-projects.ts';

test('an IPv6 address in DATABASE_URL loses its brackets', () => {
  expect(connectionOf({ DATABASE_URL: 'mysql://me:word@[::1]:3307/shop' })).toMatchObject({
    host: '::1',
    port: 3307,
  });
});

onGitHub(
  'a review skips a database that only the repository names',
  mixed({ DB_HOST: '127.0.0.1', DB_PORT: await freePort() }),
  async (github) => {
    github.openPullRequest({ 'de.json': { a: 'Ö' } });
    expect((await github.runAction()).code).toBe(0);
    expect(github.comments[0].body).toContain('The set shop is in a database, and is skipped.');
  },
);
