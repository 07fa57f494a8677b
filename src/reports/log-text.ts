// Controls, line separators, bidi controls, and what XML cannot hold: lone surrogates, U+FFFE and U+FFFF.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** The text on one line, with each unprintable character spelt out as an escape. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Text that a terminal or a CI runner shows and does not obey. */
export function logSafe(text: string): string {
  // GitHub obeys "::" after any indentation and "##[" anywhere; Azure and TeamCity have their own forms.
  return printable(text)
    .replace(/^(\s*)::/, '$1\\::')
    .replace(/##(vso|teamcity)?\[/gi, '##$1\\[');
}
