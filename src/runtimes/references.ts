// For the runtimes whose messages include others by their keys.
import { posix } from 'node:path';
import type { Syntax } from '../messages/syntax.ts';
import { type Catalog, type CatalogSet, catalogOf } from '../model/catalog.ts';
import { remembered } from '../model/collections.ts';
import { textOf } from '../model/entry.ts';
import { fileOf } from '../model/settings.ts';
import { quote } from '../model/wording.ts';
import { isKnown } from './evidence.ts';
import type { EntryFault, RuntimeSet } from './runtime.ts';

/** What a program may call a set: its file's name, or where that is the locale's, its folder's. */
export function namespaceOf({ reference: { locale }, settings }: CatalogSet): string {
  const path = fileOf(locale);
  if (path === undefined) return settings.name;
  const { dir, name } = posix.parse(path);
  if (name === locale.name) return posix.basename(dir);
  const below = `/${dir}/`.split(`/${locale.name}/`)[1] ?? '';
  return below + name.replace(`.${locale.name}`, '');
}

/** Whether a set has a key in a locale or in the base, which the locale falls back on. */
export function hasInLocaleOrBase(
  set: CatalogSet,
  locale: string,
  test: (catalog: Catalog) => boolean,
): boolean {
  // A file that does not parse may have any key.
  return [catalogOf(set, locale), set.reference].some((one) => one && (one.state === 'broken' || test(one)));
}

/** The keys of a catalog's groups and lists. */
export const groupsIn = remembered(({ entries }: Catalog): ReadonlySet<string> => {
  const groups = new Set<string>();
  for (const { parents = [] } of entries.values())
    for (let depth = 1; depth <= parents.length; depth++) groups.add(parents.slice(0, depth).join('.'));
  return groups;
});

/** Whether the files that the program loads beside the set's own are all among its neighbours. */
export function seesAllMessages(set: RuntimeSet, defaultNamespaces: readonly string[] = []): boolean {
  const { evidence, settings, neighbours, reference } = set;
  if (!isKnown(set) || [set, ...neighbours].some((one) => one.reference.unreadPartFor)) return false;
  if (posix.parse(fileOf(reference.locale) ?? '').name === reference.locale.name) return true;
  // A sign marks only the file that shows it, so the others may not have been recognised.
  if (evidence.strength === 'sign' && !evidence.dependency) return false;
  return settings.isDiscovered || neighbours.length > 0 || defaultNamespaces.includes(namespaceOf(set));
}

export type Presence = 'present' | 'absent' | 'perhaps absent';

/**
 * The references of the source texts that lead nowhere. Those that a translation adds are found when it is compared
 * with its source, and those that it copies are the source's fault.
 */
export function* danglingReferences(
  { entries }: Catalog,
  syntax: Syntax,
  mark: string,
  presenceOf: (key: string) => Presence,
): Iterable<EntryFault> {
  for (const entry of entries.where((slot) => entries.textAt(slot)?.includes(mark) ?? false)) {
    for (const reference of syntax.scan(textOf(entry), [])) {
      const presence = reference.refersTo === undefined ? 'present' : presenceOf(reference.refersTo);
      if (presence === 'present') continue;
      const isCertain = presence === 'absent';
      yield {
        at: entry,
        rule: 'PLACEHOLDER',
        severity: isCertain ? 'error' : 'warning',
        problem: `includes the unknown key ${quote(reference.refersTo ?? '')}`,
        consequence: isCertain
          ? 'No message has that key, so the key would be shown.'
          : 'No message that Unuhi reads has that key, so the key may be shown.',
        range: reference,
      };
    }
  }
}
