import type { Place } from '../model/place.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { groupOf, keysByName, namesFileInKey } from './addresses.ts';
import type { CodeFile } from './code.ts';
import type { KeyUse } from './scanner.ts';

export interface UndefinedUse {
  /** In the terms of its set. */
  key: string;
  /** As the code writes it. */
  written: string;
  place: Place;
  /** The line of code, trimmed. */
  line: string;
  /** Whether the key could as well belong to another set. */
  isGuess: boolean;
}

/** A use whose key a set has. */
export interface Call {
  use: KeyUse;
  file: CodeFile;
  /** In the terms of the set. */
  name: string;
  /** What the name stands for: one key, the forms of a plural, or all of a group. */
  keys: readonly string[];
  /** Whether the call may as well mean another key, or that of another set. */
  isAmbiguous: boolean;
}

/** What the code makes of one set. */
export interface SetUsage {
  calls: Call[];
  undefinedUses: UndefinedUse[];
  isUsed(key: string): boolean;
  /** Whether a use of it was seen. `isUsed` also allows for those that no scanner could see. */
  isNamed(key: string): boolean;
}

export type Ledgers = ReadonlyMap<TranslationSet, Ledger>;

export class Ledger implements SetUsage {
  readonly calls: Call[] = [];
  readonly undefinedUses: UndefinedUse[] = [];
  readonly prefixes = new Set<string>();
  readonly #set: TranslationSet;
  readonly #keys: Map<string, string[]>;
  readonly #usedNames = new Set<string>();
  #used: Set<string> | undefined;
  #prefixLengths: number[] | undefined;

  constructor(set: TranslationSet) {
    this.#set = set;
    this.#keys = keysByName(set);
  }

  has(name: string): boolean {
    return this.#keys.has(name);
  }

  /** The keys that a name stands for. */
  keysOf(name: string): readonly string[] {
    return this.#keys.get(name) ?? [];
  }

  /** Returns whether the set has it. The empty name stands for the whole set. */
  use(name: string): boolean {
    if (name === '') this.prefixes.add('');
    else if (this.has(name)) this.#usedNames.add(name);
    return name === '' || this.has(name);
  }

  /** A text that may be a key counts only when it names one message, and not a whole group. */
  mention(name: string): void {
    if (this.#keys.get(name)?.some((key) => !/\.(?!other$)/.test(key.slice(name.length)))) this.use(name);
  }

  isUsed(key: string): boolean {
    const set = this.#set;
    if (isOutOfScannersReach(set) && this.#usedNames.size === 0) return true;
    const { code } = set.runtime;
    if (code?.frameworkKeys?.test(namesFileInKey(set) ? `${groupOf(set)}.${key}` : key)) return true;
    if (code?.looksUpItself?.(key, set)) return true;
    return this.isNamed(key);
  }

  isNamed(key: string): boolean {
    this.#used ??= new Set([...this.#usedNames].flatMap((name) => this.#keys.get(name) ?? []));
    this.#prefixLengths ??= [...new Set(Array.from(this.prefixes, ({ length }) => length))];
    return (
      this.#used.has(key) || this.#prefixLengths.some((length) => this.prefixes.has(key.slice(0, length)))
    );
  }
}

export function isOutOfScannersReach({ runtime, format }: TranslationSet): boolean {
  return runtime.code?.isUnscanned ?? format.traits?.isReadByPlatform ?? false;
}
