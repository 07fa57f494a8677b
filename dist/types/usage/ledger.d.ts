import type { Place } from '../model/place.js';
import type { TranslationSet } from '../project/translation-set.js';
import type { CodeFile } from './code.js';
import type { Placement } from './matching/mounts.js';
import type { KeyUse } from './scanner.js';
import { Spellings } from './spellings.js';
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
export declare class Ledger implements SetUsage {
    #private;
    readonly calls: Call[];
    readonly undefinedUses: UndefinedUse[];
    readonly prefixes: Set<string>;
    /** The starts of keys that may lie below any key prefix. */
    readonly unboundPrefixes: Set<string>;
    readonly unreadUsers: string[];
    hiddenUse: string | undefined;
    /** Whether code was seen to put the name of the set's file before a key. */
    isNamedInKeys: boolean;
    readonly spellings: Spellings;
    constructor(set: TranslationSet, { names, placement, keyPrefixes, isInLibrary, complete }: LedgerOptions);
    has(name: string): boolean;
    /** Whether it names one message, and not a whole group. */
    hasMessage(name: string): boolean;
    /** The keys that a name stands for. */
    keysOf(name: string): readonly string[];
    /** The key prefixes below which the set has a name. */
    prefixesAbove(name: string): readonly string[];
    /** Returns whether the set has it. The empty name stands for the whole set. */
    use(name: string): boolean;
    useAll(): void;
    /** Uses all names that fit, and returns whether there may be one. */
    usePattern(pattern: string): boolean;
    /** A text that may be a key counts only when it names one message. */
    mention(text: string): void;
    isLibraryKey(key: string): boolean;
    unreadFiles(): readonly string[];
    whyUsesAreHidden(): string | undefined;
    isUsed(key: string): boolean;
    isNamed(key: string): boolean;
}
export declare function isOutOfScannersReach({ runtime, format }: TranslationSet): boolean;
export {};
