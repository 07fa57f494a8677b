// Gems such as i18n-js hand the texts to the browser, so a template's scripts and attributes name keys too.
import { GAP } from '../../matching/patterns.ts';
import type { KeyUse } from '../../scanner.ts';
import type { RubyLexer } from './lexer.ts';

const QUOTED_NAME = /["'`]([\w.-]{1,200})(?=["'`]|\$\{)/g;
const CALL_BEFORE = /\bt\($/;
const FILTER_AFTER = /^["'`] ?\| ?(?:t|translate)\b/;
const REACH = 16;

/** The quoted names that are neither Ruby's own nor in a comment. No one knows which texts a page is given. */
export function scanPageScripts(text: string, lexer: RubyLexer): { uses: KeyUse[]; literals: string[] } {
  const isRuby = new Uint8Array(text.length);
  for (const [start, end] of lexer.comments) isRuby.fill(1, start, end);
  for (const { offset } of lexer.stretches.flat()) isRuby[offset] = 1;
  const found = [...text.matchAll(QUOTED_NAME)].filter(({ index }) => isRuby[index] === 0);
  const uses = found.flatMap(({ index: offset, 1: key = '' }) => {
    const end = offset + 1 + key.length;
    const isKey =
      CALL_BEFORE.test(text.slice(Math.max(offset - REACH, 0), offset)) ||
      FILTER_AFTER.test(text.slice(end, end + REACH));
    return isKey ? { key, offset, isOptional: true, fallbacks: [`${GAP}.${key}`] } : [];
  });
  return { uses, literals: found.map(([, name = '']) => name) };
}
