const SIGNS = new RegExp(
  [
    // A tag, but for those that most texts with markup have and that can do nothing.
    /<(?!\/|(?:b|i|u|p|br|em|strong|code|li|ul|span|\d+)>)/,
    // The address of a Markdown link or reference.
    /\][(:]/,
    // An attribute without a tag of its own.
    /["'\s/](?:on[a-z]{3,40}|href|src|formaction)\s*=/,
    // A text that is an address.
    /^[\0- ]*[jvd][a-z\t\n\r]{3,40}:/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);

/** Whether a text is worth loading an HTML parser for. */
export function mayBeUnsafe(text: string): boolean {
  return SIGNS.test(text);
}
