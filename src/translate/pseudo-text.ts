import type { Piece } from '../messages/pieces.ts';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** None is in Windows-1252 or Mac Roman, so no run of them reads as mojibake. */
const ACCENTED = 'ȧƀƈḓḗḟǧḥǐǰḳḽḿṅǒṕɋṙṣṭǔṽẇẋẏẑȦƁƇḒḖḞǦḤǏɈḲḼḾṄǑṔɊṘṢṬǓṼẆẊẎẐ';
const LETTERS_PER_ADDED_ONE = 3;

/** Stands for a placeholder or tag, so that code around one is seen whole. */
const FIXED_PART = '\uFFFC';

/** What a translator would leave alone, though no syntax of the set claims it. */
const CODE = [
  /\]\(inflect: true\)/, // Foundation's agreement
  /`[^`']{1,500}`/, // Markdown's code, but not GNU's quotation, `so'
  /\]\([^()\s]{0,999}|\]\[[\w -]{1,50}\]|\[[\w -]{1,50}\]:(?= \S*[/\uFFFC])/, // The targets of its links
  /\[\/?(?:[bius]|url|link|code|img|color|size|quote|br)(?:=[^\]]{0,200})?\]/, // BBCode
  /\{[\w.$:,-]{1,80}\}|%\(\w{1,80}\)\w|%\w{1,80}%|%[\d$.]{0,9}[a-z]{1,3}\b|\\\w/,
  /(?<![\w\uFFFC])[$@:]\w{1,80}|(?<![\w\uFFFC/-])--?[a-z][\w-]{0,80}/, // Variables, handles and options
  /\b(?:[a-z]{2,20}:\/\/|mailto:|tel:)\S{1,999}|(?<![\w\uFFFC])\/[\w./-]{1,200}/, // Addresses and paths
  /\b[\w-]{1,63}(?:\.[a-z][a-z\d-]{1,62}){1,9}\b(?:\/\S{0,999})?/, // Hosts and the names of files
  /(?<=\uFFFC)[/?#][\w./?#=&-]{1,200}/, // The rest of an address that starts with a placeholder
];
const WORD_OR_CODE = new RegExp(
  `${CODE.map(({ source }) => source).join('|')}|(?<word>(?:\\p{L}\\p{M}*)+)`,
  'gu',
);

/** Accents each word and makes it a third longer. Nothing is put around the text, as brackets mean something in many. */
export function pseudoText(text: string): string {
  return replaceWords(text, 0, text.length, wordsIn(text));
}

export function pseudoPieces(pieces: readonly Piece[]): Piece[] {
  const whole = pieces.map((piece) => (typeof piece === 'string' ? piece : FIXED_PART)).join('');
  const words = wordsIn(whole);
  let end = 0;
  return pieces.map((piece) => {
    const start = end;
    end += typeof piece === 'string' ? piece.length : FIXED_PART.length;
    return typeof piece === 'string' ? replaceWords(whole, start, end, words) : piece;
  });
}

/** By where they start. */
function wordsIn(text: string): Map<number, string> {
  const words = new Map<number, string>();
  for (const { groups, index } of text.matchAll(WORD_OR_CODE))
    if (groups?.word) words.set(index, groups.word);
  return words;
}

function replaceWords(text: string, start: number, end: number, words: ReadonlyMap<number, string>): string {
  let result = '';
  for (let at = start; at < end;) {
    const word = words.get(at);
    result += word === undefined ? text.charAt(at) : pseudoWord(word);
    at += word?.length ?? 1;
  }
  return result;
}

function pseudoWord(word: string): string {
  const letters = Array.from(
    word.matchAll(/\p{L}\p{M}*/gu),
    ([letter]) => ACCENTED[PLAIN.indexOf(letter)] ?? letter,
  );
  const added = Math.ceil(letters.length / LETTERS_PER_ADDED_ONE);
  return letters.join('') + (letters.at(-1) ?? '').repeat(added);
}
