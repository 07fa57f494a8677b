import { isDatePattern, isRunsOfDateLetters } from '../messages/date-patterns.ts';
import { whyColumnIsData } from '../model/columns.ts';
import { type Entry, splitId, textOf } from '../model/entry.ts';
import { entityOf, isInDatabase } from '../model/settings.ts';
import type { Role, Runtime, RuntimeSet } from './runtime.ts';

const DATE_PATTERN: Role = { kind: 'data', reason: 'It is a date pattern.' };
const LOCALE_NAME: Role = { kind: 'data', reason: "It is the locale's own code." };
const TOOL_NOTE: Role = {
  kind: 'note',
  reason: 'It is a comment or metadata, which tools keep in the file.',
};

/** Of translatewiki.net, JSON Schema and the ARB format, at the top of a file. */
const METADATA = /^(?:@metadata(?:\.|$)|\$schema$|@@(?:locale|last_modified|author|context)$)/;
/** JSON has no comments, so npm, JSON Schema, ResJSON and others set keys aside for them. */
const COMMENT = /^(?:\/\/|(?:\$|__?)comments?(?:_{0,2}\d{0,3})$|_.*\.comment$)/;

/** What an entry is, when it is no message. */
export function roleOfEntry(entry: Entry, runtime: Runtime, set: RuntimeSet): Role | undefined {
  const own = runtime.roleOf?.(entry, set) ?? roleOfColumn(entry, set);
  if (own) return own;
  if (isToolNote(entry)) return TOOL_NOTE;
  if (entry.opaque) return undefined;
  const text = textOf(entry);
  if (isDatePattern(text) || (entry.key.endsWith('Format') && isRunsOfDateLetters(text))) return DATE_PATTERN;
  const { locale, entries } = set.reference;
  return text === locale.name && entries.get(entry.key)?.value === text ? LOCALE_NAME : undefined;
}

function roleOfColumn({ key }: Entry, { settings }: RuntimeSet): Role | undefined {
  if (!isInDatabase(settings) || entityOf(settings) === 'snippet') return undefined;
  const reason = whyColumnIsData(entityOf(settings), splitId(key).key);
  return reason === undefined ? undefined : { kind: 'data', reason };
}

function isToolNote({ key, name = key, parents, source }: Entry): boolean {
  // Where a format states the source, the key is often that text.
  if (source !== undefined) return false;
  // A comment of several lines is a list.
  const ownName = typeof name === 'number' ? String(parents?.at(-1)) : name;
  return METADATA.test(key) || COMMENT.test(ownName);
}
