import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { Inputs } from './inputs.ts';

/** What tells one job's comment, check and artifact from another's in the same workflow. */
export interface Scope {
  /** Part of stored markers and branch names, so its derivation must never change. */
  id: string;
  /** Empty for a job that reviews everything. */
  label: string;
}

export function scopeOf({ configuration, sets }: Pick<Inputs, 'configuration' | 'sets'>): Scope {
  const names = [...new Set(sets)].sort();
  const file = configuration === undefined ? '' : posix.normalize(configuration.replaceAll('\\', '/'));
  if (names.length === 0 && file === '') return { id: 'all', label: '' };
  const slug = names
    .join('-')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 30)
    .replace(/^-|-$/g, '');
  const digest = createHash('sha256')
    .update(JSON.stringify([file, names]))
    .digest('hex')
    .slice(0, 8);
  return {
    id: slug ? `${slug}-${digest}` : digest,
    label: [names.join(', '), file].filter(Boolean).join(' in '),
  };
}

/** The hidden first line by which a later run knows a post as ours. */
export function markerOf(kind: string, scope: Scope): string {
  return `<!-- unuhi:${kind} v1 ${scope.id} -->`;
}
