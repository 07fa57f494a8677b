import { getOrCreate } from '../model/collections.ts';
import type { Place } from '../model/place.ts';
import { fileOf } from '../model/settings.ts';
import { withoutPluralSuffix } from '../plurals/suffixes.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { groupOf, namesFileInKey } from './addresses.ts';
import type { CodeFile } from './code.ts';
import { isScript } from './files/languages.ts';
import type { Placement } from './matching/mounts.ts';
import { PatternIndex, startsWithAny } from './matching/patterns.ts';
import type { KeyUse } from './scanner.ts';
import { Spellings } from './spellings.ts';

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
  /** Whether the program looks for it at another level of the files than the key tells. */
  lacksLevel: boolean;
  /** The sets that it fits best, its own among them. */
  candidates: readonly TranslationSet[];
  /** The namespaces or the domain that the call names. */
  namespaces: KeyUse['namespaces'];
  isUnbound: KeyUse['isUnbound'];
  maker: KeyUse['maker'];
  /** Whether its function finds so few keys that it likely has other texts than the set's. */
  isStray?: boolean;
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
  /** The files that no scanner reads, and that may use any of its keys. */
  unreadFiles(): readonly string[];
  /** Why scripts that were read may still use any of its keys. */
  whyUsesAreHidden(): string | undefined;
  isUsed(key: string): boolean;
  /** Whether a use of it was seen. `isUsed` also allows for those that no scanner could see. */
  isNamed(key: string): boolean;
}

export type Ledgers = ReadonlyMap<TranslationSet, Ledger>;

interface LedgerOptions {
  /** The keys that each name in code stands for. */
  names: Map<string, string[]>;
  placement: Placement | undefined;
  /** Those that code binds a function to. */
  keyPrefixes: ReadonlySet<string>;
  /** Whether the set belongs to a package that others load. */
  isInLibrary: boolean;
  /** Records the uses that are still left out. */
  complete: () => void;
}

const LONGEST_KEY_PREFIX = 200;

export class Ledger implements SetUsage {
  readonly calls: Call[] = [];
  readonly undefinedUses: UndefinedUse[] = [];
  readonly prefixes = new Set<string>();
  /** The starts of keys that may lie below any key prefix. */
  readonly unboundPrefixes = new Set<string>();
  readonly unreadUsers: string[] = [];
  hiddenUse: string | undefined;
  /** Whether code was seen to put the name of the set's file before a key. */
  isNamedInKeys = false;
  readonly spellings: Spellings;
  readonly #set: TranslationSet;
  readonly #keys: ReadonlyMap<string, readonly string[]>;
  readonly #prefixesByRest = new Map<string, string[]>();
  readonly #usedNames = new Set<string>();
  readonly #complete: () => void;
  readonly #isInLibrary: boolean;
  readonly #usedPatterns = new Set<string>();
  #patterns: PatternIndex | undefined;
  #used: Set<string> | undefined;
  #startsAsBuilt: ((key: string) => boolean) | undefined;

  constructor(set: TranslationSet, { names, placement, keyPrefixes, isInLibrary, complete }: LedgerOptions) {
    this.#isInLibrary = isInLibrary;
    this.#set = set;
    this.spellings = new Spellings(names, placement);
    this.#keys = this.spellings.names;
    this.#complete = complete;
    for (const name of keyPrefixes.size > 0 ? this.#keys.keys() : []) {
      for (const { index } of name.slice(0, LONGEST_KEY_PREFIX).matchAll(/\./g)) {
        const prefix = name.slice(0, index);
        if (keyPrefixes.has(prefix))
          getOrCreate(this.#prefixesByRest, name.slice(index + 1), () => []).push(prefix);
      }
    }
  }

  has(name: string): boolean {
    return this.#keys.has(name);
  }

  /** Whether it names one message, and not a whole group. */
  hasMessage(name: string): boolean {
    const own = this.spellings.inFile(name);
    return own !== '' && this.keysOf(own).some((key) => !/\.(?!other$)/.test(key.slice(own.length)));
  }

  /** The keys that a name stands for. */
  keysOf(name: string): readonly string[] {
    return this.#keys.get(name) ?? [];
  }

  /** The key prefixes below which the set has a name. */
  prefixesAbove(name: string): readonly string[] {
    return this.#prefixesByRest.get(name) ?? [];
  }

  /** Returns whether the set has it. The empty name stands for the whole set. */
  use(name: string): boolean {
    if (name === '') this.useAll();
    else if (this.has(name)) this.#usedNames.add(this.spellings.inFile(name) || name);
    return name === '' || this.has(name);
  }

  useAll(): void {
    this.prefixes.add('');
  }

  /** Uses all names that fit, and returns whether there may be one. */
  usePattern(pattern: string): boolean {
    if (this.#usedPatterns.has(pattern)) return true;
    this.#patterns ??= new PatternIndex([...this.#keys.keys()]);
    const names = this.#patterns.fitting(pattern) ?? [''];
    for (const name of names) this.use(name);
    if (names.length > 0) this.#usedPatterns.add(pattern);
    return names.length > 0;
  }

  /** A text that may be a key counts only when it names one message. */
  mention(text: string): void {
    const prefixes = this.unboundPrefixes.has('') ? this.prefixesAbove(text) : [];
    for (const name of [text, ...prefixes.map((prefix) => `${prefix}.${text}`)])
      if (this.hasMessage(name)) this.use(name);
  }

  isLibraryKey(key: string): boolean {
    return !this.#isInLibrary && (this.#set.runtime.code?.isLibraryKey?.(key, this.#set) ?? false);
  }

  unreadFiles(): readonly string[] {
    this.#complete();
    return this.unreadUsers;
  }

  whyUsesAreHidden(): string | undefined {
    this.#complete();
    return this.hiddenUse;
  }

  isUsed(key: string): boolean {
    const set = this.#set;
    if (this.unreadFiles().length > 0 || this.hiddenUse !== undefined) return true;
    if (isOutOfScannersReach(set) && this.calls.length === 0) return true;
    if (mayBeImportedModule(key, set)) return true;
    const { code } = set.runtime;
    if (code?.frameworkKeys?.test(namesFileInKey(set) ? `${groupOf(set)}.${key}` : key)) return true;
    if (this.calls.length === 0 && code?.mayBeReadAsData?.(set)) return true;
    if (code?.looksUpItself?.(key, set) || this.isLibraryKey(key)) return true;
    return this.isNamed(key);
  }

  isNamed(key: string): boolean {
    this.#complete();
    this.#used ??= new Set(
      [...this.#usedNames].flatMap((name) => [...this.keysOf(name), ...this.#otherFormsOf(name)]),
    );
    // A program may add the suffix of a plural form itself, where its runtime does not.
    return this.#used.has(key) || this.#usedNames.has(withoutPluralSuffix(key)) || this.#mayBeBuilt(key);
  }

  /** Code may name one form of a plural, whose other forms must stay with it. */
  #otherFormsOf(name: string): readonly string[] {
    const stem = withoutPluralSuffix(name);
    return stem !== name && this.has(`${stem}_other`) ? this.keysOf(stem) : [];
  }

  #mayBeBuilt(key: string): boolean {
    this.#startsAsBuilt ??= this.#testOfStarts();
    return this.spellings.inCode(key).some(this.#startsAsBuilt);
  }

  #testOfStarts(): (key: string) => boolean {
    const startsWithPrefix = startsWithAny(this.prefixes);
    const startsAsUnbound = startsWithAny(new Set([...this.unboundPrefixes].filter(Boolean)));
    const unbound = new Set(
      [...this.#prefixesByRest]
        .filter(([rest]) => startsAsUnbound(rest))
        .flatMap(([rest, prefixes]) => prefixes.map((prefix) => `${prefix}.${rest}`)),
    );
    return (key) => unbound.has(key) || startsWithPrefix(key);
  }
}

/** The keys below it are in another file, and code names only those. */
function mayBeImportedModule(key: string, { reference, catalogs }: TranslationSet): boolean {
  return isScript(fileOf(reference.locale) ?? '') && catalogs.some(({ entries }) => entries.get(key)?.opaque);
}

export function isOutOfScannersReach({ runtime, format }: TranslationSet): boolean {
  return runtime.code?.isUnscanned ?? format.traits?.isReadByPlatform ?? false;
}
