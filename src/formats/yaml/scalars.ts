import { CST } from 'yaml';
import { endOfMatch, NOT_FOUND } from '../sticky.ts';
import { isOpaque, plainValue, type YamlMember } from './nodes.ts';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const HASH = 0x23;
const COLON = 0x3a;

const PLAIN_START = /(?:[^\s"'#&*!|>%@`[\]{},?:-]|[?:-](?=\S))[^\t\r\n:#]*/y;
const PLAIN_RUN = /[^\t\r\n:#]*/y;
/** Each turn of a group takes stack, so those are bounded. */
const QUOTED = /"[^"\\]*(?:\\[^][^"\\]*){0,9999}"|'[^']*(?:''[^']*){0,9999}'(?!')/y;
const BLOCK_HEADER = /([|>](?:([1-9])-?|-([1-9])?)?)(?: +#[^\r\n]*| *)\r?\n/y;

export function skipSpaces(text: string, start: number): number {
  let at = start;
  while (at < text.length && text.charCodeAt(at) === SPACE) at++;
  return at;
}

export function isLineEnd(text: string, at: number): boolean {
  if (at >= text.length) return true;
  const code = text.charCodeAt(at);
  return code === LINE_FEED || code === CARRIAGE_RETURN;
}

/** A colon or a dash is a sign only before one of these. */
export function isSpaceOrLineEnd(text: string, at: number): boolean {
  return isLineEnd(text, at) || text.charCodeAt(at) === SPACE;
}

/** The start of the next line, given where one ends. */
export function skipLineEnd(text: string, at: number): number {
  return at < text.length && text.charCodeAt(at) === CARRIAGE_RETURN ? at + 2 : at + 1;
}

export function isQuote(character: string | undefined): boolean {
  return character === '"' || character === "'";
}

/** Where unquoted text stops on its first line: at a key's colon, a comment, a tab or the line's end. */
export function endOfPlainLine(text: string, start: number): number {
  const end = endOfMatch(PLAIN_START, text, start);
  return end === NOT_FOUND ? end : skipHarmlessSigns(text, end);
}

function skipHarmlessSigns(text: string, start: number): number {
  let at = start;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    const isHarmless =
      code === COLON ? !isSpaceOrLineEnd(text, at + 1) : code === HASH && text.charCodeAt(at - 1) !== SPACE;
    if (!isHarmless) break;
    at = endOfMatch(PLAIN_RUN, text, at + 1);
  }
  return at;
}

export function endOfQuoted(text: string, start: number): number {
  return endOfMatch(QUOTED, text, start);
}

/** Nothing for a text with a bad escape. */
export function unquote(source: string): string | undefined {
  const isSingle = source.startsWith("'");
  if (source.includes('\n') || (!isSingle && source.includes('\\'))) {
    const type = isSingle ? 'single-quoted-scalar' : 'double-quoted-scalar';
    return valueOfToken({ type, source, offset: 0, indent: 0 });
  }
  const inner = source.slice(1, -1);
  return isSingle ? inner.replaceAll("''", "'") : inner;
}

function valueOfToken(token: CST.FlowScalar | CST.BlockScalar): string | undefined {
  const faults: number[] = [];
  const { value } = CST.resolveAsScalar(token, true, (offset) => faults.push(offset));
  return faults.length === 0 ? value : undefined;
}

/**
 * Gives the member the scalar at its `valueStart`, whose further lines must be indented deeper than `indent`.
 * Says whether it could.
 */
export function readScalar(text: string, member: YamlMember, indent: number): boolean {
  const first = text[member.valueStart];
  if (isQuote(first)) return readQuoted(text, member);
  return first === '|' || first === '>' ? readBlock(text, member, indent) : readPlain(text, member, indent);
}

export function setPlain(member: YamlMember, source: string): void {
  member.value = plainValue(source);
  member.opaque = isOpaque(source);
}

function readPlain(text: string, member: YamlMember, indent: number): boolean {
  let start = member.valueStart;
  let stop = endOfPlainLine(text, start);
  if (stop === NOT_FOUND) return false;
  let folded = '';
  for (;;) {
    let end = stop;
    while (text.charCodeAt(end - 1) === SPACE) end--;
    member.valueEnd = end;
    folded += text.slice(start, end);
    if (!isLineEnd(text, stop)) break;
    let blankLines = '';
    let line = skipLineEnd(text, stop);
    for (start = skipSpaces(text, line); start < text.length && isLineEnd(text, start);) {
      blankLines += '\n';
      line = skipLineEnd(text, start);
      start = skipSpaces(text, line);
    }
    if (start >= text.length || start - line <= indent || text.charCodeAt(start) === HASH) break;
    stop = skipHarmlessSigns(text, endOfMatch(PLAIN_RUN, text, start));
    if (stop === start) return false;
    folded += blankLines || ' ';
  }
  setPlain(member, folded);
  return true;
}

/** Its lines may have any indentation, as `lexemes.ts` explains. */
export function readQuoted(text: string, member: YamlMember): boolean {
  member.valueEnd = endOfQuoted(text, member.valueStart);
  if (member.valueEnd === NOT_FOUND) return false;
  const value = unquote(text.slice(member.valueStart, member.valueEnd));
  member.value = value ?? '';
  return value !== undefined;
}

/** Leaves out blocks that are empty, that keep their last line ends (`|+`), or that have white space at an edge. */
function readBlock(text: string, member: YamlMember, indent: number): boolean {
  BLOCK_HEADER.lastIndex = member.valueStart;
  const header = BLOCK_HEADER.exec(text);
  if (!header) return false;
  const firstLine = BLOCK_HEADER.lastIndex;
  const statedIndent = header[2] ?? header[3];
  const margin = statedIndent ? indent + Number(statedIndent) : skipSpaces(text, firstLine) - firstLine;
  if (margin <= indent || isLineEnd(text, skipSpaces(text, firstLine))) return false;
  let lastLine = '';
  for (let line = firstLine; line < text.length;) {
    const start = skipSpaces(text, line);
    const end = endOfLine(text, start);
    if (start < end && start - line < margin) break;
    if (start < end) member.valueEnd = end;
    if (start < end || (end - line > margin && lastLine !== '')) lastLine = text.slice(start, end);
    line = skipLineEnd(text, end);
  }
  if (lastLine.trim() === '') return false;
  const value = valueOfToken({
    type: 'block-scalar',
    offset: 0,
    indent,
    props: [{ type: 'block-scalar-header', offset: 0, indent, source: header[1] ?? '' }],
    source: text.slice(firstLine, skipLineEnd(text, member.valueEnd)),
  });
  member.value = value ?? '';
  return value !== undefined;
}

export function endOfLine(text: string, start: number): number {
  const lineFeed = text.indexOf('\n', start);
  if (lineFeed === -1) return text.length;
  return lineFeed > start && text.charCodeAt(lineFeed - 1) === CARRIAGE_RETURN ? lineFeed - 1 : lineFeed;
}
