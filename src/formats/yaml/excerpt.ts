import { ParseError } from '../../model/errors.ts';
import { readFullYaml } from './full.ts';
import type { YamlMember } from './nodes.ts';

/** A line's indentation, then what shows that it is blank, a comment or a list item. */
const LINE_START = /\n( *)(?:([\r\n#])|(-[ \r\n]))?/g;

/**
 * Reads one member of a block map through the `yaml` package, and says where its lines end. Nothing when they do
 * not parse by themselves or may share values, since only the whole file can then tell.
 */
export function readExcerpt(
  text: string,
  start: number,
  indent: number,
  depth: number,
): { member: YamlMember; end: number } | undefined {
  const end = endOfMember(text, start, indent);
  const lines = text.slice(start - indent, end);
  if (lines.includes('<<') || (lines.includes('&') && lines.includes('*'))) return undefined;
  try {
    const [member, second] = readFullYaml(lines, depth).members;
    if (!member || second) return undefined;
    shift(member, start - indent);
    return { member, end };
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

function endOfMember(text: string, start: number, indent: number): number {
  LINE_START.lastIndex = start;
  for (let line = LINE_START.exec(text); line; line = LINE_START.exec(text)) {
    const { 1: spaces = '', 2: skipped, 3: dash, index } = line;
    if (!skipped && spaces.length + (dash ? 1 : 0) <= indent) return index + 1;
    LINE_START.lastIndex = index + 1;
  }
  return text.length;
}

function shift(member: YamlMember, by: number): void {
  for (const field of ['start', 'keyEnd', 'valueStart', 'valueEnd'] as const) member[field] += by;
  if (member.comma !== undefined) member.comma += by;
  const { group } = member;
  if (!group) return;
  for (const field of ['start', 'contentStart', 'contentEnd'] as const) group[field] += by;
  for (const inner of group.members) shift(inner, by);
}
