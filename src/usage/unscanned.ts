// What can be told of a file without knowing its language.

const QUOTED = /(?<=["'`])[^"'`\n]{1,200}(?=["'`])/g;
const DOTTED = /(?<![\w.-])[\w-]{1,99}(?:\.[\w-]{1,99}){1,20}/g;
/** What follows a colon, a dash or a tag. The names of members are left out, since any catalog has keys there. */
const DATA_VALUE =
  /(?:[:=[,>]|^[ \t]{0,99}-)[ \t]{0,9}(?:"([^"\n]{1,200})"|'([^'\n]{1,200})'|([\w][\w./-]{0,200}))(?![\w./-]|[ \t]{0,9}:)|^[ \t]{0,99}"([^"\n]{1,200})",?\r?$/gm;
/** The text before the first variable of a string, in the ways of scripts, PHP, Ruby and `sprintf`. */
const HEAD = /(?<=["'`])[\w.:/-]{1,200}(?=\$\{|#\{|\{?\$\w|%[sd])/g;
const TRANSLATION =
  /(?<![\w-])(?:[tT]|_{1,2}|[tT]r|trans|[tT]ranslate|n?gettext|i18n)(?:\( ?["'`]| ["'])|\{\{ ?(?:t|_) |\$t\(|\| ?(?:t|trans|translate|i18n)\b|\bdata-i18n\b/;

/** The texts that could be keys. */
export function textsInSource(text: string): string[] {
  return [...(text.match(QUOTED) ?? []), ...(text.match(DOTTED) ?? [])];
}

/** The starts of the texts that code builds, which may become keys far from any call. */
export function headsIn(text: string): string[] {
  return (text.match(HEAD) ?? []).filter(isStartOfKey);
}

/** As `state.` and `error_` are. */
export function isStartOfKey(text: string): boolean {
  return /^[a-z][\w.:/-]*[._]$/i.test(text);
}

export function valuesInData(text: string): string[] {
  return Array.from(text.matchAll(DATA_VALUE), (groups) => groups.slice(1).join(''));
}

export function seemsToTranslate(text: string): boolean {
  return TRANSLATION.test(text);
}
