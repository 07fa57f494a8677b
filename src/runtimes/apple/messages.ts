import { isForm, partOf, statedPartOf } from '../../formats/apple/parts.ts';
import type { Catalog } from '../../model/catalog.ts';
import { groupBy, remembered } from '../../model/collections.ts';
import type { Entry } from '../../model/entry.ts';

/** The entries that are one of several texts or that name a variable, by their messages. */
export const variantsIn = remembered(({ entries }: Catalog): ReadonlyMap<string, Entry[]> => {
  const { models } = entries.table;
  const candidates = entries.where(
    (slot) => models[slot]?.key.endsWith(']') === true || entries.textAt(slot)?.includes('#@') === true,
  );
  return groupBy(candidates.filter(isVariant), (entry) => partOf(entry).message);
});

export function isVariant(entry: Entry): boolean {
  const part = statedPartOf(entry);
  return part !== undefined && (part.steps.length > 0 || entry.value.includes('#@'));
}

/** All texts that a locale has for a message. */
export function textsOfMessage(catalog: Catalog, message: string): Entry[] {
  const variants = variantsIn(catalog).get(message) ?? [];
  const whole = catalog.entries.get(message);
  return whole && !variants.includes(whole) ? [whole, ...variants] : variants;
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
