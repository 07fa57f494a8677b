import type { Dialect } from '../messages/dialect.ts';
import { type FixedSpan, type Piece, piecesOf } from '../messages/pieces.ts';

/** Not GNU's quotation, `so', nor a backtick for an apostrophe. A placeholder in code stays a part of its own. */
const CODE = /(?<![\p{L}`])`(?![%{\s])[^`'\n]{1,200}`|<code>(?![%{])[^<]{1,200}<\/code>/gu;
/** Placeholders of a program's own making, which no syntax of the set claims, and hosts without a scheme. */
const UNCLAIMED =
  /%\d{1,2}\b|%[a-z_]{3,40}%|\$[A-Z_]{2,40}\b|\{[\w.$:,!-]{1,80}\}|\[\[\S{1,80}?\]\]|\bwww\.[\w./-]{1,200}\w/g;
/** The target is an address, a path or a placeholder, and so "[file](s)" is no link. */
const MARKDOWN_LINK = /!?\[([^[\]]{1,500})\]\((?=[^\s()]*(?:[/#:%{$]|\w\.\w|[\w-]{4}))[^\s()]{1,999}\)/dg;
/** Foundation makes the words of `^[%lld item](inflect: true)` agree. */
const AGREEMENT = /\^\[([^[\]]{1,500})\]\(\w{1,30}: [^()]{1,200}\)/dg;

/** A service would also translate code and the path of a Markdown link, or put a space between a link's brackets. */
export function piecesToSend(text: string, dialect: Dialect, terms: readonly string[]): Piece[] {
  const code = [...text.matchAll(CODE), ...text.matchAll(UNCLAIMED)].map(({ 0: whole, index }) => ({
    start: index,
    end: index + whole.length,
  }));
  const links = [...text.matchAll(AGREEMENT), ...text.matchAll(MARKDOWN_LINK)].flatMap(
    ({ indices }): FixedSpan[] => {
      const [[start, end] = [0, 0], [labelStart, labelEnd] = [0, 0]] = indices ?? [];
      return [
        { start, end: labelStart, tag: { name: '[', closes: false } },
        { start: labelEnd, end, tag: { name: '[', closes: true } },
      ];
    },
  );
  return piecesOf(text, dialect, terms, [...code, ...links]);
}
