import { type Catalog, catalogOf, type Holding, textIn, valuePlace } from '../model/catalog.ts';
import { getOrCreate } from '../model/collections.ts';
import { type Entry, isBlank, textOf } from '../model/entry.ts';
import { digestOf } from '../model/lock.ts';
import { contrast, quote } from '../model/wording.ts';
import { roleInLocale } from '../project/allowances.ts';
import { sourceOf } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { isSameWording, respellingsOf } from './respelling.ts';
import type { Rule, Surroundings } from './rule.ts';
import { sourceInReference } from './source-texts.ts';

export interface Stale extends Holding {
  source: Holding;
  /** The source's earlier text, where the base of a review has it. */
  was: string | undefined;
}

export const stale: Rule = {
  name: 'STALE',
  summary: 'The source text changed and the translation did not.',
  level: 'warning',
  check: (set, surroundings) =>
    staleEntries(set, surroundings).map(({ catalog, entry, source, was }) => {
      const now = textOf(source.entry);
      const change =
        was === undefined ? `is now ${quote(now)}` : `went from ${contrast(was, now).join(' to ')}`;
      return {
        locale: catalog.locale.name,
        key: entry.key,
        problem: 'may be out of date',
        detail: `The source ${change}, and the translation did not change. Update it, or accept it with unuhi lock.`,
        place: valuePlace(source.entry.valueEnd > 0 ? source : { catalog, entry }),
        about: now,
      };
    }),
};

export function staleEntries(set: TranslationSet, { base, lock }: Surroundings): Stale[] {
  const locked = lock?.get(set.settings.name);
  const earlier = base?.reference === set.reference ? undefined : base;
  if (!locked && !earlier) return [];
  const digests = new Map<string, string>();
  const respellings = new Map<string, Set<string>>();

  function judge(catalog: Catalog, entry: Entry, before: Catalog | undefined): Stale | undefined {
    const source = sourceOf(set, catalog, entry);
    if (!source || entry.opaque || isBlank(entry) || isBlank(source.entry)) return undefined;
    if (roleInLocale(set, entry)?.kind === 'note') return undefined;
    const [text, now] = [textOf(entry), textOf(source.entry)];
    // A record under the format's key is of this message only if the source had that key too.
    const formerKey = entry.storedKey === source.entry.storedKey ? entry.storedKey : undefined;
    const ofKey = locked?.get(entry.key) ?? locked?.get(formerKey ?? entry.key);
    const records = ofKey?.filter(({ translations }) => translations.has(catalog.locale.name)) ?? [];
    // Version 1 of the lockfile may hold the reference locale's text for a source that an entry states itself.
    const spellings = [now, textIn(set.reference, source.entry.key) ?? now];
    const isRecorded = (digest: string) =>
      spellings.some((one) => digest === getOrCreate(digests, one, () => digestOf(one)));
    if (text === now || records.some((record) => isRecorded(record.source))) return undefined;
    const old = before?.entries.get(entry.key);
    const oldSource = earlier && before && old && sourceOf(earlier, before, old)?.entry;
    const was = oldSource && !isBlank(oldSource) && textOf(oldSource) !== now ? textOf(oldSource) : undefined;
    if (was !== undefined && isSameWording(was, now)) return undefined;
    const isLeftBehind = was !== undefined && old !== undefined && textOf(old) === text;
    const isAsLocked = records.some(
      (record) =>
        record.translations.get(catalog.locale.name) === digestOf(text) &&
        !getOrCreate(respellings, now, () => new Set(respellingsOf(now).map(digestOf))).has(record.source),
    );
    return isLeftBehind || isAsLocked ? { catalog, entry, source, was } : undefined;
  }

  const isSettled = earlier && !locked ? unchangedSources(set, earlier) : [];
  return set.catalogs.flatMap((catalog) => {
    if (catalog === set.reference) return [];
    const before = earlier && catalogOf(earlier, catalog.locale.name);
    return catalog.entries
      .where((slot) => !isSettled[slot])
      .flatMap((entry) => judge(catalog, entry, before) ?? []);
  });
}

/** By slot: whether the reference locale has the key before and after a change, with the same source text. */
function unchangedSources(set: TranslationSet, base: TranslationSet): boolean[] {
  return set.reference.entries.table.models.map(({ key }) => {
    const [now, before] = [sourceInReference(set, key), sourceInReference(base, key)];
    return now !== undefined && before !== undefined && textOf(now) === textOf(before);
  });
}
