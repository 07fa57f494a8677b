import { type FindingBatch, subjectsOf } from '../model/batches.ts';
import { getOrCreate, groupBy } from '../model/collections.ts';

type Batches = readonly FindingBatch[];

const NONE: Batches = [];

/** The findings of one set on one side of a change, by their identity: locale, rule and key. */
export class Twins {
  /** By locale and rule. */
  readonly #groups: Map<string, FindingBatch[]>;
  readonly #byFirstKey = new Map<Batches, Map<string, FindingBatch>>();
  /** Locales mostly lack the same keys, so one index serves each group in turn. A record of an earlier turn is void. */
  readonly #index = new Map<string, { turn: number; batches: Batches }>();
  #indexedGroup = NONE;
  #turn = 0;

  constructor(batches: Batches) {
    this.#groups = groupBy(batches, groupNameOf);
  }

  /** Gives the batches that have a finding about a key, by the rule and in the locale of `batch`. */
  lookupFor(batch: FindingBatch): (key: string) => Batches {
    const group = this.#groupOf(batch);
    return (key) => {
      if (group !== this.#indexedGroup) this.#indexGroup(group);
      const record = this.#index.get(key);
      return record?.turn === this.#turn ? record.batches : NONE;
    };
  }

  /** The batch with findings of just the same identities, as one has that a change leaves alone. */
  wholeTwinOf(batch: FindingBatch): FindingBatch | undefined {
    const { subjects } = batch;
    if (!subjects) return undefined;
    const group = this.#groupOf(batch);
    const byFirstKey = getOrCreate(
      this.#byFirstKey,
      group,
      () => new Map(group.map((one) => [one.key, one])),
    );
    const twin = byFirstKey.get(batch.key);
    const others = twin?.subjects;
    if (others?.length !== subjects.length) return undefined;
    return subjects.every(({ key }, index) => key === others[index]?.key) ? twin : undefined;
  }

  #groupOf(batch: FindingBatch): Batches {
    return this.#groups.get(groupNameOf(batch)) ?? NONE;
  }

  #indexGroup(group: Batches): void {
    this.#indexedGroup = group;
    const turn = ++this.#turn;
    for (const batch of group) {
      const alone = [batch];
      for (const { key } of subjectsOf(batch)) {
        const record = this.#index.get(key);
        if (record) {
          record.batches = record.turn === turn ? [...record.batches, batch] : alone;
          record.turn = turn;
        } else this.#index.set(key, { turn, batches: alone });
      }
    }
  }
}

function groupNameOf({ locale, rule }: FindingBatch): string {
  return `${locale}\0${rule}`;
}
