// Since Xcode 26 a specifier may bear the name of its argument: `%1$(count)lld`. The build takes the name out.
import type { Placeholder, Syntax } from '../syntax.ts';
import { scanPrintf } from './printf.ts';

const LABELLED = /%%|%(\d{1,3}\$)?(\(\w{1,60}\))(\d{0,3}(?:\.\d{1,3})?(?:@|l{0,2}[dfu]))/g;

/** A text of the same length, in which spaces behind a specifier make up for its label. */
export function withoutLabels(text: string): string {
  if (!text.includes('(')) return text;
  return text.replace(LABELLED, (whole, position: string | undefined, label?: string, rest?: string) =>
    label === undefined ? whole : `%${position ?? ''}${rest ?? ''}`.padEnd(whole.length),
  );
}

/** Without a number, a label that the source has stands for that argument. */
export function scanWithLabels(syntax: Syntax, text: string, known: readonly Placeholder[]): Placeholder[] {
  const plain = withoutLabels(text);
  const found = scanPrintf(syntax, plain, known);
  if (plain === text) return found;
  const labelled = new Map(Array.from(text.matchAll(LABELLED), (match) => [match.index, match]));
  return found.map((one) => {
    const [whole, position, label] = labelled.get(one.start) ?? [];
    if (whole === undefined || label === undefined) return one;
    const twin = position === undefined ? known.find((other) => other.text.includes(label)) : undefined;
    return { ...one, name: twin?.name ?? one.name, text: whole, end: one.start + whole.length };
  });
}
