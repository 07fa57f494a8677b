import type { Range } from '../range.ts';

/** A part of a text that a browser would act on. */
export interface Hazard extends Range {
  kind: 'element' | 'attribute' | 'breakout' | 'address' | 'tangle';
  /** Of the element, the attribute or the scheme. */
  name: string;
  /** What it would run or load. A source allows only a hazard with the same name and effect. */
  effect: string;
  /** Whether it is only a word in angle brackets, which nothing closes. */
  mayBeProse?: boolean;
}

const DIALOG_TEXT = /\b(alert|confirm|prompt)\( *(['"])(?:[^'"`\\<&*\n\r]|\\['"n])*\2/g;

/** Code without what a translator rightly changes: the spaces and the text of a dialog. */
export function essenceOfCode(code: string): string {
  return code
    .replace(DIALOG_TEXT, '$1(')
    .replace(/[ \t]+/g, ' ')
    .replace(/ ?([^\w ]) ?/g, '$1')
    .trim()
    .replace(/;$/, '');
}
