import { posix } from 'node:path';
import type { CatalogSet } from '../../model/catalog.ts';
import { homeInGroup, type KeyHome, type LackingKey, templateOf } from '../new-key-homes.ts';

/** i18next takes what stands before a colon for a namespace, and looks in no other. */
export function homeOfNewKey({ written, key, namespaces }: LackingKey, set: CatalogSet): KeyHome | undefined {
  const [, prefix, rest = key] = (key === written && /^([\w/-]+):(\S+)$/.exec(key)) || [];
  const { models } = set.reference.entries.table;
  // A program whose keys have colons has turned the separator off.
  if (prefix !== undefined && models.some((model) => /^[\w/-]+:\S/.test(model.key))) return undefined;
  const template = templateOf(set) ?? '';
  const own = set.settings.group ?? posix.parse(template).name;
  if (own !== '' && !own.includes('%locale')) {
    const wanted = prefix ?? namespaces?.[0] ?? own;
    const isOwn = [own, set.settings.namespace, set.settings.name].some(
      (name) => name === wanted || (prefix === undefined && namespaces?.includes(name ?? '')),
    );
    return isOwn ? undefined : homeInGroup(set, own, wanted, rest);
  }
  if (prefix === undefined) return undefined;
  // One file for each locale may hold the namespaces as its first level.
  const isFirstLevel = models.some(({ parents }) => parents?.[0] === prefix);
  return isFirstLevel ? { key: `${prefix}.${rest}`, template } : { key, template: undefined };
}
