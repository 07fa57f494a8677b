import { type FindingBatch, subjectsOf } from '../model/batches.ts';
import { getOrCreate, groupBy } from '../model/collections.ts';

const NONE: readonly FindingBatch[] = [];

/** The findings of one set on one side of a change, by their identity: locale, rule and key. */
export class Twins {
  readonly #groups: Map<string, FindingBatch[]>;
  readonly #firstKeys = new Map<string, Map<string, FindingBatch>>();
  /** Findings come locale by locale, so the keys of one group are enough to keep. */
  #latest: { group: readonly FindingBatch[]; byKey: Map<string, FindingBatch[]> } | undefined;

  constructor(batches: readonly FindingBatch[]) {
    this.#groups = groupBy(batches, groupNameOf);
  }

  /** For each key, the batches that have a finding for it by the rule and in the locale of `batch`. */
  lookupFor(batch: FindingBatch): (key: string) => readonly FindingBatch[] {
    const group = this.#groups.get(groupNameOf(batch)) ?? NONE;
    if (this.#latest?.group !== group) this.#latest = { group, byKey: byKey(group) };
    const found = this.#latest.byKey;
    return (key) => found.get(key) ?? NONE;
  }

  /** The batch with just the same findings as `batch`, as one has that a change leaves alone. */
  wholeTwinOf(batch: FindingBatch): FindingBatch | undefined {
    const { subjects } = batch;
    const twin = subjects && this.#byFirstKey(batch).get(batch.key);
    const others = twin?.subjects;
    if (!others || others.length !== subjects?.length) return undefined;
    return subjects.every(({ key }, index) => key === others[index]?.key) ? twin : undefined;
  }

  #byFirstKey(batch: FindingBatch): Map<string, FindingBatch> {
    const name = groupNameOf(batch);
    const create = () => new Map(this.#groups.get(name)?.map((one) => [one.key, one]));
    return getOrCreate(this.#firstKeys, name, create);
  }
}

function groupNameOf({ locale, rule }: FindingBatch): string {
  return `${locale}\0${rule}`;
}

function byKey(group: readonly FindingBatch[]): Map<string, FindingBatch[]> {
  const found = new Map<string, FindingBatch[]>();
  for (const batch of group) {
    const alone = [batch];
    for (const { key } of subjectsOf(batch)) found.set(key, found.get(key)?.concat(batch) ?? alone);
  }
  return found;
}
