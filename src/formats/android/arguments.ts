const ARGUMENT = /%(?:[%n]|(?=[^])(?:(?<position>\d+(?:\$|$))|\d+|<\$?)?[-#+ ,(\d]*(?<letter>[^])?)/g;
/** aapt2 takes a text with one of these for a pattern of dates. */
const DATE_LETTER = /[DFKMWZkmwyz]/;

export const UNNUMBERED =
  'It has several arguments, and not all have a number. Write %1$s and %2$s, or if it takes no arguments, add formatted="false".';

/** Whether aapt2 refuses a text for its arguments. It counts more loosely than Java does. */
export function hasUnnumberedArguments(text: string): boolean {
  if (text.indexOf('%') === text.lastIndexOf('%')) return false;
  let amount = 0;
  let isUnnumbered = false;
  ARGUMENT.lastIndex = 0;
  for (let match = ARGUMENT.exec(text); match; match = ARGUMENT.exec(text)) {
    if (match[0] === '%%' || match[0] === '%n') continue;
    if (DATE_LETTER.test(match.groups?.letter ?? '')) return false;
    amount++;
    isUnnumbered ||= match.groups?.position === undefined;
  }
  return amount > 1 && isUnnumbered;
}
