import { getOrCreate } from '../../../model/collections.ts';
import { CLOSERS, type PairedTokens, type TokenRange } from '../tokens.ts';

/** A variable, parameter or import. */
export interface Declaration {
  name: string;
  kind: 'constant' | 'variable' | 'parameter' | 'import';
  /** The tokens that can see it. */
  scope: TokenRange;
  /** What stands after the `=`, or the module of an import. */
  value: TokenRange | undefined;
  /** The members that a pattern takes from the value: `0` and `t` for `[{ t: name }]`. */
  path: readonly string[];
}

type Shared = Omit<Declaration, 'name' | 'path'>;

const DEEPEST_PATTERN = 5;
const LONGEST_TYPE = 60;
const OPERATOR_WORDS = /^(?:as|satisfies|in|of|instanceof|await|async|new|typeof|keyof|void|yield|extends)$/;
const BLOCK_WORDS = /^(?:if|for|while|switch|with|await)$/;

/** Tells which declaration each name of a script means. */
export class Declarations {
  readonly #tokens: PairedTokens;
  readonly #all: Declaration[] = [];
  readonly #byToken = new Map<number, Declaration>();
  readonly #declarators = new Set<number>();
  /** For each token, where the expression ends that goes on from it. */
  readonly #ends: Int32Array;

  constructor(tokens: PairedTokens) {
    this.#tokens = tokens;
    this.#ends = expressionEnds(tokens);
    const blocks: TokenRange[] = [];
    for (let at = 0; at < tokens.all.length; at++) {
      const word = tokens.word(at);
      if (blocks.at(-1)?.[1] === at) blocks.pop();
      const close = tokens.partner(at);
      if (word === '{' && close !== undefined) blocks.push([at, close]);
      else if (word === '(' && close !== undefined) this.#addParameters(at, close);
      else if (tokens.word(at + 1) === '=>' && !this.#isReturnType(at))
        this.#addPattern(at, [], { kind: 'parameter', scope: [at, this.endOf(at + 2)], value: undefined });
      else if (word === 'import') this.#addImports(at + 1);
      else if (word === 'const' || word === 'let' || word === 'var')
        this.#addVariables(at, blocks.at(-1) ?? [0, tokens.all.length]);
    }
    this.#resolveNames();
  }

  of(nameAt: number): Declaration | undefined {
    return this.#byToken.get(nameAt);
  }

  /** The module that a name is imported from, or an empty text. */
  moduleOf(nameAt: number): string {
    const declaration = this.of(nameAt);
    return declaration?.kind === 'import' ? this.#tokens.literals(declaration.value).join('') : '';
  }

  endOf(expressionStart: number): number {
    return this.#ends[expressionStart] ?? this.#tokens.all.length;
  }

  #isReturnType(at: number): boolean {
    return this.#tokens.word(at - 1) === ':' && this.#tokens.word(at - 2) === ')';
  }

  #addParameters(open: number, close: number): void {
    const tokens = this.#tokens;
    const next = tokens.word(close + 1) === ':' ? this.#afterType(close + 2, ['=>', '{']) : close + 1;
    const isBlock = tokens.word(next) === '{' && !BLOCK_WORDS.test(tokens.word(open - 1));
    if (!isBlock && tokens.word(next) !== '=>') return;
    const scope = [open, isBlock ? (tokens.partner(next) ?? next) : this.endOf(next + 1)] as const;
    for (const [start] of tokens.items(open))
      this.#addPattern(start, [], { kind: 'parameter', scope, value: undefined });
  }

  /** Where one of the marks ends a type, or -1. */
  #afterType(start: number, marks: readonly string[]): number {
    const tokens = this.#tokens;
    for (let at = start, left = LONGEST_TYPE; left > 0; at = (tokens.partner(at) ?? at) + 1, left--) {
      const word = tokens.word(at);
      const isObjectType = word === '{' && [':', '<', '|', '&', ','].includes(tokens.word(at - 1));
      if (marks.includes(word) && !isObjectType) return at;
      if (word === ';' || CLOSERS.has(word) || (at > start && startsStatement(tokens, at))) break;
    }
    return -1;
  }

  #addVariables(keyword: number, block: TokenRange): void {
    const tokens = this.#tokens;
    const kind = tokens.word(keyword) === 'const' ? 'constant' : 'variable';
    const loopHeadEnd = tokens.word(keyword - 1) === '(' ? tokens.partner(keyword - 1) : undefined;
    const scope = loopHeadEnd === undefined ? block : ([keyword, this.endOf(loopHeadEnd + 1)] as const);
    for (let at = keyword + 1; !this.#declarators.has(at);) {
      this.#declarators.add(at);
      const next = tokens.after(at);
      const equals = tokens.word(next) === ':' ? this.#afterType(next + 1, ['=']) : next;
      const value = tokens.word(equals) === '=' ? ([equals + 1, this.endOf(equals + 1)] as const) : undefined;
      this.#addPattern(at, [], { kind, scope, value });
      if (!value || tokens.word(value[1]) !== ',') return;
      at = value[1] + 1;
    }
  }

  #addImports(start: number): void {
    const tokens = this.#tokens;
    const open = tokens.word(start + 1) === ',' ? start + 2 : start;
    const from = (tokens.partner(open) ?? open) + 1;
    if (tokens.word(from) !== 'from') return;
    const shared: Shared = { kind: 'import', scope: [0, tokens.all.length], value: [from + 1, from + 2] };
    if (tokens.word(start) !== '{') this.#addPattern(start, [], shared);
    for (const [first, end] of tokens.items(open))
      if (end > first) this.#addPattern(end - 1, [tokens.word(first)], shared);
  }

  #addPattern(at: number, path: readonly string[], shared: Shared): void {
    const tokens = this.#tokens;
    const word = tokens.word(at);
    if (tokens.all[at]?.kind === 'name') this.#all.push({ name: word, path, ...shared });
    else if (path.length > DEEPEST_PATTERN) return;
    else if (word === '...') this.#addPattern(at + 1, [...path, word], shared);
    else if (word === '[' || word === '{') {
      for (const [index, [start]] of tokens.items(at).entries()) {
        const member = word === '[' ? String(index) : tokens.word(start);
        const isRenamed = word === '{' && tokens.word(start + 1) === ':';
        this.#addPattern(isRenamed ? start + 2 : start, [...path, member], shared);
      }
    }
  }

  #resolveNames(): void {
    const waiting = this.#all.sort((a, b) => b.scope[0] - a.scope[0]);
    const visible = new Map<string, Declaration[]>();
    for (const [at, { kind, text }] of this.#tokens.all.entries()) {
      for (let next = waiting.at(-1); next && next.scope[0] <= at; next = waiting.at(-1)) {
        getOrCreate(visible, next.name, () => []).push(next);
        waiting.pop();
      }
      const stack = kind === 'name' ? visible.get(text) : undefined;
      while (stack && (stack.at(-1)?.scope[1] ?? Infinity) <= at) stack.pop();
      const innermost = stack?.at(-1);
      if (innermost && !isMember(this.#tokens, at)) this.#byToken.set(at, innermost);
    }
  }
}

export function isMember(tokens: PairedTokens, at: number): boolean {
  return tokens.word(at - 1) === '.' || tokens.word(at - 1) === '?.';
}

function expressionEnds(tokens: PairedTokens): Int32Array {
  const { length } = tokens.all;
  const ends = new Int32Array(length + 1).fill(length);
  for (let at = length - 1; at >= 0; at--) {
    const word = tokens.word(at);
    const next = tokens.after(at);
    if (word === ',' || word === ';' || CLOSERS.has(word)) ends[at] = at;
    else ends[at] = startsStatement(tokens, next) ? next : (ends[next] ?? length);
  }
  return ends;
}

/** In code without semicolons. */
function startsStatement(tokens: PairedTokens, at: number): boolean {
  const [before, token] = [tokens.all[at - 1], tokens.all[at]];
  if (!before || !token?.startsLine || OPERATOR_WORDS.test(token.text)) return false;
  if (before.kind === 'mark') return /^(?:[)\]}>]|\d.*)$/.test(before.text);
  return before.kind === 'string' || !OPERATOR_WORDS.test(before.text);
}
