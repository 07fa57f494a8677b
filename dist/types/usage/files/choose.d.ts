import type { UsageSettings } from '../../model/settings.js';
import type { Snapshot } from '../../storage/snapshot.js';
import type { ScannerDefinition } from '../scanner.js';
export interface FileTraits {
    /** No scanner knows the language of an `unread` file. Neither it nor `data` has uses. */
    kind: 'scanned' | 'unread' | 'data';
    /** The sets whose `<usage>` names it. */
    sets: readonly string[] | undefined;
    /** The folder of that `<usage>`. Empty, or ends in a slash. */
    folder: string;
    /** Whether it may be a copy or a sample, whose keys need not exist. */
    mayBeForeign: boolean;
}
/** A file that `<usage>` names, and how to read it. */
export interface ChosenFile extends FileTraits {
    path: string;
    scanner: ScannerDefinition | undefined;
    functions: string[];
}
export declare function chooseFiles(snapshot: Snapshot, usage: readonly UsageSettings[], scanners: readonly ScannerDefinition[]): Promise<ChosenFile[]>;
/** A folder named `test` deep in the code is a feature, unless there are tests in it. */
export declare function withoutTestFolders(files: ChosenFile[], contents: ReadonlyMap<string, Uint8Array>): ChosenFile[];
/** Data has no calls. Unless it may set defaults or show a folder to be one of tests, it can only keep keys in use. */
export declare function onlyMentionsKeys(file: ChosenFile): boolean;
