import type { Overridden } from '../model/catalog.ts';
import type { Entry } from '../model/entry.ts';

/** Which locale of which file a format is asked about. */
export interface FormatContext {
  path: string;
  locale: string;
  /** Whether this is the set's reference locale. */
  reference: boolean;
  /** The attributes of the format's element in the configuration, as written. */
  options: Readonly<Record<string, string>>;
  iniSection?: string;
}

export interface ParsedFile {
  /** In the file's order. A key may come twice; the later one counts. */
  entries: Entry[];
  /** Groups that a later key of the same name replaces whole, so that their entries are lost. */
  overridden?: Overridden[];
  notices?: { message: string; offset: number }[];
}

/** A file format. It is pure: it sees decoded text without a byte-order mark, and does no I/O. */
export interface Format {
  /** Throws `ParseError` at the first fault. */
  parse(text: string, context: FormatContext): ParsedFile;
}

/** What is known of a format before its parser is loaded. */
export interface FormatDefinition {
  /** Its element under `<format>`. */
  name: string;
  /** With the dot; the usual one first. */
  extensions: readonly string[];
  /** The attributes that its element takes, each with the kind of value or the list of values. */
  attributes?: Readonly<Record<string, 'boolean' | 'number' | 'text' | readonly string[]>>;
  /** Whether dots in a key separate levels. `nested="false"` in the configuration overrides it. */
  nested?: boolean;
  load(): Format | Promise<Format>;
}
