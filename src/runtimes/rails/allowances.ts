import type { Catalog } from '../../model/catalog.ts';
import { remembered } from '../../model/collections.ts';
import { type Entry, isBlank } from '../../model/entry.ts';
import type { RuntimeSet } from '../runtime.ts';
import { GEM_KEYS, isNumberFormat, JOINED_PARTS, OPTIONAL_KEYS, roleOf, STANDARD_KEYS } from './keys.ts';
import { hasGemRule } from './plural-rules.ts';
import { hasLocaleGem } from './plurals.ts';

export function mayAdd(entry: Entry, catalog: Catalog, set: RuntimeSet): string | undefined {
  const { key } = entry;
  if (STANDARD_KEYS.test(key) || roleOf(entry)) return 'Rails has its own English for it.';
  if (OPTIONAL_KEYS.test(key)) return 'Rails looks for it in every locale, and needs no English for it.';
  if (GEM_KEYS.test(key)) return 'A gem has the English for it.';
  const keys = keyAndGroups(key);
  const all = [set, ...set.neighbours];
  if (all.some(({ reference }) => keys.some((one) => linksIn(reference).keys.has(one))))
    return 'The base locale has a symbol in place of its group.';
  if (isSymbol(entry) && all.some(({ reference }) => groupsIn(reference).has(key)))
    return 'It is a symbol that stands for a whole group.';
  const own = all.flatMap(({ catalogs }) =>
    catalogs.filter(({ locale }) => locale.name === catalog.locale.name),
  );
  if (own.some((file) => isTargetOfSymbol(key, file))) return 'A symbol of its locale points to it.';
  return undefined;
}

export function mayOmit(origin: Entry, catalog: Catalog, set: RuntimeSet): string | undefined {
  const { key } = origin;
  if (isSymbol(origin)) return 'It is a symbol, and so has no text to translate.';
  if (isNumberFormat(key)) return 'Rails has a default for it.';
  if (isBlank(origin) && set.reference.entries.get(key) === origin) return 'Its source is empty.';
  if (hasLocaleGem(set) && hasGemRule(catalog.locale.name) && STANDARD_KEYS.test(key))
    return 'The rails-i18n gem translates it.';
  const links = linksIn(catalog).keys;
  if (links.size > 0 && keyAndGroups(key).some((one) => links.has(one)))
    return 'A symbol stands for its whole group.';
  return undefined;
}

export function mayBeBlank({ key }: Entry, catalog: Catalog, set: RuntimeSet): string | undefined {
  if (JOINED_PARTS.test(key)) return 'Rails joins it to other words, and a language may have no need of it.';
  if (catalog !== set.reference) {
    const source = [set, ...set.neighbours].map(({ reference }) => reference.entries.get(key)).find(Boolean);
    return source && isBlank(source) ? 'Its source is empty too.' : undefined;
  }
  const translations = set.catalogs.flatMap((other) =>
    other === catalog ? [] : (other.entries.get(key) ?? []),
  );
  return translations.length > 0 && translations.every(isBlank) ? 'It is empty in every locale.' : undefined;
}

export function doubtAboutGap(key: string, { locale, state }: Catalog): string | undefined {
  if (locale.base) return state === 'absent' ? 'A gem may have the source of its texts.' : undefined;
  return GEM_KEYS.test(key) ? 'It belongs to a gem, which may bring its own translations.' : undefined;
}

export function isTargetOfSymbol(key: string, catalog: Catalog): boolean {
  const { targets } = linksIn(catalog);
  return targets.size > 0 && keyAndGroups(key).some((one) => targets.has(one));
}

function isSymbol({ opaque, value }: Entry): boolean {
  return opaque === true && value.startsWith(':');
}

/** Rails shows what a symbol names in its place, which may be a text or a group. */
const linksIn = remembered(({ entries }: Catalog) => {
  const symbols = entries.where((slot) => entries.textAt(slot)?.[0] === ':').filter(isSymbol);
  return {
    keys: new Set(symbols.map(({ key }) => key)),
    targets: new Set(symbols.map(({ value }) => value.slice(1).replace(/^["']|["']$/g, ''))),
  };
});

const groupsIn = remembered(({ entries }: Catalog) => new Set(entries.keys().flatMap(keyAndGroups)));

/** `a`, `a.b` and `a.b.c` for `a.b.c`. */
function keyAndGroups(key: string): string[] {
  return [...Array.from(key.matchAll(/\./g), ({ index }) => key.slice(0, index)), key];
}
