import { createConnection } from 'mysql2/promise';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { userInfo } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { makeFolder, writeFiles } from './folders.ts';

export const PASSWORD = 'pa$$ word-91';
export const LIVE = '0x0fa91ce3e96a4bc2be4bd9ce752c3425';

/** An id of 16 bytes, as SQL. */
export const id = (number) => `0x${number.toString(16).padStart(32, '0')}`;

const STAMPS = 'created_at DATETIME(3) NOT NULL, updated_at DATETIME(3) NULL';
const TABLES = `
  CREATE TABLE locale (id BINARY(16) PRIMARY KEY, code VARCHAR(255) NOT NULL);
  CREATE TABLE language (id BINARY(16) PRIMARY KEY, locale_id BINARY(16) NOT NULL);
  CREATE TABLE snippet_set (id BINARY(16) PRIMARY KEY, name VARCHAR(255) NOT NULL, iso VARCHAR(255) NOT NULL);
  CREATE TABLE snippet (id BINARY(16) PRIMARY KEY, translation_key VARCHAR(255) NOT NULL, value LONGTEXT NOT NULL,
    author VARCHAR(255) NOT NULL, snippet_set_id BINARY(16) NOT NULL, custom_fields JSON, ${STAMPS},
    UNIQUE (snippet_set_id, translation_key));
  CREATE TABLE product_translation (product_id BINARY(16), product_version_id BINARY(16), language_id BINARY(16),
    name VARCHAR(20), description MEDIUMTEXT, custom_fields JSON, picture BLOB, ${STAMPS},
    PRIMARY KEY (product_id, product_version_id, language_id), FOREIGN KEY (language_id) REFERENCES language (id));
  CREATE TABLE unit_translation (unit_id BINARY(16), language_id BINARY(16), short_code VARCHAR(255) NOT NULL,
    name VARCHAR(255) NOT NULL, ${STAMPS}, PRIMARY KEY (unit_id, language_id));
  INSERT INTO locale VALUES (${id(1)}, 'en-GB'), (${id(2)}, 'de-DE');
  INSERT INTO language VALUES (${id(1)}, ${id(1)}), (${id(2)}, ${id(2)});
  INSERT INTO snippet_set VALUES (${id(1)}, 'BASE en-GB', 'en-GB'), (${id(2)}, 'BASE de-DE', 'de-DE');`;

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A MariaDB of its own on loopback. `shop(sql)` makes a database with Shopware's tables and these rows. */
export async function startMariaDb() {
  const [folder, port] = [makeFolder(), await freePort()];
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  const common = [
    '--no-defaults',
    `--datadir=${folder}/data`,
    `--user=${userInfo().username}`,
    '--innodb-log-file-size=16M',
  ];
  execFileSync('mariadb-install-db', [...common, '--skip-test-db'], { env, stdio: 'pipe' });
  writeFiles(folder, { 'init.sql': `GRANT ALL ON *.* TO shop@'127.0.0.1' IDENTIFIED BY '${PASSWORD}';\n` });
  const options = [
    `--port=${port}`,
    '--bind-address=127.0.0.1',
    `--socket=${folder}/socket`,
    `--init-file=${folder}/init.sql`,
    '--skip-name-resolve',
  ];
  const server = spawn('mariadbd', [...common, ...options], { env, stdio: 'ignore' });
  let client;
  while (!client) {
    if (server.exitCode !== null) throw new Error('MariaDB stopped as it started.');
    client = await createConnection({
      host: '127.0.0.1',
      port,
      user: 'shop',
      password: PASSWORD,
      multipleStatements: true,
    }).catch(() => sleep(100));
  }
  let made = 0;
  return {
    async shop(rows) {
      const name = `shop${made++}`;
      await client.query(`CREATE DATABASE ${name} CHARACTER SET utf8mb4; USE ${name}; ${TABLES} ${rows}`);
      return {
        DB_HOST: '127.0.0.1',
        DB_PORT: String(port),
        DB_USER: 'shop',
        DB_PASSWD: PASSWORD,
        DB_DBNAME: name,
      };
    },
    /** In the latest shop. */
    query: async (sql) => (await client.query({ sql, rowsAsArray: true }))[0],
    async stop() {
      await client.end();
      server.kill();
      await once(server, 'exit');
    },
  };
}
