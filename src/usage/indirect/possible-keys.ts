// The texts of a file that could be keys, whether or not its language is known.
import { remembered } from '../../model/collections.ts';
import type { CodeFile } from '../code.ts';

const QUOTED = /(?<=["'`])[^"'`\n]{1,200}(?=["'`])/g;
const DOTTED = /(?<![\w.-])[\w-]{1,99}(?:\.[\w-]{1,99}){1,20}/g;
/** What follows a colon, a dash or a tag. The names of members are left out, since any catalog has keys there. */
const DATA_VALUE =
  /(?:[:=[,>]|^[ \t]{0,99}-)[ \t]{0,9}(?:"([^"\n]{1,200})"|'([^'\n]{1,200})'|([\w][\w./-]{0,200}))(?![\w./-]|[ \t]{0,9}:)|^[ \t]{0,99}"([^"\n]{1,200})",?\r?$/gm;
/** The text before the first variable of a string, in the ways of scripts, PHP, Ruby and `sprintf`. */
const HEAD = /(?<=["'`])[\w.:/-]{1,200}(?=["']?\$\{|#\{|\{?\$\w|%[sd])/g;

export const possibleKeysIn = remembered(({ kind, literals = [], source: { text } }: CodeFile): string[] => {
  if (kind === 'data') return Array.from(text.matchAll(DATA_VALUE), (groups) => groups.slice(1).join(''));
  const whole = kind === 'unread' ? [...(text.match(QUOTED) ?? []), ...(text.match(DOTTED) ?? [])] : literals;
  // A text that code builds may become a key far from any call.
  const starts = (text.match(HEAD) ?? []).filter(isStartOfKey);
  return [...whole, ...starts];
});

/** As `state.` and `error_` are. */
export function isStartOfKey(text: string): boolean {
  return /^[a-z][\w.:/-]*[._]$/i.test(text);
}
