import type { Format } from '../formats/format.js';
import type { Dialect } from '../messages/dialect.js';
import type { MessageFault } from '../messages/fault.js';
import type { Original } from '../messages/original.js';
import type { Syntax } from '../messages/syntax.js';
import type { Catalog, CatalogSet } from '../model/catalog.js';
import type { Change } from '../model/change.js';
import type { Entry } from '../model/entry.js';
import type { SetSettings } from '../model/settings.js';
import type { KeyedScheme } from '../plurals/keyed.js';
import type { CodeConventions } from './code-conventions.js';
import type { FileLayout } from './conventions.js';
import type { Clues, Evidence } from './evidence.js';
import type { Packages } from './manifests.js';
/**
 * The library that loads a set's texts and shows them. All that is true of one such library is in its module, and
 * a test runs the real one to prove it. A member that spares an entry returns its reason, which `explain` prints.
 */
export interface Runtime {
    /** As `<set runtime>` has it. */
    name: string;
    /** As a sentence has it: "Rails". */
    title: string;
    /** The formats that it can load. All when absent. */
    formats?: readonly string[];
    /** What `migrate` must know. Absent where that is not known. */
    migration?: Migration;
    /** Those in which its syntaxes and plurals are to be expected, even when nothing else points to it. */
    usualFormats: readonly string[];
    /** The packages that bring it, by the manifest that would name them. */
    packages?: Packages;
    /** Why a set is its own, if it is. The strongest evidence of all runtimes wins. */
    recognise(clues: Clues): Evidence | undefined;
    /** Where it keeps its files. */
    layout?: FileLayout;
    /**
     * Reads and writes the files by the runtime's keys, where those are not the format's. It applies only to a set
     * that states the runtime or that discovery found, so that recognition never changes the keys of a configured set.
     * `stored` is the set as the format reads it. To leave it so, return the format.
     */
    adapt?(format: Format, settings: SetSettings, stored: CatalogSet): Format;
    /** The changes with those that must go with them for the file to load, such as to the other members of a message. */
    completeChanges?(changes: readonly Change[], catalog: Catalog, set: RuntimeSet): readonly Change[];
    /** Why a file is not judged at all. A notice says so. */
    passesOver?(catalog: Catalog, set: RuntimeSet): string | undefined;
    /** Whether dots in its keys are no levels, whatever the format says. Only a stated or discovered set is asked. */
    hasFlatKeys?(set: CatalogSet): boolean;
    /** The syntaxes that it fills in itself. */
    syntaxes: readonly Syntax[];
    /** Those that its own are mistaken for, when only the messages are seen. */
    lookalikes?: readonly Syntax[];
    /** Those that its programs often use on top of its own. */
    companions?: readonly Syntax[];
    /** Whether a program can put any other syntax in place of its own. */
    hasReplaceableSyntax?: boolean;
    /** For a runtime whose syntaxes depend on the set, such as on its version. */
    syntaxesFor?(set: RuntimeSet): readonly Syntax[];
    plurals?: readonly KeyedScheme[];
    /** For a runtime whose plurals depend on the set. */
    pluralsFor?(set: RuntimeSet): readonly KeyedScheme[];
    /** The files that it reads with a locale's, and that Unuhi does not check. Their texts are in the set's `sideFiles`. */
    sideFileOf?(path: string): string | string[];
    /** The sets that get the same answer are loaded as each other's `neighbours`. */
    neighbourhoodOf?(set: CatalogSet): string | undefined;
    /** Whether it merges neighbours, so that a key may stand in any file of a locale. */
    mergesNeighbours?: boolean;
    /** The files that may add to the base locale, even if no set names them. Paths start from the folder. */
    mergedFiles?(set: CatalogSet): {
        folder: string;
        hasSubfolders: boolean;
        includes(path: string): boolean;
    } | undefined;
    /** Nothing for an ordinary message. */
    roleOf?(entry: Entry, set: RuntimeSet): Role | undefined;
    /**
     * The source text that an entry carries with it, such as its key. It outranks the reference locale's text.
     * `isInSourceLanguage` says that the entry is the reference locale's, and that this is the base or English.
     */
    statedSource?(entry: Entry, isInSourceLanguage: boolean, set: RuntimeSet): string | undefined;
    /** Whether the source texts are known without the base locale's file, so that an absent one is as an empty one. */
    needsNoBaseFile?(set: RuntimeSet): boolean;
    /** The reference locale's key for an entry that is a variant of it, such as one for a context. */
    sourceKeyOf?(entry: Entry, set: RuntimeSet): string | undefined;
    /** The key by which code reaches such a variant, where that is sure. */
    stemOfVariant?(entry: Entry, set: RuntimeSet): string | undefined;
    /** The key of the message that an entry is only a part of. Key commands take all its parts together. */
    messageOfPart?(entry: Entry): string | undefined;
    /** What it knows of a message beyond its text. `source` is the entry whose text is translated. */
    describe?(source: Entry, catalog: Catalog, set: RuntimeSet): Omit<Original, 'text'> | undefined;
    /** Whether a message gets only the arguments that its source names or declares, and never those of others. */
    hasExactArguments?: boolean;
    /** Whether a locale has the message that another one includes. The default looks in the set alone. */
    hasMessage?(key: string, catalog: Catalog, set: RuntimeSet): boolean;
    /** Whether `faultsIn` judges an entry's placeholders, since they depend on other entries. */
    comparesArgumentsOf?(entry: Entry, catalog: Catalog, set: RuntimeSet): boolean;
    /** The key that an entry stands for, when it has no text of its own. */
    aliasTargetOf?(entry: Entry): string | undefined;
    /** Whether `faultsIn` says that the whole file is in a wrong encoding, which explains each garbled text in it. */
    misreadsEncodingOf?(catalog: Catalog, set: RuntimeSet): boolean;
    /** The faults that lie in no single text, but in a file or between its entries. */
    faultsIn?(catalog: Catalog, set: RuntimeSet): Iterable<EntryFault>;
    /** The entry that a locale has under another spelling of a key, which the runtime takes for the same. */
    equivalentOf?(key: string, catalog: Catalog, set: RuntimeSet): Entry | undefined;
    /** What a key that is stated twice does, where that fails even if both say the same. */
    ifDuplicated?(set: RuntimeSet): string | undefined;
    /** Why a locale may have an entry that the base lacks. */
    mayAdd?(entry: Entry, catalog: Catalog, set: RuntimeSet): string | undefined;
    /** Why an entry that `mayAdd` spares may be left over all the same. It gets a warning, and is never deleted. */
    doubtAboutAddition?(entry: Entry, set: RuntimeSet): string | undefined;
    /** Why a locale may be right to lack a key that it is asked for. It then gets only a warning. */
    doubtAboutGap?(key: string, catalog: Catalog, set: RuntimeSet): string | undefined;
    /** Whether all locales need a key that the base lacks and some translations have. */
    isNeededBeyondBase?(entry: Entry, set: RuntimeSet): boolean;
    /** Why a locale may do without an entry that another has. */
    mayOmit?(origin: Entry, catalog: Catalog, set: RuntimeSet): string | undefined;
    /** Why a blank entry is meant. */
    mayBeBlank?(entry: Entry, catalog: Catalog, set: RuntimeSet): string | undefined;
    /** What users see for a text that a locale lacks, and for an empty one. Absent where that is not known. */
    shows?: {
        forMissing: StandIn;
        forEmpty: StandIn;
    };
    /** In place of `shows`, for a set whose kind of file is treated otherwise. */
    showsFor?(set: RuntimeSet): Runtime['shows'];
    /** Whether a region's file replaces that of its language whole, so that it must not start empty. */
    inheritsNoKeys?: boolean;
    /** Why a missing key is never added empty. */
    takesNoBlanks?: string;
    /** Whether it is sure to understand `%2$s`. */
    numbersPrintfArguments?(set: CatalogSet): boolean;
    /** How code names its keys. */
    code?: CodeConventions;
}
export interface Migration {
    /** The formats whose files it loads as `migrate` writes them. */
    loads: readonly string[];
    /** Why it does not load a format that it has a reader for, as a sentence. */
    obstacles?: Readonly<Partial<Record<string, string>>>;
    /** Whether new files get the keys of `adapt` even where the configuration keeps those of the format. */
    needsOwnKeys?: boolean;
    /** Why a text of another runtime would break in one of its usual formats, as a sentence. */
    objectionToArrival?(key: string, text: string, dialect: Dialect): string | undefined;
    /** What the entries of all a locale's files become in a file that holds every locale. */
    merge?: (entries: readonly Entry[], refuse: (key: string, reason: string) => void) => Entry[];
    /** Why its reader of a format would not give this text under this key, as a sentence. */
    objections?: Readonly<Partial<Record<string, (key: string, value: string) => string | undefined>>>;
}
/** A set as its runtime sees it. */
export interface RuntimeSet extends CatalogSet {
    evidence: Evidence;
    neighbours: readonly CatalogSet[];
    /** By the locales that only override another. */
    fallbacks?: ReadonlyMap<string, unknown>;
    /** By their paths. */
    sideFiles?: ReadonlyMap<string, string>;
}
/**
 * What an entry is, when it is no message.
 * - `note`: it is for translators or tools. No locale needs it, and it is neither checked nor translated.
 * - `data`: the program needs it, but it is no prose. It may be blank, and is neither checked nor translated.
 */
export interface Role {
    kind: 'note' | 'data';
    /** Such as "It is a date pattern." */
    reason: string;
    /** Whether users see a locale's own version of a note, so that UNSAFE, LINK and CHARACTERS read it. */
    isShown?: boolean;
}
export type StandIn = 'source' | 'key' | 'blank' | 'error';
export interface EntryFault extends MessageFault {
    /** The entry at fault, or for a fault of the whole file, where it is. */
    at: Entry | number;
}
