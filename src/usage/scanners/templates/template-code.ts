import { type Span, textOfSpan } from '../../../formats/spans.ts';
import type { KeyUse, Scan } from '../../scanner.ts';
import { scanScriptTokens } from '../script/index.ts';
import { scriptTokens } from '../script/lexer.ts';
import { type CodeToken, PairedTokens, type TokenRange } from '../tokens.ts';
import type { Content } from './markup.ts';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", '#39': "'" };

export function codeTokens(text: string, span: Span): CodeToken[] {
  return scriptTokens(textOfSpan(text, span), span.start, false);
}

/** Markup decodes its entities before it reads the code. */
export function expressionTokens(text: string, span: Span): CodeToken[] {
  return codeTokens(text, span).map((token) =>
    token.kind === 'string' ? { ...token, text: decoded(token.text) } : token,
  );
}

export function expressionsIn(text: string, contents: readonly Content[]): CodeToken[][] {
  return contents.flatMap(({ expressions }) => expressions.map((one) => expressionTokens(text, one)));
}

function decoded(text: string): string {
  return text.replace(/&(#?\w{2,4});/g, (entity, name: string) => ENTITIES[name] ?? entity);
}

/** A text as the string that it comes to: `state.{{ name }}` is the sum of `'state.'` and `name`. */
export function contentTokens(text: string, content: Content): CodeToken[] {
  const tokens: CodeToken[] = [];
  const mark = (sign: string, offset: number) => tokens.push({ kind: 'mark', text: sign, offset });
  const addText = (start: number, end: number) => {
    const written = text.slice(start, end);
    const piece = written
      .replace(/^\}\}?/, '')
      .replace(/\{\{?$/, '')
      .trim();
    if (piece === '') return;
    if (tokens.length > 0) mark('+', start);
    tokens.push({ kind: 'string', text: decoded(piece), offset: start + written.indexOf(piece) });
  };
  let at = content.start;
  for (const expression of content.expressions) {
    addText(at, expression.start);
    if (tokens.length > 0) mark('+', expression.start);
    mark('(', expression.start);
    for (const token of expressionTokens(text, expression)) tokens.push(token);
    mark(')', expression.end);
    at = expression.end;
  }
  addText(at, content.end);
  return tokens;
}

/** The pieces as statements of one program, so that what an earlier one binds holds in the later ones. */
export function programOf(pieces: readonly CodeToken[][]): PairedTokens {
  return new PairedTokens(
    pieces.flatMap((piece) =>
      piece[0] ? [...piece, { kind: 'mark', text: ';', offset: piece[0].offset }] : [],
    ),
  );
}

/** The calls of a program, and the uses that were found beside them, in the order of the file. */
export function scanProgram(program: PairedTokens, functions: readonly string[], others: KeyUse[]): Scan {
  const scan = scanScriptTokens(program, functions);
  return { ...scan, uses: [...scan.uses, ...others].sort((a, b) => a.offset - b.offset) };
}

export function wholeOf(tokens: PairedTokens): TokenRange {
  return [0, tokens.all.length];
}

export function keysIn(tokens: CodeToken[]): KeyUse[] {
  const paired = new PairedTokens(tokens);
  return paired.keysOf(wholeOf(paired));
}
