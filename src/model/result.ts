import { type FindingBatch, findingsIn } from './batches.ts';
import type { Finding, Notice, Severity } from './finding.ts';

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
  /** How many of the locales can lack a text: not the source, and no overlay. */
  translations?: number;
}

/** Which faults fail a run: those that the change brought, all, or none. */
export type FailOn = 'new' | 'any' | 'never';

/** How grave gaps are. `auto` goes by the way that the project works. */
export const UNTRANSLATED_CHOICES = ['auto', 'error', 'warning'] as const;

export type UntranslatedChoice = (typeof UNTRANSLATED_CHOICES)[number];

/** What `auto` made of a project without a configuration. */
export interface GapAssumption {
  level: Severity;
  /** Why the project is taken to translate later, worded to follow "because". A check finds it too, but does not go by it. */
  evidence: string | undefined;
}

/** How many texts a change added to a translation, reworded and removed. */
export interface LocaleUpdate {
  locale: string;
  added: number;
  changed: number;
  removed: number;
}

/** The outcome of a check or a review, and all that a report is made from. */
export interface Result {
  passed: boolean;
  failOn: FailOn;
  /** Empty after a review of a change that touches no translation. */
  sets: CheckedSet[];
  /** The findings, with those that differ only in key and place as one. Count and filter these. */
  batches: readonly FindingBatch[];
  /** The same one by one. They are made when first asked for, which is slow where there are many gaps. */
  readonly findings: Finding[];
  coverage: Coverage;
  shortfalls: Shortfall[];
  notices: Notice[];
  /** Whether the project has no configuration. */
  isDiscovered?: boolean;
  /** Absent when a configuration or an option decides how grave gaps are. */
  assumption?: GapAssumption | undefined;
  /** Present in a review. Places in `fixed` are the base's. */
  base?: { coverage: Coverage; fixed: Finding[]; updates?: LocaleUpdate[] };
}

export function resultOf(parts: Omit<Result, 'findings'>): Result {
  let findings: Finding[] | undefined;
  return {
    ...parts,
    get findings() {
      return (findings ??= findingsIn(parts.batches));
    },
  };
}

/** Whether reports list a finding or shortfall. The others are old faults, which are only counted. */
export function isListed(fault: Finding | Shortfall, { failOn }: Pick<Result, 'failOn'>): boolean {
  return !fault.old || failOn === 'any';
}
