// What code in a file, such as a spread or an import, may bring. Each answer is the reason.
import type { Catalog } from '../model/catalog.ts';
import { type Entry, type Segment, segmentsOf } from '../model/entry.ts';
import { groupsIn } from '../runtimes/references.ts';
import type { TranslationSet } from './translation-set.ts';

/** Why a catalog may have a key that it does not write out. `holder` is a catalog that has it as `entry`. */
export function whyMayHaveUnread(
  catalog: Catalog,
  holder: Catalog,
  entry: Entry,
  segments?: readonly Segment[],
): string | undefined {
  const offset = catalog.unreadPartFor?.(segments ?? segmentsOf(entry));
  if (offset !== undefined) {
    const { source } = catalog;
    return `Line ${source.placeAt(offset).line} of ${source.path} may bring it.`;
  }
  const mayBeGroup = entry.opaque && holder.unreadPartFor?.([...segmentsOf(entry), '']) !== undefined;
  return mayBeGroup && groupsIn(catalog).has(entry.key)
    ? `It is a group in ${catalog.locale.name}, and code that may give one in ${holder.locale.name}.`
    : undefined;
}

/** A module may hold settings and functions beside its texts, such as `rtl: true`, which only some locales need. */
export function whyMayBeOptional({ format }: TranslationSet, { opaque }: Entry): string | undefined {
  return opaque && format.traits?.isUsuallyCode
    ? 'It is a setting or code, which the program may need in some locales only.'
    : undefined;
}
