import { SourceText } from '../model/place.js';
import type { UsageSettings } from '../model/settings.js';
import type { Snapshot } from '../storage/snapshot.js';
import { type FileTraits } from './files/choose.js';
import { Packages } from './files/packages.js';
import type { Scan, ScannerDefinition } from './scanner.js';
/** A source file, and the keys that it names. */
export interface CodeFile extends Scan, FileTraits {
    source: SourceText;
    bytes: Uint8Array;
    /** Those of the whole project. */
    packages: Packages;
}
export interface CodeOptions {
    /** An earlier reading. A file that it has with the same bytes is not scanned again. */
    known?: readonly CodeFile[] | undefined;
    /** Whether anyone will ask which keys are unused. If not, most data files are left unread. */
    seeksUnused?: boolean | undefined;
}
/** Reads and scans each file once. */
export declare function readCode(snapshot: Snapshot, usage: readonly UsageSettings[], scanners: readonly ScannerDefinition[], { localeFiles, known, seeksUnused }: CodeOptions & {
    localeFiles: ReadonlySet<string>;
}): Promise<CodeFile[]>;
/** The line around an offset, trimmed, and cut short where it is long. */
export declare function lineAt({ source: { text } }: CodeFile, offset: number): string;
