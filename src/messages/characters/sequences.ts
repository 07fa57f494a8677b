import type { Range } from '../range.ts';
import type { CodePage } from './code-pages.ts';

/** Neighbouring characters whose bytes in a code page are valid UTF-8. Sound text has such runs by chance. */
export interface Run extends Range {
  written: string;
  /** What those bytes say in UTF-8. */
  meant: string;
}

/** The least code point that needs a sequence of each length. */
const LEAST_CODE_POINTS = [0, 0, 0x80, 0x800, 0x10000];

export function runsIn(text: string, page: CodePage): Run[] {
  const runs: Run[] = [];
  for (let start = 0; start < text.length; start++) {
    let end = start;
    let meant = '';
    for (let found = sequenceAt(text, end, page); found; found = sequenceAt(text, end, page)) {
      end += found.length;
      meant += String.fromCodePoint(found.codePoint);
    }
    if (end > start) runs.push({ start, end, written: text.slice(start, end), meant });
    start = end;
  }
  return runs;
}

/** Decodes by hand, since a buffer for each letter of a Russian or Arabic text is slow. */
function sequenceAt(
  text: string,
  start: number,
  { bytes }: CodePage,
): { length: number; codePoint: number } | undefined {
  const first = start < text.length ? (bytes[text.charCodeAt(start)] ?? 0) : 0;
  if (first < 0xc2 || first > 0xf4) return undefined;
  const length = 2 + Number(first >= 0xe0) + Number(first >= 0xf0);
  if (start + length > text.length) return undefined;
  let codePoint = first & (0x7f >> length);
  for (let at = start + 1; at < start + length; at++) {
    const byte = bytes[text.charCodeAt(at)] ?? 0;
    if (byte < 0x80 || byte > 0xbf) return undefined;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  const isOverlong = codePoint < (LEAST_CODE_POINTS[length] ?? 0);
  const isSurrogate = codePoint >= 0xd800 && codePoint <= 0xdfff;
  return isOverlong || isSurrogate || codePoint > 0x10ffff ? undefined : { length, codePoint };
}
