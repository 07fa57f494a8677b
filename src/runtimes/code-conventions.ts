import type { CatalogSet } from '../model/catalog.ts';

/** How code names the keys of a runtime's sets. */
export interface CodeConventions {
  /** Whether a key in code starts with the name of the set's file, as `auth.failed` does. */
  namesFileInKey?(set: CatalogSet): boolean;
  /** The name of the list or other whole that a key is a part of, where its levels do not tell it. */
  wholeOf?(key: string): string;
  /** The keys that the framework looks up itself, and has its own texts for. */
  frameworkKeys?: RegExp;
  /** The groups that code means when it names none. */
  defaultGroups?: readonly string[];
  /** Whether its programs are written in a language that no scanner knows. */
  isUnscanned?: boolean;
}
