import { languageOf } from '../../model/language.ts';

/** Celtic languages mutate a word's first sounds, and Bantu and Austronesian ones exchange its prefix. */
const CHANGES_WORD_STARTS = new Set(
  'br cy ga gd gv kw sw zu xh rw rn lg sn st tn ny ln id ms jv su tl fil ceb mg kab ka'.split(' '),
);

/** Accents, and the optional vowel signs of Hebrew and Arabic. Those of Indic scripts are letters in effect. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05bd\u05bf-\u05c7]|[\u064b-\u065f]|\u0670|\u093c|\u0640/g;
/** Invisible characters, the marks of access keys, and apostrophes. */
const INSIDE_WORDS = /[\p{Cf}&_'’ʼʻ‘`]/gu;
const ENTITY =
  /&(?:#(\d{1,5}|x[\da-f]{1,4})|([a-z]{1,2})(?:uml|acute|grave|circ|tilde|cedil|ring|slash|caron|lig)|(shy));/gi;
/** Letters that stand for each other, by their place in a word or by the keyboard. */
const SAME_LETTERS: Partial<Record<string, string>> = {
  ß: 'ss',
  ı: 'i',
  ł: 'l',
  ø: 'o',
  ς: 'σ',
  ך: 'כ',
  ם: 'מ',
  ן: 'נ',
  ף: 'פ',
  ץ: 'צ',
  ى: 'ي',
  ی: 'ي',
  ک: 'ك',
  ة: 'ت',
};
const VOWELS = /[aeiouyæаеиоуыэюяієъьαεηιουωاويאויաեէըիոօაეიოუ]/g;

const ABJAD = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;
const UNINFLECTED = /[\p{sc=Han}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const SHORTEST_STEM = 3;

/**
 * Whether a text may hold a wording: inflected, inside a compound, or with its words in another order. It knows no
 * grammar, and so errs towards yes.
 */
export function mayUseWording(text: string, wording: string, locale: string): boolean {
  if (text.includes(wording)) return true;
  const words = wordsOf(text);
  const letters = words.join('');
  const skeletons = words.map(skeletonOf);
  const startsChange = CHANGES_WORD_STARTS.has(languageOf(locale)?.code ?? '');
  const isUsed = (word: string) => {
    const stem = stemOf(word);
    if (letters.includes(stem)) return true;
    if (UNINFLECTED.test(word)) return false;
    if (startsChange && letters.includes(withoutStart(word, stem))) return true;
    return hasSameConsonants(word, words, skeletons);
  };
  const parts = mainWordsOf(wording);
  return parts.length > 0 && parts.every(isUsed);
}

function wordsOf(text: string): string[] {
  const plain = text
    .replace(ENTITY, (_, code?: string, letter?: string) =>
      code ? String.fromCodePoint(Number(code.replace(/^x/i, '0x'))) : (letter?.replace('sz', 'ss') ?? ''),
    )
    .replace(/&nbsp;/g, ' ')
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(INSIDE_WORDS, '')
    .replace(/[^ -~]/g, (letter) => SAME_LETTERS[letter] ?? letter);
  return plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** Articles and prepositions come and go with the sentence. */
function mainWordsOf(wording: string): string[] {
  const words = wordsOf(wording.replace(/\b[dl]['’]/gi, ''));
  const long = words.filter(
    (word) => word.length > 2 || !/^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]+$/u.test(word),
  );
  return long.length > 0 ? long : words;
}

/** What is left of a word without the letters that an ending may replace. */
function stemOf(word: string): string {
  // Japanese writes its endings in hiragana, and the long vowel at a loan's end is optional.
  if (UNINFLECTED.test(word)) return word.replace(/[\p{sc=Hiragana}\u3099\u309aー]{1,9}$/u, '');
  if (/\p{sc=Hangul}/u.test(word))
    return word
      .normalize('NFC')
      .replace(/(?<=.)(?:하기|하다|되다|[다기됨함])$/, '')
      .normalize('NFD');
  const bare = ABJAD.test(word) ? word.replace(/^ال(?=...)/, '') : word;
  const ending = Math.min(Math.floor(bare.length / 3), 3);
  const stem = bare.slice(0, Math.max(bare.length - ending, SHORTEST_STEM));
  return bare.length === SHORTEST_STEM ? stem.replace(/[aeoаяоеь]$/, '') : stem;
}

function withoutStart(word: string, stem: string): string {
  const start = word.length > 5 ? 2 : 1;
  return word.slice(start, Math.max(stem.length, start + SHORTEST_STEM + 1));
}

/** Vowels change or drop inside a stem: `účet` and `účtu`, `mapp` and `mapar`, and the broken plurals of Arabic. */
function hasSameConsonants(word: string, words: readonly string[], skeletons: readonly string[]): boolean {
  if (ABJAD.test(word)) {
    const root = skeletonOf(word.replace(/^ال|[تה]$/g, ''));
    return root.length >= 2 && skeletons.some((other) => other.includes(root));
  }
  const skeleton = skeletonOf(word);
  if (skeleton.length < 2) return false;
  const isShort = skeleton.length < SHORTEST_STEM;
  return words.some(
    (other, index) =>
      skeletons[index]?.startsWith(skeleton) &&
      other.startsWith(word.charAt(0)) &&
      (!isShort || other.length <= word.length + 2),
  );
}

function skeletonOf(word: string): string {
  return word.replace(VOWELS, '').replace(/(.)\1/g, '$1');
}
