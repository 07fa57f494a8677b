import type { Finding, Notice } from './finding.ts';

export interface Figure {
  translated: number;
  required: number;
  /** Cut to two decimals, never rounded up: 100 means complete. */
  percent: number;
}

export interface SetCoverage {
  total: Figure;
  locales: ReadonlyMap<string, Figure>;
}

/** Coverage of all sets. `locales` sums each locale name over the sets. */
export interface Coverage extends SetCoverage {
  sets: ReadonlyMap<string, SetCoverage>;
}

/** A figure below its `<coverage>` threshold: of all sets without `set`, of all locales without `locale`. */
export interface Shortfall {
  set?: string;
  locale?: string;
  percent: number;
  minimum: number;
  /** In a review: the change did not lower this figure. */
  old?: boolean;
}

/** A set that the rules ran on. Each locale and rule without a finding is a pass. */
export interface CheckedSet {
  name: string;
  locales: { name: string; path: string }[];
  rules: string[];
}

/** Which faults fail a run: those that the change brought, all, or none. */
export type FailOn = 'new' | 'any' | 'never';

/** The outcome of a check or a review, and all that a report is made from. */
export interface Result {
  passed: boolean;
  failOn: FailOn;
  /** Empty after a review of a change that touches no translation. */
  sets: CheckedSet[];
  findings: Finding[];
  coverage: Coverage;
  shortfalls: Shortfall[];
  notices: Notice[];
  /** Present in a review. Places in `fixed` are the base's. */
  base?: { coverage: Coverage; fixed: Finding[] };
}

/** Whether reports list a finding or shortfall. The others are old faults, which are only counted. */
export function isListed(fault: Finding | Shortfall, result: Result): boolean {
  return !fault.old || result.failOn === 'any';
}
