import { quote } from '../../model/wording.ts';
import { mayBreak, type Verdict } from '../fault.ts';
import type { Flaw, Placeholder, Syntax } from '../syntax.ts';
import { scanWithLabels, withoutLabels } from './apple-labels.ts';
import { isNumber, printf, scanPrintf } from './printf.ts';

// Each matches a specifier, or else a lone "%". They leave out the space flag, which is mostly prose.
const PHP = /%(?:%|(?:\d{1,3}\$)?(?:[-+0]|'.){0,4}[\d*]{0,4}(?:\.[\d*]{0,3})?l?[b-hosuxEFGHX])?/g;
const C =
  /%(?:%|(?:\d{1,3}\$)?(?:#@\w{1,60}@|[-+#']{0,4}[\d*]{0,4}(?:\.[\d*]{0,3})?[hlqjtzL]{0,2}[@ac-gimopsuxAC-GOSUX]))?/g;
const GO = /%(?:%|[-+#]{0,4}[\d*]{0,4}(?:\.[\d*]{0,3})?(?:\[\d{1,3}\])?[b-gopqstvwxEFGOTUX])?/g;
const PYTHON = /%(?:%|(?:\([^()]{0,100}\))?[-+#]{0,4}[\d*]{0,4}(?:\.[\d*]{0,3})?[hlL]?[ac-giorsuxEFGX])?/g;

export const phpPrintf = variant('php-printf', PHP, 'PHP would throw an error or lose the text behind it.', {
  unsupplied: 'The program passes no such argument, so PHP would throw an error.',
  judgeType(written, meant) {
    if (written.type === 'text') return 'harmless';
    if (!isNumber(written)) return undefined;
    return isNumber(meant)
      ? mayBreak('The number may lose its fraction, or gain one.')
      : breaks('PHP would print a number in place of the text, mostly 0.');
  },
});

export const cPrintf = variant('c-printf', C, 'printf would lose the text behind it or print garbage.', {});

const STRAY_IN_APPLE = 'The app would drop it, or misread the text behind it.';

export const applePrintf: Syntax = variant('apple-printf', C, STRAY_IN_APPLE, {
  scan: (text, known) => scanWithLabels(applePrintf, text, known),
  flaw: (text) => strayPercent(withoutLabels(text), C, STRAY_IN_APPLE),
  unsupplied: 'The app passes no such argument, so it would print garbage or crash.',
  judgeType: () => breaks('The argument is of another type, so the app would print garbage or crash.'),
  // Foundation takes from the list only the arguments that a text names, so those after a hole move up.
  judgeDropped(dropped, { written }) {
    const positionOf = ({ name }: Placeholder) => Number(name.slice(1));
    const hole = Math.min(...dropped.map(positionOf));
    const later = written.find((one) => positionOf(one) > hole);
    return (
      later &&
      mayBreak(`No argument can be skipped, so ${quote(later.text)} may get its value, or crash the app.`)
    );
  },
});

export const goPrintf = variant('go-printf', GO, 'Go would print an error, which starts with "%!".', {
  unsupplied: 'The program passes no such argument, so Go would print an error, such as "%!s(MISSING)".',
  judgeType: () =>
    breaks('The argument is of another type, so Go would print an error, such as "%!d(string=…)".'),
  judgeDropped(_dropped, { written }) {
    // An index switches Go's count of the arguments off, and some libraries do not count when a text uses none.
    if (written.some(({ text }) => text.includes('['))) return undefined;
    return written.length === 0
      ? mayBreak('Its value would not be shown, and Go may add "%!(EXTRA …)" to the text.')
      : breaks('Go would add "%!(EXTRA …)" to the text.');
  },
});

export const pythonPrintf = variant('python-printf', PYTHON, 'Python would raise an error.', {
  unsupplied: 'The program passes no such argument, so Python would raise a TypeError.',
  judgeType(written, meant) {
    if (written.type === 'text') return 'harmless';
    return isNumber(meant)
      ? mayBreak('The number may lose its fraction, or gain one.')
      : breaks('Python would raise a TypeError for a text.');
  },
  judgeDropped: () => breaks('Python raises a TypeError when an argument is left over.'),
});

function variant(name: string, grammar: RegExp, ifStray: string, verdicts: Partial<Syntax>): Syntax {
  const syntax: Syntax = {
    ...printf,
    name,
    variantOf: printf,
    isOnlyForArguments: true,
    scan: (text, known) => scanPrintf(syntax, text, known),
    flaw: (text) => strayPercent(text, grammar, ifStray),
    judgeType: () => undefined,
    ...verdicts,
  };
  return syntax;
}

function breaks(consequence: string): Verdict {
  return { severity: 'error', consequence };
}

function strayPercent(text: string, grammar: RegExp, consequence: string): Flaw | undefined {
  if (!text.includes('%')) return undefined;
  for (const { 0: whole, index } of text.matchAll(grammar)) {
    // "100%ig" is meant as a word.
    const isInWord =
      whole.length === 2 && /^\d%[a-z]{2}/i.test(text.slice(Math.max(index - 1, 0), index + 3));
    const letter = /^% ([sdfqv@])(?!\p{L})/u.exec(text.slice(index, index + 4))?.[1];
    const hasSpaceFlag = letter !== undefined && `%${letter}`.match(grammar)?.[0] === `%${letter}`;
    if ((whole !== '%' && !isInWord) || hasSpaceFlag) continue;
    const reason = `This "%" starts no sound placeholder. ${consequence} A percent sign is written "%%".`;
    return { reason, offset: index };
  }
  return undefined;
}
