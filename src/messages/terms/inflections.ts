import { languageOf } from '../../model/language.ts';

/** Celtic languages mutate a word's first sounds, and Bantu, Austronesian and Ethiopic ones exchange its prefix. */
const CHANGES_WORD_STARTS = new Set(
  'br cy ga gd gv kw sw zu xh rw rn lg sn st tn ny ln id ms jv su tl fil ceb mg kab ka am ti'.split(' '),
);

/** A text in the other alphabet cannot be compared letter by letter. */
const HAS_TWO_ALPHABETS = new Set(['sr', 'bs', 'uz']);
const CYRILLIC = /\p{sc=Cyrillic}/u;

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
const VOWELS = /[aeiouyæəаеиоуыэюяієәөүұъьαεηιουωاويאויաեէըիոօაეიოუ]/g;

/** Slavic languages soften a stem's last sound before some endings: `папка` and `папці`. */
const SOFTENED: Partial<Record<string, string>> = { к: 'ц', г: 'з', х: 'с', k: 'c', h: 'z' };
const SOFTENS = new Set('uk be sr bs hr cs sk pl'.split(' '));

const ABJAD = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;
const UNINFLECTED = /[\p{sc=Han}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const SHORTEST_STEM = 3;

/**
 * Whether a text may hold a wording: inflected, inside a compound, or with its words in another order. It knows no
 * grammar, and so errs towards yes.
 */
export function mayUseWording(text: string, wording: string, locale: string): boolean {
  if (text.includes(wording)) return true;
  const language = languageOf(locale)?.code ?? '';
  if (HAS_TWO_ALPHABETS.has(language) && CYRILLIC.test(wording) !== CYRILLIC.test(text)) return true;
  const words = wordsOf(text);
  const letters = words.join('');
  const skeletons = words.map(skeletonOf);
  const startsChange = CHANGES_WORD_STARTS.has(language);
  const isUsed = (word: string) => {
    const stem = stemOf(word);
    if (letters.includes(stem)) return true;
    if (UNINFLECTED.test(word)) return false;
    if (SOFTENS.has(language) && letters.includes(stem.replace(/.$/, (last) => SOFTENED[last] ?? last)))
      return true;
    if (startsChange && letters.includes(withoutStart(word, stem))) return true;
    return (ABJAD.test(word) ? hasSameRoot : hasSameConsonants)(word, words, skeletons);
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
    // Belarusian writes у as ў after a word's last vowel, and в as ў at the end of a syllable.
    .replace(/(?<!\p{L})ў/giu, 'у')
    .replace(/ў/gi, 'в')
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(INSIDE_WORDS, '')
    .replace(/[^ -~]/g, (letter) => SAME_LETTERS[letter] ?? letter);
  return plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** Articles and prepositions come and go with the sentence, and so does a gloss in brackets. */
function mainWordsOf(wording: string): string[] {
  const words = wordsOf(wording.replace(/(?<=.)[(（][^()（）]*[)）]$/, '').replace(/\b[dl]['’]/gi, ''));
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
  // Tamil and Malayalam nouns lose a final m before every ending.
  const withoutFinalM = word.replace(/(?<=..)(?:ம்|ം)$/, '');
  if (withoutFinalM !== word) return withoutFinalM;
  const bare = ABJAD.test(word) ? word.replace(/^ال(?=...)/, '') : word;
  const ending = Math.min(Math.floor(bare.length / 3), 3);
  const stem = bare.slice(0, Math.max(bare.length - ending, SHORTEST_STEM));
  return bare.length === SHORTEST_STEM ? stem.replace(/(?:[aeoаяоеьაე]|\p{Mc})$/u, '') : stem;
}

function withoutStart(word: string, stem: string): string {
  const start = word.length > 5 ? 2 : 1;
  return word.slice(start, Math.max(stem.length, start + SHORTEST_STEM + 1));
}

/** Vowels change or drop inside a stem: `účet` and `účtu`. */
function hasSameConsonants(word: string, words: readonly string[], skeletons: readonly string[]): boolean {
  const skeleton = skeletonOf(word);
  if (skeleton.length < 2) return false;
  const longestEnding = skeleton.length < SHORTEST_STEM ? 2 : 3;
  return words.some(
    (other, index) =>
      skeletons[index]?.startsWith(skeleton) &&
      other.startsWith(word.charAt(0)) &&
      other.length <= word.length + longestEnding,
  );
}

/** Arabic and Hebrew put prefixes before a word, and change its feminine ending or its long vowels. */
function hasSameRoot(word: string, words: readonly string[], skeletons: readonly string[]): boolean {
  const bare = word.replace(/^ال/, '');
  const forms = [bare.replace(/ت$/, 'ات'), bare.replace(/ה$/, 'ות'), bare.replace(/ה$/, 'ת')];
  if (words.some((other) => forms.some((form) => other.includes(form)))) return true;
  const root = skeletonOf(bare.replace(/[تה]$/, ''));
  // Only Arabic has broken plurals, which may keep just two firm consonants.
  const shortestRoot = /\p{sc=Arabic}/u.test(word) ? 2 : 3;
  return root.length >= shortestRoot && skeletons.some((other) => other.includes(root));
}

function skeletonOf(word: string): string {
  return word.replace(VOWELS, '').replace(/(.)\1/g, '$1');
}
