/** A spot in a file. Lines and columns count from 1; a column counts UTF-16 code units. */
export interface Place {
  /** The path from the working folder, with forward slashes. */
  file: string;
  line: number;
  column: number;
  /** The column after the last character, when the text at fault ends on the same line. */
  endColumn?: number;
}

export function formatPlace({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}

/** A file's decoded text. Lines are only counted once a place is asked for. */
export class SourceText {
  readonly path: string;
  readonly text: string;
  /** How it is stored, where it was read from a file. */
  readonly encoding: { charset: string; byteOrderMark: boolean } | undefined;
  #lineStarts: Uint32Array | undefined;

  constructor(path: string, text: string, encoding?: SourceText['encoding']) {
    this.path = path;
    this.encoding = encoding;
    this.text = text;
  }

  placeAt(offset: number, end = offset): Place {
    const starts = (this.#lineStarts ??= findLineStarts(this.text));
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    const column = offset - (starts[low] ?? 0) + 1;
    const place = { file: this.path, line: low + 1, column };
    const endsOnLine = end > offset && end < (starts[low + 1] ?? Infinity);
    return endsOnLine ? { ...place, endColumn: column + end - offset } : place;
  }
}

function findLineStarts(text: string): Uint32Array {
  // Git and editors count a lone CR as a line end only in files that have no other kind.
  const lineEnd = text.includes('\n') ? '\n' : '\r';
  // Counting first is quicker than growing a list.
  let lines = 1;
  for (let at = text.indexOf(lineEnd); at !== -1; at = text.indexOf(lineEnd, at + 1)) lines++;
  const starts = new Uint32Array(lines);
  for (let line = 1; line < lines; line++) starts[line] = text.indexOf(lineEnd, starts[line - 1]) + 1;
  return starts;
}
