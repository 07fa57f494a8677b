// The text that an element stands for once it is compiled.
import type { XmlElement } from '../xml/nodes.ts';
import { Details, type TextFault } from './details.ts';

export interface CompiledText {
  value: string;
  details?: Details | undefined;
}

const NEEDS_COMPILING = /[\\'"<\t\n\r]| {2}|^[ @?]| $/;
const TOKEN = /\\u[\da-fA-F]{0,4}|\\[^]?|["']|[ \t\n\r]+/g;
const ESCAPES: Partial<Record<string, string>> = { n: '\n', t: '\t' };
const ESCAPED_TAG = /<\/?[a-z]/i;

export const RESOURCE_TYPES =
  `anim animator array attr bool color configVarying dimen drawable font fraction id integer
  interpolator layout macro menu mipmap navigation plurals raw string style styleable transition xml`.split(
    /\s+/,
  );
const REFERENCE = new RegExp(
  `^(?:@null$|@empty$|@\\+?\\*?(?:[^:/]+:)?(?:${RESOURCE_TYPES.join('|')})/[^]|\\?\\*?(?:[^:/]+:)?(?:attr/[^]|[^/]*[^/:]$))`,
);

/** A piece of text, or the tag of a span. */
type Piece = { text: string; protectedBy: XmlElement | undefined } | { tag: string };

/** Spans stay in the value as tags. `source` is the text of the file. */
export function compileText(element: XmlElement, source: string): CompiledText {
  const only = element.children.length === 1 ? element.children[0] : undefined;
  if (only?.kind === 'text' && !NEEDS_COMPILING.test(only.value)) return { value: only.value };
  const details = new Details();
  const pieces: Piece[] = [];
  collectPieces(element, source, pieces, details, undefined);
  if (details.elements.length === 0) {
    const raw = trimEnd(trimStart(pieces.map((piece) => ('text' in piece ? piece.text : '')).join('')));
    details.isReference = REFERENCE.test(raw);
    if (details.isReference) return { value: raw, details };
    const [first, last] = [pieces[0], pieces.at(-1)];
    if (first && 'text' in first) first.text = trimStart(first.text);
    if (last && 'text' in last) last.text = trimEnd(last.text);
  }
  const value = joinPieces(pieces, details);
  const { fault, elements, protectedParts, isCdata, hasEscapedTags } = details;
  const hasDetails =
    fault !== undefined || elements.length + protectedParts.length > 0 || isCdata || hasEscapedTags;
  return hasDetails ? { value, details } : { value };
}

function collectPieces(
  parent: XmlElement,
  source: string,
  pieces: Piece[],
  details: Details,
  protectedBy: XmlElement | undefined,
): void {
  let open: { text: string; protectedBy: XmlElement | undefined } | undefined;
  for (const node of parent.children) {
    if (node.kind === 'comment') continue;
    if (node.kind !== 'element') {
      details.isCdata ||= node.kind === 'cdata';
      details.hasEscapedTags ||= ESCAPED_TAG.test(node.value);
      if (open) open.text += node.value;
      else if (node.value !== '') pieces.push((open = { text: node.value, protectedBy }));
      continue;
    }
    open = undefined;
    if (node.name.includes(':')) {
      const protects = node.name.endsWith(':g');
      if (protects && protectedBy)
        details.fault ??= { kind: 'refused', reason: 'One <xliff:g> stands inside another. Remove one.' };
      collectPieces(node, source, pieces, details, protects ? node : protectedBy);
      continue;
    }
    details.elements.push(node.name);
    pieces.push({ tag: source.slice(node.start, node.contentStart).replace(/\s+/g, ' ') });
    collectPieces(node, source, pieces, details, protectedBy);
    if (node.contentStart < node.end) pieces.push({ tag: `</${node.name}>` });
  }
}

function joinPieces(pieces: readonly Piece[], details: Details): string {
  let value = '';
  let isQuoted = false;
  let followsSpace = false;
  const refuse = (kind: TextFault['kind'], reason: string, length: number) =>
    (details.fault ??= {
      kind,
      reason,
      range: { start: value.length, end: value.length + length },
    });
  for (const piece of pieces) {
    if ('tag' in piece) {
      // Each tag ends the quotes, and starts a new run of spaces.
      [isQuoted, followsSpace] = [false, false];
      value += piece.tag;
      continue;
    }
    const { text, protectedBy } = piece;
    const start = value.length;
    let done = 0;
    for (const { 0: token, index } of text.matchAll(TOKEN)) {
      if (index > done) followsSpace = false;
      value += text.slice(done, index);
      done = index + token.length;
      const isLooseSpace: boolean = !isQuoted && token.trim() === '';
      if (isLooseSpace) value += followsSpace ? '' : ' ';
      else if (token === '"') isQuoted = !isQuoted;
      else if (token.startsWith('\\u') && token.length < '\\u0000'.length && done < text.length) {
        refuse(
          'refused',
          'Four hexadecimal digits must follow \\u. A backslash is written \\\\.',
          token.length,
        );
        value += token;
      } else {
        if (token === "'" && !isQuoted)
          refuse('apostrophe', "An apostrophe needs a backslash before it. Write \\'.", 1);
        value += token.startsWith('\\') ? unescaped(token) : token;
      }
      followsSpace = isLooseSpace;
    }
    if (done < text.length) followsSpace = false;
    value += text.slice(done);
    if (protectedBy)
      details.protectedParts.push({ attributes: protectedBy.attributes, text: value.slice(start) });
  }
  return value;
}

export function unescaped(escape: string): string {
  if (escape.startsWith('\\u')) return String.fromCharCode(Number.parseInt(`0${escape.slice(2)}`, 16));
  return ESCAPES[escape.slice(1)] ?? escape.slice(1);
}

/** JavaScript's own trimming would also take a no-break space. */
function trimStart(text: string): string {
  return text.replace(/^[ \t\n\r]+/, '');
}

function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t\n\r'.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}
