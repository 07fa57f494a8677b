import { isForm, partOf, statedPartOf } from '../../formats/apple/parts.ts';
import type { Catalog } from '../../model/catalog.ts';
import { getOrCreate, remembered } from '../../model/collections.ts';
import type { Entry } from '../../model/entry.ts';
import type { KeyTable } from '../../model/key-table.ts';

/** The slots of the texts that are one of several, by their messages. */
const slotsOfPartsIn = remembered(({ models }: KeyTable): ReadonlyMap<string, number[]> => {
  const slots = new Map<string, number[]>();
  models.forEach((model, slot) => {
    const part = statedPartOf(model);
    if (part?.steps.length) getOrCreate(slots, part.message, () => []).push(slot);
  });
  return slots;
});

/** The messages that have several texts in any locale of a set. */
export function partsOf({ entries }: Catalog): ReadonlyMap<string, readonly number[]> {
  return slotsOfPartsIn(entries.table);
}

export function isVariant(entry: Entry): boolean {
  const part = statedPartOf(entry);
  return part !== undefined && (part.steps.length > 0 || entry.value.includes('#@'));
}

/** All texts that a locale has for a message. */
export function textsOfMessage(catalog: Catalog, message: string): Entry[] {
  const { entries } = catalog;
  const parts =
    partsOf(catalog)
      .get(message)
      ?.flatMap((slot) => entries.at(slot) ?? []) ?? [];
  const whole = entries.get(message);
  return [...(whole ? [whole] : []), ...parts.sort((a, b) => a.valueOffset - b.valueOffset)];
}

export function formOf(entry: Entry): string | undefined {
  const last = partOf(entry).steps.at(-1);
  return isForm(last) ? last : undefined;
}

/** The device or width that a text is for, as its key has it. Empty if it is for all. */
export function conditionOf(entry: Entry): string {
  return partOf(entry)
    .steps.filter((step) => step.includes('='))
    .join();
}

/** The text of a source that best stands for one of a translation with another shape. */
export function counterpartOf(entry: Entry, sources: readonly Entry[]): Entry | undefined {
  const general = sources.filter((source) => (formOf(source) ?? 'other') === 'other');
  return (
    general.find((source) => conditionOf(source) === conditionOf(entry)) ??
    general.find((source) => conditionOf(source).endsWith('=other')) ??
    general[0] ??
    sources[0]
  );
}
