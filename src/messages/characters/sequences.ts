import { isUtf8 } from 'node:buffer';
import type { Range } from '../range.ts';
import type { CodePage } from './code-pages.ts';

/** Neighbouring characters whose bytes in a code page are valid UTF-8. Sound text has such runs by chance. */
export interface Run extends Range {
  written: string;
  /** What those bytes say in UTF-8. */
  meant: string;
}

export function runsIn(text: string, page: CodePage): Run[] {
  const runs: Run[] = [];
  for (let start = 0; start < text.length; start++) {
    let [end, meant] = [start, ''];
    for (let bytes = sequenceAt(text, end, page); bytes; bytes = sequenceAt(text, end, page)) {
      end += bytes.length;
      meant += bytes.toString('utf8');
    }
    if (end > start) runs.push({ start, end, written: text.slice(start, end), meant });
    start = end;
  }
  return runs;
}

function sequenceAt(text: string, start: number, { bytes }: CodePage): Buffer | undefined {
  const first = bytes.get(text.charAt(start)) ?? 0;
  if (first < 0xc2) return undefined;
  const length = 2 + Number(first >= 0xe0) + Number(first >= 0xf0);
  const sequence = Buffer.from(Array.from({ length }, (_, at) => bytes.get(text.charAt(start + at)) ?? 0));
  return isUtf8(sequence) ? sequence : undefined;
}
