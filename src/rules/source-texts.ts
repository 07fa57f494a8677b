import { type Entry, textOf } from '../model/entry.ts';
import { asSource } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';

/** The source that the reference locale holds or states for a key. */
export function sourceInReference(set: TranslationSet, key: string): Entry | undefined {
  const entry = set.reference.entries.get(key);
  return entry && asSource(set, { catalog: set.reference, entry })?.entry;
}

/** The text that all locales translate for a key, where the set alone tells it. */
export function sourceTextAt(set: TranslationSet, model: Entry, slot: number): string | undefined {
  const { reference, runtime } = set;
  if (!runtime.statedSource) return reference.entries.textAt(slot);
  if (!reference.entries.hasAt(slot)) return runtime.statedSource(model, false, set);
  const source = sourceInReference(set, model.key);
  return source && textOf(source);
}
