import { mayBreak, type Verdict } from '../fault.ts';
import { type FaultSetting, firstStraySign, type Placeholder, scanWith, type Syntax } from '../syntax.ts';

const DOTNET = /\{\{|\}\}|\{(\d{1,7}) {0,99}(?:, {0,99}-?\d{1,7} {0,99})?(?::[^{}]*)?\}/g;
const START_OF_ARGUMENT = /\{\d{1,7}(?:[}:\s]|, ?-?\d|$)/;
const ARGUMENT_ZERO = /\{0(?!\d)/;
/** As in `[0-9]{1,2}` and `\d{4}`. */
const QUANTIFIER = /(?<=[\])]|\\[dsw])\{\d{1,7}(?:,\d{0,7})?\}/g;
const MAY_THROW = 'If it does not, .NET throws a FormatException.';

/** The composite formats of `string.Format`. */
export const dotnet: Syntax = {
  name: 'dotnet',
  aliases: ['.net'],
  doubledSigns: ['{', '}'],
  signs: '{}｛',
  scan: (text) =>
    scanWith(dotnet, DOTNET, text, ([whole, index]) =>
      index ? { name: String(Number(index)) } : { name: whole, type: 'literal', optional: true },
    ),
  flaw: (text) =>
    firstStraySign(
      text,
      DOTNET,
      /[{}]/,
      (sign) => `This "${sign}" is no part of a placeholder such as {0}, so .NET throws a FormatException.`,
    ),
  // Other braces that pair up, as in `{folder}` or a style sheet, show that the program fills the text in another way.
  isFormatted(source) {
    const rest = source.replace(DOTNET, '');
    const opened = rest.split('{').length - 1;
    const withoutPatterns = ARGUMENT_ZERO.test(source) ? source : source.replace(QUANTIFIER, '');
    return START_OF_ARGUMENT.test(withoutPatterns) && (opened === 0 || opened !== rest.split('}').length - 1);
  },
  unsupplied: '.NET would throw a FormatException.',
  judgeUnknown: (_, setting) => judgeSurplus(setting),
  judgeDropped(dropped, { text }) {
    const doubled = dropped.find((one) => text.includes(`{${one.text}}`));
    if (doubled)
      return {
        severity: 'error',
        consequence: `In doubled braces, ${doubled.text} is shown as it is written.`,
      };
    return mayBreak('Its value would not be shown. That may be meant, as in a text for one or two.');
  },
  mistypedPattern: ({ name }) => `｛ ?${name} ?｝`,
};

function isArgument({ syntax, type }: Placeholder): boolean {
  return syntax === dotnet && type !== 'literal';
}

/** Nothing for an argument that the program has no reason to pass. */
function judgeSurplus({ allowed, written, text }: FaultSetting): Verdict | undefined {
  const known = new Set(allowed.filter(isArgument).map(({ name }) => name));
  const passed = [...known].reduce((most, name) => Math.max(most, Number(name) + 1), 0);
  const own = written.filter(isArgument);
  const beyond = own.filter(({ name }) => Number(name) >= passed);
  if (beyond.length === 0)
    return mayBreak(
      'The program passes it, since the source uses a later one, but it may be the wrong value.',
    );
  if (beyond.some(({ name }) => Number(name) > passed)) return undefined;
  if (passed === 0)
    return mayBreak(
      'The program may pass a value that the source spells out, as in "one day". If it does not, the text is shown with the braces, or .NET throws.',
    );
  const kept = own.filter(({ name }) => known.has(name));
  const edges = new Set(kept.flatMap(({ start, end }) => [start, end]));
  const keepsAll = new Set(kept.map(({ name }) => name)).size === known.size;
  return keepsAll && beyond.every((one) => edges.has(one.start) || edges.has(one.end) || endsWord(one, text))
    ? mayBreak(`It is attached like an ending, which the program may pass for this language. ${MAY_THROW}`)
    : undefined;
}

/** Only in a script with letter case, since others put no space around a value either. */
function endsWord({ start, end }: Placeholder, text: string): boolean {
  return /\p{Ll}/u.test(text.charAt(start - 1)) && text.charAt(end) === ' ';
}
