import { getOrCreate } from '../../../model/collections.ts';
import { GAP } from '../../matching/patterns.ts';
import { PairedTokens, type TokenRange } from '../tokens.ts';
import type { RubyToken } from './lexer.ts';

const DEEPEST = 6;
const MOST_TEXTS = 24;
/** Looking at one call must not take longer in a longer file. */
const MOST_STEPS = 300;
const LONGEST_KEY = 300;
const STATEMENT_END = /^(?:[;)\]}]|and|do|else|end|if|or|rescue|then|unless|until|while)$/;
const KEEPS_TEXT = /^(?:to_s|to_sym|intern|freeze|dup)$/;

/** The code of one file, and the texts that its expressions can come to. */
export class RubyCode {
  readonly all: readonly RubyToken[];
  readonly tokens: PairedTokens;
  readonly #starts = new Map<RubyToken[], number>();
  readonly #assignments = new Map<string, number[]>();
  readonly #values: Map<string, string[]>;

  /** `known` are the values of names that the file does not assign. */
  constructor(stretches: readonly RubyToken[][], known: readonly [name: string, value: string][]) {
    this.#values = new Map(known.map(([name, value]) => [name, [value]]));
    const all: RubyToken[] = [];
    for (const stretch of stretches) {
      this.#starts.set(stretch, all.length);
      for (const token of stretch) all.push(token);
      all.push({ kind: 'mark', text: ';', offset: stretch.at(-1)?.offset ?? 0 });
    }
    this.all = all;
    this.tokens = new PairedTokens(all);
    for (const [at, { kind, text }] of all.entries()) {
      if (kind === 'name' && ['=', '||='].includes(this.word(at + 1)))
        getOrCreate(this.#assignments, text, () => []).push(at + 2);
    }
  }

  word(at: number): string {
    return this.tokens.word(at);
  }

  hasWord(word: string): boolean {
    return this.all.some((_, at) => this.word(at) === word);
  }

  startsInterpolation(at: number): boolean {
    return this.all[at]?.startsInterpolation === true;
  }

  isSymbol(at: number): boolean {
    return this.all[at]?.isSymbol === true;
  }

  /** From `start` to the end of its statement, or of the bracket or branch around it. */
  restFrom(start: number): TokenRange {
    let [at, openChoices] = [start, 0];
    for (let steps = 0; at < this.all.length && steps < MOST_STEPS; steps++, at = this.tokens.after(at)) {
      const word = this.word(at);
      if (word === '?') openChoices++;
      if (STATEMENT_END.test(word) || (word === ':' && openChoices-- === 0)) break;
    }
    return [start, at];
  }

  /** Without an empty last part, as a trailing comma leaves. */
  split(range: TokenRange, ...marks: string[]): TokenRange[] {
    const parts = this.tokens.split(range, marks);
    const [start = 0, end = 0] = parts.at(-1) ?? [];
    return start < end ? parts : parts.slice(0, -1);
  }

  /** What the commas separate, if the range is nothing but this bracket. */
  itemsOf([start, end]: TokenRange, bracket: string): TokenRange[] | undefined {
    if (this.word(start) !== bracket || this.tokens.partner(start) !== end - 1) return undefined;
    return this.split([start + 1, end - 1], ',');
  }

  /** One text for each branch of a choice. A variable gives a gap, and also what the file assigns to it. */
  textsOf(range: TokenRange, depth = 0): string[] {
    const [start, end] = range;
    if (depth > DEEPEST || start >= end) return [GAP];
    const deeper = (part: TokenRange) => this.textsOf(part, depth + 1);
    // With a condition behind it, a part of a text may come to nothing.
    const [value, condition] = this.split(range, 'if', 'unless');
    if (value && condition) return ['', ...deeper(value)];
    const branches = this.split(range, '?', ':', '||');
    if (branches.length > 1) return branches.filter(([, stop]) => this.word(stop) !== '?').flatMap(deeper);
    const summands = this.split(range, '+');
    if (summands.length > 1) return joined(summands.map(deeper), '');
    if (this.word(end - 2) === '.' && KEEPS_TEXT.test(this.word(end - 1))) return deeper([start, end - 2]);
    const [inner] = this.itemsOf(range, '(') ?? [];
    if (inner) return deeper(inner);
    const listEnd = this.tokens.after(start);
    const list = this.itemsOf([start, listEnd], '[');
    // Rails reads a list as the levels of a key.
    if (list && listEnd === end) return joined(list.map(deeper), '.');
    if (list && this.word(end - 4) === 'join') return joined(list.map(deeper), this.all[end - 2]?.text ?? '');
    return this.#textsOfValue(range, depth);
  }

  #textsOfValue([start, end]: TokenRange, depth: number): string[] {
    const first = this.all[start];
    if (first?.kind === 'name' && end === start + 1) return [GAP, ...this.#valuesOf(first.text)];
    if (first?.kind !== 'string' && first?.kind !== 'head') return [GAP];
    const pieces = (first.parts ?? [first.text]).map((part) => {
      if (typeof part === 'string') return [part];
      const from = this.#starts.get(part) ?? 0;
      return this.textsOf([from, from + part.length], depth + 1);
    });
    const texts = joined(pieces, '');
    if (end === start + 1) return texts;
    if (this.word(start + 1) === '%') return texts.map((text) => text.replace(/%(?:\{\w+\}|\w)/g, GAP));
    return joined([texts, this.textsOf([start + 1, end], depth + 1)], '');
  }

  #valuesOf(name: string): string[] {
    const known = this.#values.get(name);
    if (known) return known;
    // A variable may be assigned to itself.
    this.#values.set(name, []);
    const starts = this.#assignments.get(name)?.slice(0, MOST_TEXTS) ?? [];
    const direct = starts.filter((start) => this.all[start]?.kind !== 'name' || this.word(start + 1) !== ';');
    const texts = direct.flatMap((start) => this.textsOf(this.restFrom(start), DEEPEST - 3));
    this.#values.set(name, [...new Set(texts)].slice(0, MOST_TEXTS));
    return this.#valuesOf(name);
  }
}

/** Each way to take one text of each piece. Where these are too many, the rest is a gap. */
export function joined(pieces: readonly string[][], separator: string): string[] {
  let texts = pieces[0] ?? [''];
  for (const piece of pieces.slice(1)) {
    const endings = texts.length * piece.length > MOST_TEXTS ? [GAP] : piece;
    texts = texts.flatMap((text) => endings.map((ending) => text + separator + ending));
    if (texts.some(({ length }) => length > LONGEST_KEY)) return [GAP];
  }
  return [...new Set(texts.map((text) => text.replace(/\*+/g, GAP)))];
}
