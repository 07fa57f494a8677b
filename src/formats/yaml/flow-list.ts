import { endOfMatch, NOT_FOUND } from '../sticky.ts';
import { newMember, type YamlGroup, type YamlMember } from './nodes.ts';
import { isQuote, isLineEnd, readQuoted, setPlain, skipSpaces } from './scalars.ts';

const GAP = /[ \r\n]*/y;
const PLAIN_ITEM = /:?[^\s"'#&*!|>%@`[\]{},?:-](?:[^\t\r\n#[\]{},:]*[^\s#[\]{},:])?/y;

/** Reads a list of scalars in brackets, such as `[Mon, Tue]`. Nothing if it holds anything else. */
export function readFlowList(text: string, start: number, indent: number): YamlGroup | undefined {
  const members: YamlMember[] = [];
  let at = endOfMatch(GAP, text, start + 1);
  while (text[at] !== ']') {
    const member = newMember(members.length, at, at, at);
    if (!readItem(text, member)) return undefined;
    members.push(member);
    at = endOfMatch(GAP, text, member.valueEnd);
    if (text[at] === ']') break;
    if (text[at] !== ',') return undefined;
    member.comma = at;
    at = endOfMatch(GAP, text, at + 1);
  }
  if (!staysIndented(text.slice(start, at + 1), indent)) return undefined;
  return { list: true, flow: true, members, start, contentStart: start + 1, contentEnd: at };
}

function readItem(text: string, member: YamlMember): boolean {
  if (isQuote(text[member.start])) return readQuoted(text, member);
  member.valueEnd = endOfMatch(PLAIN_ITEM, text, member.start);
  if (member.valueEnd === NOT_FOUND) return false;
  setPlain(member, text.slice(member.start, member.valueEnd));
  return true;
}

/** Whether each line but the first is blank, or indented deeper than `indent`. */
function staysIndented(lines: string, indent: number): boolean {
  for (let line = lines.indexOf('\n') + 1; line > 0; line = lines.indexOf('\n', line) + 1) {
    const start = skipSpaces(lines, line);
    if (start - line <= indent && !isLineEnd(lines, start)) return false;
  }
  return true;
}
