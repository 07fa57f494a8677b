import type { Subject } from '../model/batches.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Fault } from './rule.ts';

/** What a rule says of a key. */
export type Complaint = Pick<Fault, 'problem' | 'detail' | 'gap' | 'severity'>;

/** Collects faults, and makes one batch of those in a row that say the same of one locale. */
export class Batcher {
  readonly faults: Fault[] = [];
  #latest: { catalog: Catalog; complaint: Complaint; subjects: Subject[] } | undefined;

  add(catalog: Catalog, subject: Subject, complaint: Complaint): void {
    const latest = this.#latest;
    if (latest?.catalog === catalog && saysTheSame(latest.complaint, complaint)) {
      latest.subjects.push(subject);
      return;
    }
    const subjects = [subject];
    this.#latest = { catalog, complaint, subjects };
    const { key, place } = subject;
    this.faults.push({ ...complaint, locale: catalog.locale.name, key, place, subjects });
  }
}

function saysTheSame(a: Complaint, b: Complaint): boolean {
  return a.problem === b.problem && a.detail === b.detail && a.gap === b.gap && a.severity === b.severity;
}
