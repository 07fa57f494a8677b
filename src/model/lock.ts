import type * as Crypto from 'node:crypto';
import { createRequire } from 'node:module';

const load = createRequire(import.meta.url);

/** The translations that were current when a key's source had this digest. */
export interface LockRecord {
  source: string;
  /** Digests by locale. */
  translations: Map<string, string>;
}

/** By set, then by key. A key has several records while its locales follow different sources. */
export type Lock = Map<string, Map<string, LockRecord[]>>;

/** Stored in lockfiles, markers and branch names, so it must never change. */
export function digestOf(text: string): string {
  // Most checks need no digest, and this module is slow to load.
  const { createHash } = load('node:crypto') as typeof Crypto;
  return createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex').slice(0, 8);
}
