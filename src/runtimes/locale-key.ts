// Some programs merge the files of all locales into one object, so each file stands under its locale's name.
import type { Format, ParsedFile } from '../formats/format.ts';
import type { CatalogSet } from '../model/catalog.ts';
import type { Entry, Segment } from '../model/entry.ts';
import { isLocaleName, languageOf } from '../model/language.ts';
import { rekeyed } from './rekeyed.ts';

/** Whether the reference locale's file does so, as most of the others do. */
export function standsUnderLocales({ reference, catalogs }: CatalogSet): boolean {
  const isUnderOwn = ({ entries, locale }: CatalogSet['reference']) => {
    const top = localeAround(entries.values());
    return top !== undefined && languageOf(top)?.code === languageOf(locale.name)?.code;
  };
  if (localeAround(reference.entries.table.models.slice(0, 1)) === undefined) return false;
  const filled = catalogs.filter(({ entries }) => entries.size > 0);
  return isUnderOwn(reference) && filled.filter(isUnderOwn).length * 2 > filled.length;
}

/** Reads and writes the keys below that name. */
export function belowLocale(format: Format): Format {
  const below = rekeyed(format, {
    read: (stored) => (localeAround(stored) === undefined ? stored : stored.map(withoutTop)),
    insertions(changes, { stored, locale }) {
      const top = stored.length === 0 ? locale : localeAround(stored);
      return changes.map((change) => [
        top === undefined
          ? change
          : { ...change, key: `${top}.${change.key}`, segments: [top, ...change.segments] },
      ]);
    },
  });
  return {
    ...below,
    parse(text, context): ParsedFile {
      const parsed = below.parse(text, context);
      const [first] = parsed.entries;
      const top = first?.storedKey?.slice(0, -first.key.length - 1);
      const { unreadPartFor } = parsed;
      if (top === undefined || !unreadPartFor) return parsed;
      return {
        ...parsed,
        unreadPartFor: (segments: readonly Segment[]) => unreadPartFor([top, ...segments]),
      };
    },
  };
}

function localeAround(entries: readonly Entry[]): string | undefined {
  const top = entries[0]?.parents?.[0];
  const isAroundAll = typeof top === 'string' && entries.every(({ parents }) => parents?.[0] === top);
  return isAroundAll && isLocaleName(top) ? top : undefined;
}

function withoutTop(entry: Entry): Entry {
  const [top, ...parents] = entry.parents ?? [];
  return { ...entry, key: entry.key.slice(`${top}.`.length), parents, storedKey: entry.key };
}
