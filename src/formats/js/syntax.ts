import type { Node, Program } from '@babel/types';
import { ParseError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import { syntaxError } from '../conflicts.ts';
import type { Span } from '../spans.ts';
import { parseModule } from './parse-module.ts';

const TOO_TANGLED = `The code cannot be parsed: it is too tangled, or nested deeper than the limit of ${LIMITS.nesting} levels. Simplify it.`;
const USUAL_REMEDY = 'Check the brackets and commas, and put text in straight quotes.';
const REMEDIES: Partial<Record<string, string>> = {
  UnterminatedString:
    'End it with its quote. Inside text, put a backslash before such a quote, and write a line break as \\n.',
  UnterminatedTemplate: 'End it with a backtick.',
  UnterminatedComment: 'End it with */.',
  InvalidEscapeSequence: 'Write a backslash as \\\\.',
  InvalidEscapeSequenceTemplate: 'Write a backslash as \\\\.',
  StrictNumericEscape: 'Write a backslash as \\\\.',
};

/** Throws `ParseError` at the first fault. */
export function programOf(text: string, path: string): Program {
  if (/^\s*<(?:\?xml|!DOCTYPE|TS\b)/.test(text))
    throw new ParseError("The file is XML, as Qt's .ts files are, and no module. Take it out of the set.", 0);
  try {
    return parseModule(text, path);
  } catch (error) {
    if ((error as Error).name === 'RangeError') throw new ParseError(TOO_TANGLED, 0);
    const { message, pos, reasonCode = '' } = error as Error & { pos?: number; reasonCode?: string };
    if (pos === undefined) throw error;
    throw syntaxError(text, wordingOf(message, reasonCode), Math.min(pos, text.length));
  }
}

function wordingOf(message: string, reasonCode: string): string {
  // Babel's advice on its own plugins is of no use to a translator.
  const cause = reasonCode.startsWith('Missing')
    ? 'Unexpected token'
    : message.replace(/\.? \(\d+:\d+\)$/, '').slice(0, 200);
  const remedy = cause.endsWith('expected ","')
    ? 'Add the comma before this, or put a backslash before a quote inside text.'
    : (REMEDIES[reasonCode] ?? USUAL_REMEDY);
  return `The module would not load: ${cause.charAt(0).toLowerCase()}${cause.slice(1)}. ${remedy}`;
}

export function spanOf({ start, end }: Node): Span {
  return { start: start ?? 0, end: end ?? 0 };
}

/** Without the parentheses and types around it, which leave its value as it is. */
export function unwrapped(node: Node): Node {
  let inner = node;
  while (
    inner.type === 'ParenthesizedExpression' ||
    inner.type === 'TSAsExpression' ||
    inner.type === 'TSSatisfiesExpression' ||
    inner.type === 'TSTypeAssertion' ||
    inner.type === 'TypeCastExpression'
  )
    inner = inner.expression;
  return inner;
}

/** The text of a string, of a template without `${}`, or of a sum of those. */
export function textOfNode(node: Node): string | undefined {
  if (node.type === 'StringLiteral') return node.value;
  let text = '';
  const open: Node[] = [node];
  for (let part = open.pop(); part; part = open.pop()) {
    if (part.type === 'StringLiteral') text += part.value;
    else if (part.type === 'TemplateLiteral' && part.expressions.length === 0)
      text += part.quasis[0]?.value.cooked ?? '';
    else if (part.type === 'BinaryExpression' && part.operator === '+') open.push(part.right, part.left);
    else if (part.type === 'ParenthesizedExpression') open.push(part.expression);
    else return undefined;
  }
  return text;
}

/** `module.exports` for that expression. Empty for anything but names and dots. */
export function dottedNameOf(node: Node): string {
  const names: string[] = [];
  let inner = node;
  for (; inner.type === 'MemberExpression'; inner = inner.object) {
    const { property, computed } = inner;
    names.push(property.type === 'Identifier' && !computed ? property.name : (textOfNode(property) ?? '?'));
  }
  return inner.type === 'Identifier' ? [inner.name, ...names.reverse()].join('.') : '';
}
