// Reads patterns as java.text.MessageFormat and ChoiceFormat do.
import type { Range } from '../range.ts';

/** From an opening brace to the one that closes it. */
export interface Argument extends Range {
  kind: 'argument';
  isClosed: boolean;
  index: string;
  /** Trimmed and in lower case. */
  type: string;
  style: string;
}

/** From a lone apostrophe to the next one, or to the end. */
export interface Quotation extends Range {
  kind: 'quotation';
  isClosed: boolean;
}

export interface Branch {
  /** With its sign: `0#` or `1<`. */
  limit: string;
  /** Without the quoting of the choice. If it has a brace, Java reads it as a pattern again. */
  text: string;
  /** A sign of limits that stands in the text without quotes. */
  bareSign: string | undefined;
}

const QUOTATION_END = /''|'/g;
/** The only quoting that has a purpose: it starts at a brace, which opens no numbered argument. */
const QUOTED_BRACE = /'[$#]?(?:\}|\{(?!\d{1,7}[,}]))/y;
const LIMIT = /^\s*[-+]?(?:∞|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?[df]?)\s*$/i;

/**
 * The arguments and quotations of a pattern. `asMeant` takes an apostrophe for prose unless it quotes a brace,
 * and so finds the arguments that a forgotten doubling hides.
 */
export function partsOf(text: string, asMeant = false): (Argument | Quotation)[] {
  const parts: (Argument | Quotation)[] = [];
  for (let at = 0; at < text.length; at++) {
    if (text.startsWith("''", at)) at++;
    else if (text[at] === '{' || (text[at] === "'" && (!asMeant || quotesBrace(text, at)))) {
      const part = text[at] === '{' ? argumentAt(text, at) : quotationAt(text, at);
      parts.push(part);
      at = part.end - 1;
    }
  }
  return parts;
}

export function quotesBrace(text: string, offset: number): boolean {
  QUOTED_BRACE.lastIndex = offset;
  return QUOTED_BRACE.test(text);
}

function quotationAt(text: string, start: number): Quotation {
  QUOTATION_END.lastIndex = start + 1;
  for (let found = QUOTATION_END.exec(text); found; found = QUOTATION_END.exec(text))
    if (found[0] === "'") return { kind: 'quotation', start, end: found.index + 1, isClosed: true };
  return { kind: 'quotation', start, end: text.length, isClosed: false };
}

function argumentAt(text: string, start: number): Argument {
  let depth = 1;
  let isQuoted = false;
  let end = start + 1;
  for (; end < text.length && depth > 0; end++) {
    if (text[end] === "'") isQuoted = !isQuoted;
    else if (!isQuoted && text[end] === '{') depth++;
    else if (!isQuoted && text[end] === '}') depth--;
  }
  const [index = '', type = '', ...style] = text.slice(start + 1, depth === 0 ? end - 1 : end).split(',');
  return {
    kind: 'argument',
    start,
    end,
    isClosed: depth === 0,
    index,
    type: type.trim().toLowerCase(),
    style: style.join(','),
  };
}

/** The branches of a choice, or why Java rejects it. */
export function branchesOf(style: string): Branch[] | string {
  const branches: Branch[] = [];
  let written = '';
  let limit: string | undefined;
  let bareSign: string | undefined;
  let isQuoted = false;
  for (let at = 0; at <= style.length; at++) {
    const character = style.charAt(at);
    if (style.startsWith("''", at)) written += style.charAt(at++);
    else if (character === "'") isQuoted = !isQuoted;
    else if (at === style.length || (character === '|' && !isQuoted)) {
      if (limit !== undefined) branches.push({ limit, text: written, bareSign });
      else if (written.trim() !== '')
        return 'A branch of this choice has no limit such as 1#, so Java drops its text or throws.';
      [written, limit, bareSign] = ['', undefined, undefined];
    } else if (!isQuoted && '#<≤'.includes(character) && limit !== undefined) {
      bareSign ??= character;
      written += character;
    } else if (!isQuoted && '#<≤'.includes(character)) {
      if (!LIMIT.test(written))
        return `A branch of this choice has no number before "${character}", so Java throws.`;
      [written, limit] = ['', written + character];
    } else written += character;
  }
  if (branches.length === 0) return 'This choice has no branch, so Java throws.';
  const isRising = branches.every((branch, index) => isAbove(branch, branches[index - 1]));
  return isRising ? branches : 'The limits of this choice do not rise, so Java throws.';
}

function isAbove(branch: Branch, earlier: Branch | undefined): boolean {
  if (!earlier) return true;
  const numberOf = ({ limit }: Branch) => parseFloat(limit.replace('∞', 'Infinity'));
  if (numberOf(branch) !== numberOf(earlier)) return numberOf(branch) > numberOf(earlier);
  return branch.limit.endsWith('<') && !earlier.limit.endsWith('<');
}
