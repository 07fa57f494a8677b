import { unescape } from 'node:querystring';

/** Where Shopware's database is. */
export interface DatabaseAddress {
  host: string;
  port: number;
  user: string;
  password: string;
  database: string;
}

/** From PHPUnuhi's variables, or else Shopware's own `DATABASE_URL`. Nothing when neither names a host. */
export function connectionOf(
  variables: Readonly<Partial<Record<string, string>>>,
): DatabaseAddress | undefined {
  const {
    DB_HOST: host,
    DB_PORT: port,
    DB_USER: user = '',
    DB_PASSWD: password = '',
    DB_DBNAME: database = '',
    DATABASE_URL: address = '',
  } = variables;
  if (host) return { host, port: Number(port) || 3306, user, password, database };
  if (!/^(?:mysql|mariadb):/.test(address) || !URL.canParse(address)) return undefined;
  const url = new URL(address);
  return {
    // A URL has brackets around an IPv6 address, and a socket takes it without.
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port) || 3306,
    user: unescape(url.username),
    password: unescape(url.password),
    database: unescape(url.pathname.slice(1)),
  };
}
