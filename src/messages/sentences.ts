import type { Dialect } from './dialect.ts';
import { piecesOf } from './pieces.ts';

const CODE = /`[^`]{1,500}`|<(code|pre|kbd)>[^<]{0,2000}<\/\1>/g;
/** The keywords of ICU's choices. */
const CHOICE = /\{\s*\w+,\s*(?:plural|select|selectordinal),|[\w=]{1,40} ?\{(?!\{)/g;
const IS_CHOICE = /,\s*(?:plural|select|selectordinal),/;
/** Filler text, a command with an option, and a list of file types. */
const NOT_LANGUAGE =
  /\blorem ipsum\b|^[a-z][\w-]*(?: [\w.-]+){0,3} --?[a-z]|^(?:[a-z\d]{1,5}, ?){3,}[a-z\d]{1,5}$/i;
/** Letters, with the punctuation of prose around them. `a.b`, `a_b` and `a=b` are none. */
const WORD = /^[("'“‘«¿¡[*]{0,3}(\p{L}[\p{L}\p{M}'’-]*)[)"'”’»\]*.,:;!?…]{0,5}$/u;
/** Fields of a date pattern. */
const PATTERN_LETTERS = /^(?:(\p{L})\1+|[b-hj-z])$/u;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/gu;
const LETTERS_IN_UNSPACED_SENTENCE = 12;

/** Whether a text has words that no other language would keep: it is more than a name, a label, code or placeholders. */
export function isSentence(text: string, dialect: Dialect): boolean {
  if (NOT_LANGUAGE.test(text)) return false;
  const plain = (IS_CHOICE.test(text) ? text.replace(CHOICE, ' ').replaceAll('}', ' ') : text).replace(
    CODE,
    ' ',
  );
  const prose = piecesOf(plain, dialect, [])
    .filter((piece) => typeof piece === 'string')
    .join(' ');
  if ((prose.match(UNSPACED)?.length ?? 0) >= LETTERS_IN_UNSPACED_SENTENCE) return true;
  const words = prose
    .split(/\s+/)
    .flatMap((token) => WORD.exec(token)?.[1] ?? [])
    .filter((word) => !PATTERN_LETTERS.test(word));
  // Names are capitalised, all but their small words: "Democratic Republic of the Congo".
  const common = new Set(words.filter((word) => word === word.toLowerCase()));
  const capitalised = new Set(words.slice(1).filter((word) => !common.has(word)));
  const needed = /[.!?]\s*$/.test(prose) ? 2 : 3;
  return common.size >= needed && common.size > capitalised.size;
}
