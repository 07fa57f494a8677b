import { posix } from 'node:path';
import { digestOf } from '../model/lock.ts';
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
  const digest = digestOf(JSON.stringify([file, names]));
  return {
    id: slug ? `${slug}-${digest}` : digest,
    label: [names.join(', '), file].filter(Boolean).join(' in '),
  };
}

/** The hidden first line by which a later run knows a post as ours. */
export function markerOf(kind: string, scope: Scope): string {
  return `<!-- unuhi:${kind} v1 ${scope.id} -->`;
}

export const BRANCH_PREFIX = 'unuhi/';

/** For a pull request's number or a branch's name. It has no further slash, which could clash with another branch. */
export function followUpBranchOf(target: number | string, scope: Scope): string {
  const suffix = scope.id === 'all' ? '' : `-${scope.id}`;
  if (typeof target === 'number') return `${BRANCH_PREFIX}pr-${target}${suffix}`;
  const name = target.includes('/') ? `${target.replaceAll('/', '-')}-${digestOf(target)}` : target;
  return `${BRANCH_PREFIX}branch-${name}${suffix}`;
}
