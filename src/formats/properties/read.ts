import type { Entry } from '../../model/entry.ts';
import { syntaxError } from '../conflicts.ts';
import { controlFor } from '../escapes.ts';
import { nextLineStart } from '../lines.ts';

/** A key with its value, which runs to the end of the last line that continues it. */
export interface Property extends Entry {
  keyEnd: number;
}

/** What Java sees of a line and those that continue it. */
interface JoinedLine {
  content: string;
  end: number;
  /** Where the character at an index of the content is written. */
  offsetOf: (index: number) => number;
}

const LINE_END = /[\r\n]/g;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|([^]))/g;
const CONFLICT = /^(?:<{7}|>{7})(?: |$)/;
/** Tools keep what is not translated yet in this way. It is no note. */
const DISABLED_PROPERTY = /^[^\s=]+ ?=/;
const BAD_ESCAPE =
  'Four hexadecimal digits must follow \\u, or Java loads nothing of this file. Write a backslash itself as \\\\.';

/** Reads as `java.util.Properties` does. */
export function readProperties(text: string, take: (property: Property) => void): void {
  let notes: string[] = [];
  for (let at = 0; at < text.length;) {
    const start = afterSpace(text, at);
    let end = endOfLine(text, start);
    if (text[start] === '#' || text[start] === '!') {
      const note = text
        .slice(start, end)
        .replace(/^[#!]+/, '')
        .trim();
      if (DISABLED_PROPERTY.test(note)) notes = [];
      else if (note !== '') notes.push(note);
    } else {
      // A backslash alone continues nothing, so the next line may still be a comment.
      const isBlank = end === start || (end === start + 1 && text[start] === '\\');
      if (!isBlank) {
        const line = joinedLine(text, start, end);
        take(propertyOn(text, line, notes.length > 0 ? notes.join('\n') : undefined));
        end = line.end;
      }
      if (notes.length > 0) notes = [];
    }
    at = nextLineStart(text, end);
  }
}

export function propertiesIn(text: string): Property[] {
  const all: Property[] = [];
  readProperties(text, (property) => all.push(property));
  return all;
}

/** Whether an odd number of backslashes comes before the offset, so that the line would go on. */
export function isContinuedAt(text: string, offset: number): boolean {
  let at = offset;
  while (text[at - 1] === '\\') at--;
  return (offset - at) % 2 === 1;
}

function joinedLine(text: string, start: number, firstEnd: number): JoinedLine {
  let content = '';
  let [from, end] = [start, firstEnd];
  const parts = [{ index: 0, offset: start }];
  while (from < end && isContinuedAt(text, end)) {
    content += text.slice(from, end - 1);
    from = afterSpace(text, nextLineStart(text, end));
    end = endOfLine(text, from);
    parts.push({ index: content.length, offset: from });
  }
  const offsetOf = (index: number) => {
    const part = parts.findLast((one) => one.index <= index);
    return part ? part.offset + index - part.index : start;
  };
  return { content: content + text.slice(from, end), end, offsetOf };
}

function propertyOn(text: string, line: JoinedLine, comment: string | undefined): Property {
  const { content, end, offsetOf } = line;
  if (CONFLICT.test(content)) throw syntaxError(text, 'A merge conflict is unresolved.', offsetOf(0));
  let keyEnd = 0;
  while (keyEnd < content.length && !endsKey(content[keyEnd])) keyEnd += content[keyEnd] === '\\' ? 2 : 1;
  let valueStart = afterSpace(content, keyEnd);
  if (content[valueStart] === '=' || content[valueStart] === ':')
    valueStart = afterSpace(content, valueStart + 1);
  return {
    key: unescaped(text, line, 0, keyEnd),
    value: unescaped(text, line, valueStart, content.length),
    offset: offsetOf(0),
    keyEnd: keyEnd === 0 ? offsetOf(0) : offsetOf(keyEnd - 1) + 1,
    valueOffset: offsetOf(valueStart),
    valueEnd: end,
    comment,
  };
}

function unescaped(text: string, { content, offsetOf }: JoinedLine, start: number, end: number): string {
  const written = content.slice(start, end);
  if (!written.includes('\\')) return written;
  return written.replace(ESCAPE, (_, code: string | undefined, letter: string, index: number) => {
    if (code !== undefined) return String.fromCharCode(parseInt(code, 16));
    if (letter === 'u') throw syntaxError(text, BAD_ESCAPE, offsetOf(start + index));
    return 'tnrf'.includes(letter) ? (controlFor(letter) ?? letter) : letter;
  });
}

function endOfLine(text: string, offset: number): number {
  LINE_END.lastIndex = offset;
  return LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length;
}

function afterSpace(text: string, offset: number): number {
  let at = offset;
  while (isSpace(text[at])) at++;
  return at;
}

function isSpace(character: string | undefined): boolean {
  return character === ' ' || character === '\t' || character === '\f';
}

function endsKey(character: string | undefined): boolean {
  return character === '=' || character === ':' || isSpace(character);
}
