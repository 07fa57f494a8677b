import type { KeyUse, Scan } from '../scanner.ts';

/** What the scanners need of any language. A `head` is the start of a string that has a variable in it. */
export interface CodeToken {
  kind: 'name' | 'string' | 'head' | 'mark';
  text: string;
  offset: number;
  /** Of a `head`: the texts that follow each of its variables. */
  rest?: string[];
  /** Of a name in a script: whether it is the first on its line. */
  startsLine?: boolean;
}

/** Tokens from `start` up to `end`. */
export type TokenRange = readonly [start: number, end: number];

const OPENERS = new Set(['(', '[', '{']);
export const CLOSERS = new Set([')', ']', '}']);
const DEEPEST_CHOICE = 20;

/** A run of tokens with its brackets paired, so that looking at a call never walks into its parts. */
export class PairedTokens {
  readonly all: readonly CodeToken[];
  readonly #partners = new Map<number, number>();

  constructor(all: readonly CodeToken[]) {
    this.all = all;
    const open: number[] = [];
    for (const [index, { kind, text }] of all.entries()) {
      if (kind !== 'mark') continue;
      if (OPENERS.has(text)) open.push(index);
      const partner = CLOSERS.has(text) ? open.pop() : undefined;
      if (partner !== undefined) this.#partners.set(index, partner).set(partner, index);
    }
  }

  /** The name or mark at an index; empty for a string. */
  word(index: number): string {
    const token = this.all[index];
    return token?.kind === 'name' || token?.kind === 'mark' ? token.text : '';
  }

  partner(index: number): number | undefined {
    return this.#partners.get(index);
  }

  /** The index behind a token, or behind all of a bracket that opens there. */
  after(index: number): number {
    return Math.max(this.partner(index) ?? index, index) + 1;
  }

  /** What the commas separate inside the bracket at `open`. */
  items(open: number): TokenRange[] {
    const close = this.partner(open);
    return close === undefined || close <= open + 1 ? [] : this.split([open + 1, close], [',']);
  }

  /** The text of a stretch that is one literal, or the texts of a list of them. */
  literals(stretch: TokenRange | undefined): string[] {
    if (!stretch) return [];
    const parts = this.word(stretch[0]) === '[' ? this.items(stretch[0]) : [stretch];
    return parts.flatMap(([start, end]) => {
      const token = this.all[start];
      return token?.kind === 'string' && end === start + 1 ? token.text : [];
    });
  }

  /** The value of `name` in an object literal. */
  property(object: TokenRange | undefined, name: string): TokenRange | undefined {
    const members = object && this.word(object[0]) === '{' ? this.items(object[0]) : [];
    const found = members.find(([start]) => this.all[start]?.text === name);
    return found && [Math.min(found[0] + 2, found[1]), found[1]];
  }

  /** The keys that an expression can come to: one for each branch of a choice, each whole or as its start. */
  keysOf(stretch: TokenRange, depth = 0): KeyUse[] {
    const [start, end] = stretch;
    const first = this.all[start];
    if (!first || start >= end) return [];
    const unknown = [{ key: '', offset: first.offset, isPrefix: true }];
    if (depth > DEEPEST_CHOICE) return unknown;
    const deeper = (part: TokenRange) => this.keysOf(part, depth + 1);
    if (this.partner(start) === end - 1 && first.text === '(') return deeper([start + 1, end - 1]);
    if (this.partner(start) === end - 1 && first.text === '[') {
      // i18next takes the first of a list that exists.
      return this.items(start)
        .flatMap(deeper)
        .map((use) => ({ ...use, isOptional: true }));
    }
    const branches = this.split(stretch, ['?', ':', '??', '||']);
    if (branches.length > 1) return branches.filter(([, stop]) => this.word(stop) !== '?').flatMap(deeper);
    if (first.kind !== 'string' && first.kind !== 'head') return unknown;
    let key = first.text;
    let at = start + 1;
    const joins = () => at < end && ['+', '.', '~'].includes(this.word(at));
    for (; first.kind === 'string' && joins() && this.all[at + 1]?.kind === 'string'; at += 2)
      key += this.all[at + 1]?.text ?? '';
    return [
      { key, offset: first.offset, isPrefix: first.kind === 'head' || (at < end && this.word(at) !== 'as') },
    ];
  }

  /** The parts between those marks that stand in no bracket. */
  split([start, end]: TokenRange, marks: readonly string[]): TokenRange[] {
    const parts: TokenRange[] = [];
    let from = start;
    for (let at = start; at < end; at = this.after(at)) {
      if (!marks.includes(this.word(at))) continue;
      parts.push([from, at]);
      from = at + 1;
    }
    return [...parts, [from, end]];
  }
}

export function scanOf(tokens: PairedTokens, uses: KeyUse[]): Scan {
  // The pieces around a variable may be the start and the end of a key.
  const texts = tokens.all.filter(({ kind }) => kind === 'string' || kind === 'head');
  return { uses, literals: texts.flatMap(({ text, rest = [] }) => [text, ...rest]) };
}

export function joinScans(scans: readonly Scan[]): Scan {
  return {
    uses: scans.flatMap(({ uses }) => uses),
    literals: scans.flatMap(({ literals = [] }) => literals),
    scopes: scans.flatMap(({ scopes = [] }) => scopes),
  };
}

/** Whether the name at `index` is one of the functions, each given as `name` or as `owner.name`. */
export function isOneOf(tokens: PairedTokens, index: number, functions: readonly string[]): boolean {
  return functions.some((written) => {
    const [name, owner] = written
      .replace(/^@/, '')
      .split(/\.|::|->/)
      .reverse();
    return tokens.word(index) === name && (!owner || tokens.word(index - 2) === owner);
  });
}

/** Where `closer` stands, or else the end of the text. */
export function endOf(text: string, closer: string, from: number): number {
  const at = text.indexOf(closer, from);
  return at === -1 ? text.length : at;
}
