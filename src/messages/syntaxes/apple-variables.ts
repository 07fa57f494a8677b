import type { Syntax } from '../syntax.ts';
import { scanWithLabels } from './apple-labels.ts';
import { applePrintf } from './printf-variants.ts';

const OWN_SPELLING = /%%|%arg|(%(?:\d{1,3}\$)?#@)([^@%\s]{1,60})@/g;

/** Apple's printf in a message with plurals. `%arg` is a variable's number, and a variable may have any name. */
export const appleVariables: Syntax = {
  ...applePrintf,
  name: 'apple-variables',
  scan: (text, known) =>
    scanWithLabels(appleVariables, asPrintf(text), known).map((one) => ({
      ...one,
      text: text.slice(one.start, one.end),
    })),
  flaw: (text) => applePrintf.flaw?.(asPrintf(text)),
};

/** A text of the same length that plain printf can read. */
function asPrintf(text: string): string {
  return text.replace(OWN_SPELLING, (whole, start?: string, name?: string) => {
    if (name !== undefined) return `${start ?? ''}${'x'.repeat(name.length)}@`;
    return whole === '%arg' ? '%lld' : whole;
  });
}
