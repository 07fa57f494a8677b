import type { Entry } from '../../model/entry.ts';
import type { ParsedFile } from '../format.ts';
import { JsonScanner } from '../json/scanner.ts';
import { readJson } from '../json/read.ts';
import { syntaxError } from '../conflicts.ts';
import { descriptionIn, isMetadataName, type WrittenMetadata } from './metadata.ts';

/** A member of the outermost object. */
export interface ArbMember extends Entry {
  opaque: boolean;
}

export function readArb(text: string): ParsedFile {
  requireStrictJson(text);
  const members = membersOf(text);
  const entries = members.filter(({ key }) => !isMetadataName(key));
  if (entries.length === members.length) return { entries };
  const described = new Map<string, string>();
  for (const { key, valueOffset, valueEnd } of members)
    if (isMetadataName(key)) described.set(key.slice(1), text.slice(valueOffset, valueEnd));
  for (const entry of entries) {
    const metadata = described.get(entry.key);
    if (metadata === undefined) continue;
    entry.comment = descriptionIn(metadata);
    entry.native = { metadata } satisfies WrittenMetadata;
  }
  return { entries };
}

/** The members of a text that parses, metadata included. A group is one member, whose value is its JSON. */
export function membersOf(text: string): ArbMember[] {
  const scanner = new JsonScanner(text);
  const members: ArbMember[] = [];
  scanner.next();
  while (scanner.next() === 'string') {
    const offset = scanner.start;
    const key = scanner.string();
    scanner.next();
    const token = scanner.next();
    const valueOffset = scanner.start;
    if (token === '{' || token === '[') skipGroup(scanner);
    const isNull = token === 'word' && scanner.source() === 'null';
    const opaque = token !== 'string' && !isNull;
    const value = token === 'string' ? scanner.string() : isNull ? '' : text.slice(valueOffset, scanner.end);
    members.push({ key, value, offset, valueOffset, valueEnd: scanner.end, opaque });
    scanner.next();
  }
  return members;
}

function skipGroup(scanner: JsonScanner): void {
  for (let depth = 1; depth > 0;) {
    const token = scanner.next();
    if (token === '{' || token === '[') depth++;
    else if (token === '}' || token === ']' || token === 'end') depth--;
  }
}

/** Dart's decoder takes neither the comments nor the trailing commas that the JSON format lets pass. */
function requireStrictJson(text: string): void {
  readJson(text, () => undefined);
  const scanner = new JsonScanner(text);
  for (let previous: string | undefined; previous !== 'end';) {
    const { start: previousStart, end: previousEnd } = scanner;
    const token = scanner.next();
    for (let at = previousEnd; at < scanner.start; at++)
      if (text[at] === '/')
        throw syntaxError(
          text,
          'An ARB file can hold no comment. Remove it, or make it a "description".',
          at,
        );
    if (previous === undefined && token === '[')
      throw syntaxError(text, 'An ARB file must hold an object. Write { "key": "Text" }.', scanner.start);
    if (previous === ',' && (token === '}' || token === ']'))
      throw syntaxError(
        text,
        `In an ARB file no comma may stand before "${token}". Remove it.`,
        previousStart,
      );
    previous = token;
  }
}
