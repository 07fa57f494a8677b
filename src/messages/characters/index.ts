import { codePointName, quote } from '../../model/wording.ts';
import type { MessageFault } from '../fault.ts';
import type { Range } from '../range.ts';
import { rangeInMessage, renderingsOf, textOfRendering } from '../unsafe/renderings.ts';
import { END_OF_EMBEDDING, END_OF_ISOLATE, leftOpenIn, strayOpenersIn } from './directions.ts';
import { hasMisreadRuns, misreadWordIn, mojibakeIn, REMAINS } from './mojibake.ts';

export type CharacterFault = Pick<MessageFault, 'problem' | 'consequence' | 'range' | 'repair'>;

const BEYOND_PLAIN_ASCII = /[^\t\n\r -~]/;
const CONTROL = /(?![\t\n\r])\p{Cc}/gu;
const UPPER_CONTROL = /[\x80-\x9f]/g;
const LOST = /[\ufffd-\uffff\p{Cs}]/gu;
/** A character that is lost, or steers the display, wherever it stands. */
export const TELLTALE = /[^\t\n\r -~\xa0-\u2029\u202f-\u2065\u2069-\ud7ff\ue000-\ufffc]/;
const TELLTALE_OR_REMAINS = new RegExp(`${TELLTALE.source}|${REMAINS.source}`);
const LOST_IN_WORD = /(?<=\p{L})\ufffd|\ufffd(?=[\p{L}\ufffd])|[\ufffe\uffff\p{Cs}]/gu;
const REFERENCE = /&#(x[\da-f]{4,8}|\d{4,8});/gi;
const DIRECTION_OR_LOST = /[\u202a-\u202e\u2066-\u2069\ufffd]/;

/** The quick test that comes first. Few sound texts pass it. */
export function mayHaveBrokenCharacters(text: string, locale: string): boolean {
  if (text.includes('&#') && withReferencesRead(text) !== text) return true;
  if (!BEYOND_PLAIN_ASCII.test(text)) return false;
  return TELLTALE_OR_REMAINS.test(text) || hasMisreadRuns(text, locale) || !!misreadWordIn(text, locale);
}

/**
 * The gravest fault in the characters of a text. What its source has too is the source's to answer for.
 * A text that is itself a source, or has none, is given no `source`.
 */
export function faultOfCharacters(text: string, locale: string, source?: string): CharacterFault | undefined {
  if (!mayHaveBrokenCharacters(text, locale)) return undefined;
  const [read, readSource] = [withReferencesRead(text), source && withReferencesRead(source)];
  return (
    garbled(text, locale, source) ??
    inWrongCodePage(text, locale, source) ??
    lost(read, readSource) ??
    leftOpenInAnyBranch(read, locale, readSource) ??
    control(text, source)
  );
}

/** HTML may name a direction or a lost character by its number. Spaces keep the offsets. */
function withReferencesRead(text: string): string {
  return text.replace(REFERENCE, (reference, number: string) => {
    const code = Number(`0${number}`);
    const character = code <= 0xffff ? String.fromCharCode(code) : '';
    return DIRECTION_OR_LOST.test(character) ? character.padEnd(reference.length) : reference;
  });
}

function inWrongCodePage(text: string, locale: string, source = ''): CharacterFault | undefined {
  const range = misreadWordIn(text, locale);
  if (!range || misreadWordIn(source, locale)) return undefined;
  const word = quote(text.slice(range.start, range.end), 24);
  return {
    problem: 'has garbled characters',
    consequence: `${word} may be text in an older encoding that was read as Latin-1.`,
    range,
  };
}

function garbled(text: string, locale: string, source: string | undefined): CharacterFault | undefined {
  const found = mojibakeIn(text, locale, source ?? '');
  if (!found) return undefined;
  const { range, sample, page, repair } = found;
  const cause =
    repair === undefined || page === undefined
      ? 'may be UTF-8 that was read in another encoding'
      : `is UTF-8 that was read as ${page}`;
  const isUnfit = repair === undefined || lost(repair, '') !== undefined || repair.search(CONTROL) !== -1;
  const isWithheld =
    isUnfit || leftOpenIn(repair).length > 0 || (source === undefined && isExample(text, range, repair));
  return {
    problem: 'has garbled characters',
    consequence: `${quote(sample, 24)} ${cause}.`,
    range,
    repair: isWithheld ? undefined : repair,
  };
}

/** A source may show mojibake on purpose, as in "If you see Ã¼, choose UTF-8". */
function isExample(text: string, { start, end }: Range, repair: string): boolean {
  const inPlace = text.charAt(start - 1) + repair + text.charAt(end);
  return /(?<!\p{L})(?![a-z])\p{sc=Latin}(?!\p{L})/iu.test(inPlace);
}

function lost(text: string, source: string | undefined): CharacterFault | undefined {
  // A source may name the replacement character, which then stands apart from any word.
  const found = firstNotIn(source, text, source === undefined ? LOST_IN_WORD : LOST);
  if (!found) return undefined;
  return {
    problem: `has ${nameOf(found[0])} in place of a character`,
    consequence: 'A character was lost, probably when the text changed its encoding. Type it again.',
    range: rangeAt(found.index),
  };
}

/** What one branch of a plural opens, another cannot end. */
function leftOpenInAnyBranch(
  text: string,
  locale: string,
  source: string | undefined,
): CharacterFault | undefined {
  if (!DIRECTION_OR_LOST.test(text)) return undefined;
  for (const rendering of renderingsOf(text)) {
    const fault = leftOpen(textOfRendering(text, rendering), locale, source);
    if (fault?.range) return { ...fault, range: rangeInMessage(rendering, fault.range) };
  }
  return undefined;
}

function leftOpen(text: string, locale: string, source = ''): CharacterFault | undefined {
  const ofSource = new Set(leftOpenIn(source).map(({ character }) => character));
  const opener = strayOpenersIn(text, locale).find(({ character }) => !ofSource.has(character));
  if (!opener) return undefined;
  const { character, at, kind } = opener;
  const end = nameOf(kind === 'isolate' ? END_OF_ISOLATE : END_OF_EMBEDDING);
  const effect = kind === 'override' ? 'reverse letters and digits' : 'change the order of words';
  return {
    problem: `leaves the direction ${kind} ${nameOf(character)} open`,
    consequence: `It may ${effect} up to the end of the paragraph, even beyond this text. Remove it, or end it with ${end}.`,
    range: rangeAt(at),
  };
}

function control(text: string, source: string | undefined): CharacterFault | undefined {
  // Terminals, menus and libraries give ASCII's control characters a meaning, and only a source can tell of that.
  const found = firstNotIn(source, text, source === undefined ? UPPER_CONTROL : CONTROL);
  if (!found) return undefined;
  const { 0: character, index: start } = found;
  const problem = `has the control character ${nameOf(character)}`;
  const consequence = 'It may be shown as a box, or stand where a character was lost.';
  // Input methods leave backspaces behind. Any other may be the rest of a letter, or of a backslash and a letter.
  // So may a backspace before a digit, which is left of an escape, or one among other control characters.
  const isOfInputMethod = !/[\b]\d/.test(text) && text.replaceAll('\b', '').search(CONTROL) === -1;
  if (!isOfInputMethod || source === undefined || source.includes('\\'))
    return { problem, consequence, range: rangeAt(start) };
  const range = { start, end: text.lastIndexOf(character) + 1 };
  const repair = text.slice(range.start, range.end).replaceAll(character, '');
  const isAlone = text.replaceAll(character, '').trim() === '';
  return {
    problem,
    consequence: 'It is a backspace, which may be shown as a box.',
    range,
    repair: isAlone ? undefined : repair,
  };
}

function firstNotIn(source: string | undefined, text: string, pattern: RegExp): RegExpExecArray | undefined {
  const ofSource = new Set(source?.match(pattern));
  return Array.from(text.matchAll(pattern)).find(([character]) => !ofSource.has(character));
}

function nameOf(character: string): string {
  return codePointName(character.charCodeAt(0));
}

function rangeAt(start: number): Range {
  return { start, end: start + 1 };
}
