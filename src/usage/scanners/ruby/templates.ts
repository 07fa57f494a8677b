// Finds the Ruby in ERB, Haml and Slim.
import { endOf } from '../tokens.ts';
import { matchAt, type RubyLexer } from './lexer.ts';

/** Has the lexer read the code of a file. */
export type CodeReader = (text: string, lexer: RubyLexer) => void;

export const readErb: CodeReader = (text, lexer) => {
  const opening = /<%(?!%)(?:==?|[-#])?/g;
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const end = endOf(text, '%>', opening.lastIndex);
    if (found[0] === '<%#') lexer.comments.push([found.index, end]);
    else lexer.readCode(opening.lastIndex, 'limit', text[end - 1] === '-' ? end - 1 : end);
    opening.lastIndex = end;
  }
};

/** What a line with deeper lines below it can be. The first that fits decides. */
interface Blocks {
  comment: RegExp;
  code: RegExp;
  text: RegExp;
}

type LineReader = (text: string, lexer: RubyLexer, from: number) => number;

function indented(blocks: Blocks, readLine: LineReader): CodeReader {
  return (text, lexer) => {
    for (let at = 0; at < text.length; at = endOf(text, '\n', at) + 1) {
      const indent = matchAt(/[ \t]*/y, text, at)?.length ?? 0;
      at += indent;
      const kind = (['comment', 'code', 'text'] as const).find((one) => matchAt(blocks[one], text, at));
      const end = kind ? endOfBlock(text, at, indent) : readLine(text, lexer, at);
      if (kind === 'comment') lexer.comments.push([at, end]);
      if (kind === 'code') lexer.readCode(endOf(text, '\n', at), 'limit', end);
      if (kind === 'text') lexer.readText(at, end);
      at = end;
    }
  };
}

export function endOfBlock(text: string, from: number, indent: number): number {
  let end = endOf(text, '\n', from);
  for (; end < text.length; end = endOf(text, '\n', end + 1)) {
    const blank = matchAt(/[ \t\r]*/y, text, end + 1)?.length ?? 0;
    if (blank <= indent && text[end + 1 + blank] !== '\n') break;
  }
  return end;
}

function readPlainLine(text: string, lexer: RubyLexer, from: number): number {
  const end = endOf(text, '\n', from);
  lexer.readText(from, end);
  return end;
}

export const readHaml = indented({ comment: /-#/y, code: /:ruby\b/y, text: /:\w/y }, (text, lexer, from) => {
  const tag = matchAt(/[%.#][\w-][\w:.#/@-]*/y, text, from) ?? '';
  let at = from + tag.length;
  while (tag && matchAt(/[{([]/y, text, at)) at = lexer.readCode(at + 1, 'bracket') + 1;
  const sign = matchAt(tag ? /[<>]{0,2}[!&]?[=~](?!=)/y : /-|[!&]?[=~](?!=)/y, text, at);
  if (!sign) return readPlainLine(text, lexer, at);
  let end = lexer.readCode(at + sign.length, 'line');
  // Lines that end in a pipe are one line.
  while (endsInPipe(text, end) && endsInPipe(text, endOf(text, '\n', end + 1)) && end < text.length)
    end = lexer.readCode(end + 1, 'line');
  return end;
});

function endsInPipe(text: string, lineEnd: number): boolean {
  return /\s\|\r?$/.test(text.slice(Math.max(lineEnd - 3, 0), lineEnd));
}

const SLIM_TAG = /(?:[\w.#]|[:/-](?=[\w-]))+[<>']{0,2}/y;
const SLIM_ATTRIBUTE = /[ \t]*(?:[\w:@.-]+ ?==? ?|\*(?=\S))/y;

export const readSlim = indented(
  { comment: /\/(?![![])/y, code: /ruby:\s/y, text: /[|']|\/!|\w+:[ \t\r]*\n/y },
  (text, lexer, from) => {
    let at = from;
    for (let tag = matchAt(SLIM_TAG, text, at); tag && text[at] !== '-'; tag = matchAt(SLIM_TAG, text, at)) {
      at = readSlimAttributes(text, lexer, at + tag.length);
      const colon = matchAt(/ *: */y, text, at);
      if (!colon) break;
      at += colon.length;
    }
    const sign = matchAt(at === from ? /-|==?[<>']{0,2}/y : /[ \t]*==?[<>']{0,2}/y, text, at);
    return sign ? lexer.readCode(at + sign.length, 'line') : readPlainLine(text, lexer, at);
  },
);

function readSlimAttributes(text: string, lexer: RubyLexer, from: number): number {
  const bracket = matchAt(/ *[{([]/y, text, from);
  if (bracket) return lexer.readCode(from + bracket.length, 'bracket') + 1;
  let at = from;
  for (let name = matchAt(SLIM_ATTRIBUTE, text, at); name; name = matchAt(SLIM_ATTRIBUTE, text, at))
    at = lexer.readCode(at + name.length, 'space');
  return at;
}
