import { getOrCreate } from '../../model/collections.ts';
import { languageOf, scriptOf } from '../../model/language.ts';
import type { Run } from './sequences.ts';

/** What a locale's name says of the characters to expect. */
export interface Writing {
  /** Matches a letter that marks its writing. Most languages in Latin script have none. */
  ownScript: RegExp | undefined;
  /** Whether a word in capitals may end in Ã or Â, as "AMANHÃ" does. */
  endsWordsInA: boolean;
  /** Whether it has Ä or Å, or is unknown. */
  hasNordicA: boolean;
  /** Whether it has ş or ğ. */
  hasTurkicLetters: boolean;
}

const EAST_ASIAN = ['Hans', 'Hant', 'Jpan', 'Kore'];
const VIETNAMESE_LETTER = /[\u1ea0-\u1ef9]/;
const WITH_TURKIC_LETTERS = ['tr', 'az', 'tk', 'ku', 'kmr', 'crh', 'tt', 'gag', 'ro'];
const WITH_NORDIC_A =
  /^(?:de|gsw|lb|nds|bar|ksh|frr|fy|nl|sv|da|n[bno]|fi|et|vro|sk|tk|tt|gag|wa|ch|se|sm[ajns]|rm|din)$/;
const WITH_FINAL_A = ['pt', 'vi', 'gn', 'ro', 'cy', 'tr', 'fur', 'wa', 'lij', 'rup', 'mwl'];

/** Latin letters in wide use, accents, punctuation, symbols and emoji: any language may have them. */
const USED_ANYWHERE =
  /^[\ufe0f\xa0-\u017fƏəƠơƯưȘ-țɓɔɗɛɣƴƙʹʻʼ\u1e00-\u1eff\u2000-\u27bf\u2b00-\u2bff\u3000-\u303f\ufeff\ufffd\uff01-\uff5e\u{1f000}-\u{1faff}]+$/u;
const NEVER_MEANT = /[\p{Cn}\p{Co}\u0460-\u048f]/u;
const LATIN_OR_ACCENT = /^[\u0300-\u036f\p{sc=Latin}]+$/u;

/** Signs that stand between two words or syllables, with or without spaces. */
const JOINING = String.raw`\xa0\xad’‘´–—―…·•\u200c-\u200f،؛؟־׳״`;
const CLOSING = String.raw`»«›‹”“™®©°²³¹†‡`;
const OPENING = String.raw`«»‹›“”„‚¿¡`;
const BOX = String.raw`\u2500-\u259f`;

/** What writing does not have, but a misread sequence mostly does. */
const ODD_INSIDE = new RegExp(
  [
    String.raw`[\x80-\x9fƒˆˇ¤¦¨¬¯¸˘˙˛˜˝΅√∫∂∏]`,
    String.raw`\p{Ll}\p{Lu}|[ÄÅ][ŸŒœ]`,
    String.raw`\p{L}[^\p{L}\p{M}${JOINING}${CLOSING}]`,
    String.raw`[^\p{L}\p{M}${JOINING}${OPENING}]\p{L}`,
    String.raw`\p{L}[${CLOSING}]\p{L}`,
    String.raw`(?!\p{sc=Latin})\p{L}[µªº]`,
  ].join('|'),
  'u',
);
const ONLY_BOXES = new RegExp(`^[${BOX}]+$`);
const STARTS_WITH_BOX = new RegExp(`^[${BOX}]`);
const SIGN_AFTER_LETTER = new RegExp(String.raw`\p{L}[${CLOSING}]$`, 'u');
const LETTER = /\p{L}/u;
const LATIN_LETTER = /[a-z]/i;

const writings = new Map<string, Writing>();

export function writingOf(locale: string): Writing {
  return getOrCreate(writings, locale, () => {
    const language = languageOf(locale)?.code;
    return {
      ownScript: language === 'vi' ? VIETNAMESE_LETTER : lettersOf(scriptOf(locale) ?? 'Latn'),
      endsWordsInA: language === undefined || WITH_FINAL_A.includes(language),
      hasNordicA: language === undefined || WITH_NORDIC_A.test(language),
      hasTurkicLetters: WITH_TURKIC_LETTERS.includes(language ?? ''),
    };
  });
}

function lettersOf(script: string): RegExp | undefined {
  if (script === 'Latn') return undefined;
  if (EAST_ASIAN.includes(script)) return /[\u3040-\u30ff\u4e00-\u9fff\uac00-\ud7a3]/;
  try {
    return new RegExp(String.raw`(?![\p{sc=Latin}\xa0-\u036f])\p{scx=${script}}`, 'u');
  } catch {
    // A locale may name a script that Unicode does not.
    return undefined;
  }
}

/**
 * Whether a run is misread UTF-8 by its own evidence: nobody would write it, and somebody would write what it says.
 * `isAll` says that the text has nothing beyond ASCII outside such runs.
 */
export function isMisread(text: string, run: Run, writing: Writing, isAll: boolean): boolean {
  const { written, meant } = run;
  if (NEVER_MEANT.test(meant)) return false;
  const before = letterBefore(text, run.start);
  const after = text.charAt(run.end);
  const characters = Array.from(meant).length;
  const isOwn = writing.ownScript?.test(meant) ?? false;
  if (STARTS_WITH_BOX.test(written) && LATIN_OR_ACCENT.test(meant) && isInWord(before, after)) return true;
  if (ONLY_BOXES.test(written)) return isOwn && isAll;
  // French may end a quotation with "é »", which has the shape of a Chinese character.
  const mayBeQuote = !isAll && characters === 1 && /^.[\xa0…»]+$/.test(written);
  if (isOwn && !mayBeQuote && (characters > 2 || !writing.ownScript?.test(written))) return true;
  const breaksCase = /[a-z]/.test(before) && /^\p{Lu}/u.test(written);
  if (!isOwn && !USED_ANYWHERE.test(meant) && characters === 1)
    return isAll && breaksCase && LATIN_OR_ACCENT.test(meant) && !/^.[’»”“…\xa0]/.test(written);
  if (ODD_INSIDE.test(written)) return true;
  if (!USED_ANYWHERE.test(meant)) return false;
  if (/^[ÃÂ]/.test(written)) return !writing.endsWordsInA || !mayBePortuguese(written, before, after);
  if (/^[ÄÅ]/.test(written) && !writing.hasNordicA && isInLowerCaseWord(text, run)) return true;
  if (SIGN_AFTER_LETTER.test(written) && LETTER.test(after)) return true;
  if (/^\p{Lu}{2}$/u.test(written) && /[a-z]/.test(after)) return true;
  if (/^[»…][ôõ]/.test(written)) return isAll && /[a-z]/.test(before);
  if (!LATIN_OR_ACCENT.test(meant))
    return isAll && (written.length > 2 || (hasForeignStart(written) && isInWord(before, after)));
  return breaksCase || (isAll && hasForeignStart(written) && isInWord(before, after));
}

/** The letter of `%s` or of a written `\n` is no part of a word. */
function letterBefore(text: string, start: number): string {
  return /[%$\\]/.test(text.charAt(start - 2)) ? '' : text.charAt(start - 1);
}

function isInWord(before: string, after: string): boolean {
  return LATIN_LETTER.test(before) || LATIN_LETTER.test(after);
}

/** After a number, Å is a unit. */
function isInLowerCaseWord(text: string, { start, end }: Run): boolean {
  return /[a-z]/.test(text.charAt(end)) && !/[\d}]\s?$/.test(text.slice(Math.max(start - 2, 0), start));
}

/** Such as the end of "“AMANHÃ”", or the word "Â" before a space. */
function mayBePortuguese(written: string, before: string, after: string): boolean {
  const endsWord = /^.[\xa0\xad’–—…]$/.test(written) ? !/\p{Ll}/u.test(after) : !LETTER.test(after);
  return written.length === 2 && /\p{Lu}/u.test(before) && endsWord && !LETTER.test(written.charAt(1));
}

/** A letter of another script, or a mathematical sign, which a Latin word does not have. */
function hasForeignStart(written: string): boolean {
  return /^(?!\p{sc=Latin})[\p{L}\p{M}\p{Sm}]/u.test(written);
}
