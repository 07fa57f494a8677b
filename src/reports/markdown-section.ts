import { count } from '../model/wording.ts';
import { fold, paragraphs } from './markdown-text.ts';

/** A part of a Markdown report that can give up its last items for lack of room. */
export interface Section {
  items: string[];
  /** Given fewer than all items, it says what is left out. */
  render(shown: string[]): string;
}

/** As much of a section as fits `room` bytes, with the blank line before it. */
export function fit(section: Section, room: number): string {
  const attempt = (amount: number) => section.render(section.items.slice(0, amount));
  if (section.items.length === 0) return '';
  let high = 0;
  for (let left = room; high < section.items.length && left > 0; high++)
    left -= sizeOf(section.items[high]) - 2;
  const whole = attempt(high);
  if (sizeOf(whole) <= room) return whole;
  let low = -1;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (sizeOf(attempt(middle)) <= room) low = middle;
    else high = middle;
  }
  return low < 0 ? '' : attempt(low);
}

/** The bytes that a block takes, with the blank line before it. */
export function sizeOf(block = ''): number {
  return block === '' ? 0 : Buffer.byteLength(block) + 2;
}

/** The first `open` items, and the others folded. `header` starts each of the two parts. */
export function partlyFolded(
  items: string[],
  open: number,
  summary: (from: number) => string,
  header = '',
): string {
  const block = (part: string[]) => (part.length === 0 ? '' : header + part.join('\n'));
  // Folding away a line or two saves nothing.
  if (items.length <= open + 2) return block(items);
  return paragraphs(block(items.slice(0, open)), fold(summary(open), block(items.slice(open))));
}

/** A heading and its items, of which the first `open` are not folded. */
export function listSection(heading: string, noun: string, items: string[], open = 5): Section {
  return {
    items,
    render: (shown) =>
      paragraphs(
        `#### ${heading}`,
        partlyFolded(shown, open, (from) => count(shown.length - from, `more ${noun}`)),
        shown.length < items.length ? leftOut(count(items.length - shown.length, noun)) : '',
      ),
  };
}

export function leftOut(what: string): string {
  return `_${what} left out for lack of room._`;
}
