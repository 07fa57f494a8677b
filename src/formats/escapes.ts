const CONTROLS: Partial<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** The character that a backslash and this letter stand for in C and its kin. */
export function controlFor(letter: string): string | undefined {
  return CONTROLS[letter];
}

/** A run of `\xC3\xA9` or `\303\251`, which spell the bytes of UTF-8. */
export function decodeByteEscapes(run: string): string {
  const bytes = run
    .split('\\')
    .slice(1)
    .map((code) => (code.startsWith('x') ? parseInt(code.slice(1), 16) : parseInt(code, 8)));
  return Buffer.from(bytes).toString();
}

/** Escapes backslashes, double quotes, tabs and line ends, as all those languages do. */
export function escapeInQuotes(value: string): string {
  return value.replace(/[\\"\n\r\t]/g, (character) => JSON.stringify(character).slice(1, -1));
}

/** One UTF-16 code unit as `\u00e4`. */
export function unicodeEscape(unit: string, digits: 'lower' | 'upper' = 'lower'): string {
  const code = unit.charCodeAt(0).toString(16).padStart(4, '0');
  return `\\u${digits === 'upper' ? code.toUpperCase() : code}`;
}
