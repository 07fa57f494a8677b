// The at sign of `%@` and `%1$@` belongs to a placeholder.
const SIGNS = /(?<![%$])@|[[\]］】]|\/\/|www\.|(?:href|src|srcset|action|poster|ping)\s{0,9}=/i;

/** A quick test that every text with an address or the remains of a Markdown link passes. */
export function mayHaveLink(text: string): boolean {
  return SIGNS.test(text);
}
