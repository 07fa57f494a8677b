import type { CatalogSet } from '../model/catalog.js';
import type { ArgumentConventions } from './argument-conventions.js';
import type { Evidence } from './evidence.js';
import type { KeyHome, LackingKey } from './new-key-homes.js';
/** How code names the keys of a runtime's sets. */
export interface CodeConventions {
    /** Where a message gets values from, beside the call. */
    arguments?: ArgumentConventions;
    /** Whether a key in code starts with the name of the set's file, as `auth.failed` does. */
    namesFileInKey?(set: CatalogSet): boolean;
    /** The key that code means, where it has another way to write a path, such as `list[0]`. */
    keyOfPath?(written: string): string;
    /** The name of the list or other whole that a key is a part of, where its levels do not tell it. */
    wholeOf?(key: string): string;
    /** The keys that the framework looks up itself, and has its own texts for, as code writes them. */
    frameworkKeys?: RegExp;
    /** Whether the framework or a well-known library looks a key up by itself, so that it is never called unused. */
    looksUpItself?(key: string, set: CatalogSet): boolean;
    /** The endings of the source files that name its keys. Those of its `packages`' language need not be stated. */
    writtenIn?: readonly string[];
    /** Whether a set only replaces single texts of a dependency, which has all the others. */
    overridesDependency?(set: CatalogSet): boolean;
    /** Whether it looks a key up as one name, even if the key has dots. */
    takesKeysWhole?(set: CatalogSet & {
        evidence: Evidence;
    }): boolean;
    /** Where it will look for a key that no file has, when that may be another place than the set. */
    homeOfNewKey?(lacking: LackingKey, set: CatalogSet): KeyHome | undefined;
    /** The keys that the framework may look up when code only hands it a text, such as the name of a form's field. */
    keysForText?(text: string): string[];
    /** Whether an application's key only rewords one of a library, which has a text of its own and shows it itself. */
    isLibraryKey?(key: string, set: CatalogSet): boolean;
    /** Whether programs often give their scripts one group of texts, whose keys the scripts then name without it. */
    handsGroupsToScripts?: boolean;
    /** Whether code always writes a key as the file has it, and never puts the name of a file or set before it. */
    ignoresFileNames?: boolean;
    /** The groups in which a library has or looks for texts. A `*` stands for any part of a name. */
    groupsOfLibrary?(name: string, set: CatalogSet): readonly string[];
    /** Whether programs merge the texts of those groups into their own. */
    mergesLibraries?: boolean;
    /** The code by which a script gives the runtime its messages. */
    handsOverMessages?: RegExp;
    /** Whether programs may use a source text as its key, which then shows wherever it has no translation. */
    takesTextsAsKeys?: boolean;
    /** Whether a set lies where the runtime does not look by itself, so that a program may read its files as data. */
    mayBeReadAsData?(set: CatalogSet): boolean;
    /** The groups that code means when it names none. */
    defaultGroups?: readonly string[];
    /** The option by which a program names the groups that stand in for all others. */
    fallbackGroupsOption?: string;
    /** Whether its programs are written in a language that no scanner knows. */
    isUnscanned?: boolean;
}
