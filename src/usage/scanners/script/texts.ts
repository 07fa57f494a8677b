import type { PairedTokens, TokenRange } from '../tokens.ts';
import type { Declaration, Declarations } from './declarations.ts';
import { NEXT_VARIABLE } from './lexer.ts';

/** What an expression can come to. */
export interface Text {
  /** The parts that are written out. Between any two stands something that is only known at run time. */
  pieces: readonly string[];
  offset: number;
  /** Whether the code may never come to it: it is one of a list, or a pair of two choices. */
  isIndirect?: boolean;
  /** Whether it is the path of a selector, whose first level may be a namespace. */
  isSelected?: boolean;
}

/** In tokens. Many names may share one value, which is read anew for each. */
export const LONGEST_VALUE = 1000;
const DEEPEST = 20;
const MOST_TEXTS = 50;
const MOST_PARTS = 20;
const LONGEST_TEXT = 2000;

export function isWhole({ pieces }: Text): boolean {
  return pieces.length === 1;
}

/** Works out the texts of expressions: through choices, joins, constants and i18next's selectors. */
export class Texts {
  readonly #tokens: PairedTokens;
  readonly #declarations: Declarations;
  readonly #ofConstants = new Map<Declaration, Text[]>();

  constructor(tokens: PairedTokens, declarations: Declarations) {
    this.#tokens = tokens;
    this.#declarations = declarations;
  }

  of(range: TokenRange, depth = 0): Text[] {
    const tokens = this.#tokens;
    const [start] = range;
    const first = tokens.all[start];
    if (!first || start >= range[1]) return [];
    const unknown = [{ pieces: ['', ''], offset: first.offset }];
    if (depth > DEEPEST) return unknown;
    const deeper = (part: TokenRange) => this.of(part, depth + 1);
    const selected = this.#selected(range);
    if (selected) return [{ pieces: selected, offset: first.offset, isSelected: true }];
    const branches = tokens.split(range, ['?', ':', '??', '||']);
    if (branches.length > 1) return branches.filter(([, stop]) => tokens.word(stop) !== '?').flatMap(deeper);
    const [[, end] = range] = tokens.split(range, ['as', 'satisfies']);
    const terms = tokens.split([start, end], ['+']);
    if (terms.length > 1) return joined(terms.slice(0, MOST_PARTS).map(deeper), first.offset, terms.length);
    if (tokens.partner(start) === end - 1 && first.text === '(') return deeper([start + 1, end - 1]);
    if (tokens.partner(start) === end - 1 && first.text === '[')
      return tokens
        .items(start)
        .flatMap(deeper)
        .map((text) => ({ ...text, isIndirect: true }));
    if (first.kind === 'string')
      return [{ pieces: end === start + 1 ? [first.text] : [first.text, ''], offset: first.offset }];
    if (first.kind === 'head') return this.#ofTemplate([start, end], depth);
    const declaration = end === start + 1 ? this.#declarations.of(start) : undefined;
    const texts = declaration ? this.#ofConstant(declaration, depth) : [];
    return texts.length > 0 ? texts.map((text) => ({ ...text, offset: first.offset })) : unknown;
  }

  /** The texts of an expression, if all are known in full. */
  wholeOf(range: TokenRange): string[] | undefined {
    const texts = this.of(range);
    return texts.every(isWhole) ? texts.flatMap(({ pieces }) => pieces) : undefined;
  }

  #ofConstant(declaration: Declaration, depth: number): Text[] {
    const { kind, value, path } = declaration;
    if (kind !== 'constant' || !value || path.length > 0 || value[1] - value[0] > LONGEST_VALUE) return [];
    if (!this.#ofConstants.has(declaration)) {
      // A constant may name itself, and a list of keys may be filled later.
      this.#ofConstants.set(declaration, []);
      const texts = this.#tokens.word(value[0]) === '[' ? [] : this.of(value, depth + 1);
      if (texts.length <= MOST_TEXTS) this.#ofConstants.set(declaration, texts);
    }
    return this.#ofConstants.get(declaration) ?? [];
  }

  #ofTemplate([start, end]: TokenRange, depth: number): Text[] {
    const { text = '', rest = [], offset = 0 } = this.#tokens.all[start] ?? {};
    const close = this.#tokens.partner(start + 1);
    if (close !== end - 1 || rest.length === 0) return [{ pieces: [text, ''], offset }];
    const variables = this.#tokens.split([start + 2, close], [NEXT_VARIABLE]);
    const parts = variables
      .slice(0, MOST_PARTS)
      .flatMap((variable, index) => [
        this.of(variable, depth + 1),
        [{ pieces: [rest[index] ?? ''], offset }],
      ]);
    return joined([[{ pieces: [text], offset }], ...parts], offset, variables.length * 2 + 1);
  }

  /** `($) => $.pier.state[kind]` */
  #selected([start, end]: TokenRange): string[] | undefined {
    const tokens = this.#tokens;
    const hasBrackets = tokens.word(start) === '(';
    const arrow = (hasBrackets ? (tokens.partner(start) ?? start) : start) + 1;
    if (tokens.word(arrow) !== '=>' || tokens.word(arrow + 1) !== tokens.word(start + Number(hasBrackets)))
      return undefined;
    const levels: string[] = [];
    for (let at = arrow + 2; at < end;) {
      const isIndex = tokens.word(at) === '[';
      const close = isIndex ? (tokens.partner(at) ?? end) : at + 1;
      const [level] = isIndex ? tokens.literals([at + 1, close]) : [tokens.word(close)];
      if (level === undefined || !['.', '?.', '['].includes(tokens.word(at)))
        return [[...levels, ''].join('.'), ''];
      levels.push(level);
      at = close + 1;
    }
    return levels.length > 0 ? [levels.join('.')] : undefined;
  }
}

/** Each way to put the parts together. `count` tells whether more parts follow them. */
function joined(parts: readonly Text[][], offset: number, count: number): Text[] {
  const unknown: Text[] = [{ pieces: ['', ''], offset }];
  let texts: Text[] = [{ pieces: [''], offset }];
  for (const part of count > parts.length ? [...parts, unknown] : parts) {
    const isUsable = part.length > 0 && part.length * texts.length <= MOST_TEXTS;
    // Two choices may hang on one condition, so that some of the pairs never occur.
    const isIndirect = texts.length > 1 && part.length > 1;
    texts = texts.flatMap((left) =>
      (isUsable ? part : unknown).map((right) => ({
        pieces: concatenated(left.pieces, right.pieces),
        offset,
        isIndirect: isIndirect || [left, right].some((one) => one.isIndirect) || isLastResort(right, part),
      })),
    );
  }
  return texts;
}

/** The empty text of `name || ''` only keeps a type or a program sound. */
function isLastResort(text: Text, choices: readonly Text[]): boolean {
  return isWhole(text) && text.pieces[0] === '' && !choices.every(isWhole);
}

export function concatenated(left: readonly string[], right: readonly string[]): string[] {
  const middle = (left.at(-1) ?? '') + (right[0] ?? '');
  const pieces = [...left.slice(0, -1), middle, ...right.slice(1)];
  const isTooLong = middle.length > LONGEST_TEXT || pieces.length > MOST_PARTS;
  return isTooLong ? [pieces[0]?.slice(0, LONGEST_TEXT) ?? '', ''] : pieces;
}
