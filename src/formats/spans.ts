import type { InsertChange, TextEdit } from '../model/change.ts';
import {
  indentBefore,
  insertLinesAfter,
  insertLinesBefore,
  lineEndNear,
  lineStart,
  removeLines,
} from './lines.ts';

/** A statement of a file, with the comments that belong to it. */
export interface Span {
  start: number;
  end: number;
}

export function textOfSpan(text: string, span: Span | undefined): string {
  return span ? text.slice(span.start, span.end) : '';
}

export interface InsertionPoint<S> {
  neighbour: S;
  side: 'after' | 'before';
}

/** Where an insertion goes among statements: by its neighbours, else after `last`. */
export function besideNeighbour<S>(
  { after, before }: Pick<InsertChange, 'after' | 'before'>,
  find: (key: string) => S | undefined,
  last: S | undefined,
): InsertionPoint<S> | undefined {
  const [earlier, later] = [after, before].map((key) => (key === undefined ? undefined : find(key)));
  if (!earlier && later) return { neighbour: later, side: 'before' };
  const neighbour = earlier ?? last;
  return neighbour && { neighbour, side: 'after' };
}

function ownsLines(text: string, { start, end }: Span): boolean {
  let at = end;
  while (text[at] === ' ' || text[at] === '\t') at++;
  return (
    indentBefore(text, start) !== undefined && (at === text.length || text[at] === '\n' || text[at] === '\r')
  );
}

/** Adds lines at a neighbour's indentation, or without line ends where it shares its line. */
export function insertBeside(
  text: string,
  { neighbour, side }: InsertionPoint<Span>,
  lines: readonly string[],
  spaced = false,
): TextEdit {
  if (!ownsLines(text, neighbour)) {
    const at = side === 'after' ? neighbour.end : neighbour.start;
    return { start: at, end: at, text: lines.map((line) => line.trimStart()).join('') };
  }
  const indent = indentBefore(text, neighbour.start) ?? '';
  const own = lines.map((line) => indent + line);
  const gap = spaced ? [''] : [];
  return side === 'after'
    ? insertLinesAfter(text, neighbour.end, [...gap, ...own])
    : insertLinesBefore(text, neighbour.start, [...own, ...gap]);
}

export function appendLines(text: string, lines: readonly string[]): TextEdit {
  if (text !== '' && !/[\r\n]/.test(text.slice(-1))) return insertLinesAfter(text, text.length, lines);
  const lineEnd = lineEndNear(text, text.length);
  return { start: text.length, end: text.length, text: lines.map((line) => line + lineEnd).join('') };
}

/** With `spaced`, the blank line above a statement goes with it. */
export function removeSpans(text: string, spans: readonly Span[], spaced = false): TextEdit[] {
  const whole = spans.filter((span) => ownsLines(text, span));
  const inline = spans.filter((span) => !ownsLines(text, span));
  return [
    ...removeLines(
      text,
      whole.map(({ start, end }) => ({
        start: (spaced ? blankLineAbove(text, start) : undefined) ?? start,
        end,
      })),
    ),
    ...inline.map(({ start, end }) => ({ start, end, text: '' })),
  ];
}

/** Where the line above starts, if it is blank. */
export function blankLineAbove(text: string, offset: number): number | undefined {
  const start = lineStart(text, offset);
  if (start === 0) return undefined;
  const stop = start - (text.startsWith('\r\n', start - 2) ? 2 : 1);
  return indentBefore(text, stop) === undefined ? undefined : lineStart(text, stop);
}

/** Where the comment lines directly above `offset` start, looking no further up than `floor`. */
export function leadOf(text: string, offset: number, floor: number, comment: RegExp): number {
  let lead = lineStart(text, offset);
  while (lead > floor) {
    const above = lineStart(text, lead - (text.startsWith('\r\n', lead - 2) ? 2 : 1));
    if (above < floor || !comment.test(text.slice(above, lead))) break;
    lead = above;
  }
  return lead;
}

/** The text of `whole` with the spans' places filled in another order. What lies between them stays. */
export function reorder<S extends Span>(
  text: string,
  whole: Span,
  spans: readonly S[],
  order: readonly S[],
  render = (span: S) => text.slice(span.start, span.end),
): string {
  let at = whole.start;
  const pieces = spans.map((span, index) => {
    const gap = text.slice(at, span.start);
    at = span.end;
    return gap + render(order[index] ?? span);
  });
  return pieces.join('') + text.slice(at, whole.end);
}
