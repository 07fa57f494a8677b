import type { FormatDefinition } from '../../formats/format.ts';
import { isSentence } from '../../runtimes/text-keys.ts';
import type { Snapshot } from '../../storage/snapshot.ts';
import type { Expansion } from '../pattern.ts';
import { type BaseChoice, mayBeTranslation } from './base.ts';
import { areMostlyAmong, entriesIn, keysIn, type LocaleFile } from './keys.ts';

const MOST_SAMPLES = 3;

/**
 * Where the paths show no sure base. `loners` are the English files that have no translation beside them, as when a
 * program bundles its English and loads the other languages from elsewhere.
 */
export async function baseByKeys(
  snapshot: Snapshot,
  format: FormatDefinition,
  sets: readonly Expansion[],
  choice: BaseChoice,
  loners: readonly LocaleFile[],
): Promise<BaseChoice> {
  const [set, second] = sets;
  if (!set || second || choice.isStated || choice.source !== undefined || !mayBeTranslation(choice.base))
    return choice;
  // Of several, each may be the source of a part, and the keys of the others would seem left over.
  const [loner, rival] = loners;
  if (loner && !rival) {
    const known = await keysIn(snapshot, format, loner);
    for (const file of set.locales.slice(0, MOST_SAMPLES))
      if (areMostlyAmong(await keysIn(snapshot, format, file), known))
        return { base: loner.name, source: loner.path };
  }
  const english = set.locales.find(({ name }) => name === choice.base);
  if (!english) return choice;
  // Where the keys are the source texts, this file has only those that someone has translated.
  const entries = await entriesIn(snapshot, format, english);
  const sentences = entries.filter(
    ({ key, name = key, source }) => source === undefined && isSentence(String(name)),
  );
  return sentences.length * 3 > entries.length ? {} : choice;
}
