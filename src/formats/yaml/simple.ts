import { LIMITS } from '../../model/limits.ts';
import { readExcerpt } from './excerpt.ts';
import { blockGroup, isOpaque, plainValue, type YamlGroup, type YamlMember } from './nodes.ts';

/** Each turn of a group takes stack, so those are bounded. */
const QUOTED = String.raw`"[^"\\\r\n]*(?:\\["\\nt][^"\\\r\n]*){0,99999}"|'[^'\r\n]*(?:''[^'\r\n]*){0,99999}'`;
const KEY = new RegExp(
  String.raw`(?:[\w\u00c0-\ufefe][^:#\t\r\n]{0,500}(?<! )|${QUOTED})(?=:(?:[ \r\n]|$))`,
  'y',
);
const VALUE = new RegExp(String.raw`[^\s"'#&*!|>%@\x60[\]{},?:-][^\t\r\n]*|${QUOTED}`, 'y');
const LINE_REST = /(?: +#[^\r\n]*| *)(?:\r?\n|$)/y;
const SKIPPED_LINE = /(?:#[^\r\n]*)?(?:\r?\n|$)/y;

/**
 * Reads the YAML that most of a locale file is: block maps of one-line scalars. That is many times faster than the
 * `yaml` package, which gets every other member, and the whole of a text that this answers nothing for.
 */
export function readSimpleYaml(text: string): YamlGroup | undefined {
  const endOf = (sticky: RegExp, at: number) => {
    sticky.lastIndex = at;
    return sticky.test(text) ? sticky.lastIndex : -1;
  };
  let level = { indent: 0, members: [] as YamlMember[] };
  const outer: (typeof level)[] = [];
  const close = () => {
    const group = blockGroup(level.members);
    level = outer.pop() ?? level;
    const owner = level.members.at(-1);
    if (owner) Object.assign(owner, { group, valueStart: group.start, valueEnd: group.contentEnd });
  };

  /** Returns where the member's lines end, or -1. */
  const addInFull = (start: number | undefined) => {
    const excerpt = start === undefined ? undefined : readExcerpt(text, start, level.indent, outer.length);
    if (excerpt) level.members.push(excerpt.member);
    return excerpt?.end ?? -1;
  };
  /** For a line that is no member, and so must belong to the one before it. */
  const rereadLast = (line: number) => {
    const end = addInFull(level.members.pop()?.start);
    return end > line ? end : -1;
  };
  let at = Math.max(endOf(/---\r?\n/y, 0), 0);
  while (at !== -1 && at < text.length) {
    let start = at;
    while (text.charCodeAt(start) === 0x20) start++;
    const keyEnd = endOf(KEY, start);
    if (keyEnd === -1) {
      at = endOf(SKIPPED_LINE, start);
      if (at === -1) at = rereadLast(start);
      continue;
    }
    const indent = start - at;
    if (indent > level.indent) {
      const owner = level.members.at(-1);
      if (!owner || outer.length + 1 >= LIMITS.nesting) return undefined;
      if (owner.valueStart < owner.valueEnd) {
        at = rereadLast(start);
        continue;
      }
      outer.push(level);
      level = { indent, members: [] };
    }
    while (indent < level.indent) close();
    if (indent !== level.indent) return undefined;

    let valueStart = keyEnd + 1;
    while (text.charCodeAt(valueStart) === 0x20) valueStart++;
    let valueEnd = endOf(VALUE, valueStart);
    if (valueEnd === -1) valueStart = valueEnd = keyEnd + 1;
    let source = text.slice(valueStart, valueEnd);
    const isPlain = !isQuoted(source);
    if (isPlain) {
      const comment = source.indexOf(' #');
      let length = comment === -1 ? source.length : comment;
      while (source.charCodeAt(length - 1) === 0x20) length--;
      source = source.slice(0, length);
      valueEnd = valueStart + length;
      if (source.includes(': ') || source.endsWith(':')) return undefined;
    }
    at = endOf(LINE_REST, valueEnd);
    if (at === -1) {
      at = addInFull(start);
      continue;
    }
    const name = unquoted(text.slice(start, keyEnd));
    const value = isPlain ? plainValue(source) : unquoted(source);
    level.members.push({
      name,
      group: undefined,
      value,
      opaque: isPlain && isOpaque(source),
      start,
      keyEnd,
      valueStart,
      valueEnd,
    });
  }
  if (at === -1) return undefined;
  while (outer.length > 0) close();
  return blockGroup(level.members);
}

function isQuoted(source: string): boolean {
  return source.startsWith('"') || source.startsWith("'");
}

function unquoted(source: string): string {
  if (!isQuoted(source)) return source;
  const inner = source.slice(1, -1);
  if (source.startsWith("'")) return inner.replaceAll("''", "'");
  return inner.includes('\\')
    ? inner.replace(/\\(.)/g, (escape) => JSON.parse(`"${escape}"`) as string)
    : inner;
}
