import type { Entry } from '../../model/entry.ts';
import type { XmlAttribute } from '../xml/nodes.ts';

/** What is wrong with one entry. The rest of its file can still be read. */
export interface TextFault {
  kind: 'refused' | 'apostrophe' | 'unnumbered' | 'backslash';
  /** In whole sentences, with the remedy. */
  reason: string;
  /** Where it is in the value. */
  range?: { start: number; end: number } | undefined;
}

/** What an entry has beside its text. Most have nothing of it, and no such object. */
export class Details {
  fault: TextFault | undefined;
  /** The names of the tags in the value that are elements, and not escaped text. */
  elements: string[] = [];
  /** Whether the value has tags that are escaped text. */
  hasEscapedTags = false;
  /** Each `<xliff:g>`, which marks a part that is not to be translated, and leaves no trace in the value. */
  protectedParts: { attributes: readonly XmlAttribute[]; text: string }[] = [];
  isCdata = false;
  /** Whether the value names another resource. */
  isReference = false;
  /** `formatted="false"` */
  isUnformatted = false;
  /** `translatable="false"` */
  isUntranslatable = false;
  /** `tools:ignore` */
  ignoredByLint = '';
}

export function detailsOf(entry: Entry | undefined): Details | undefined {
  return entry?.native instanceof Details ? entry.native : undefined;
}

/** What reads the file. Two libraries for Kotlin Multiplatform keep Android's XML, and have rules of their own for it. */
export type Compiler = 'aapt2' | 'compose' | 'moko';

export function compilerOf(path: string): Compiler {
  if (/(?:^|\/)composeResources\//.test(path)) return 'compose';
  return /(?:^|\/)(?:moko-resources|MR)\/[^/]+\/[^/]+$/.test(path) ? 'moko' : 'aapt2';
}
