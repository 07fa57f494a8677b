/** A part of a message, in UTF-16 code units. */
export interface Range {
  start: number;
  end: number;
}

/** The ranges are in order and do not overlap. */
export function replaceRanges<R extends Range>(
  text: string,
  ranges: readonly R[],
  replace: (range: R) => string,
): string {
  let [result, at] = ['', 0];
  for (const range of ranges) {
    result += text.slice(at, range.start) + replace(range);
    at = range.end;
  }
  return result + text.slice(at);
}

/** With spaces in place of the ranges, so that the rest keeps its offsets. */
export function blankedOut(text: string, ranges: readonly Range[]): string {
  return replaceRanges(text, ranges, ({ start, end }) => ' '.repeat(end - start));
}
