import type { Range } from './range.ts';

/** A directive ends its word, but for the letters in "%dT%H", "%SZ" and "%Hh%M". */
const DIRECTIVE = /%[-_0^#]?:{0,2}[EO]?(\d?[LN]|[A-Za-z])(?=[TZh]?(?![A-Za-z\d]))/g;
/** The directives for a year, month, weekday, hour or minute. In printf they are nothing, or all but unused. */
const OF_A_DATE = /[YyBbmAaHIklM]/;
const DIRECTIVE_OF_A_DATE = new RegExp(`%[-_0^#]?:{0,2}[EO]?${OF_A_DATE.source}`);
/** These are printf's alone, or say nothing in a date that a person reads. */
const OF_PRINTF = /[sifoqtnJKQ]/;

const LETTER_FIELD =
  /^(?:[Yy]{1,4}|M{1,5}|L{3,4}|[Dd]{1,4}|Do|E{1,5}|c{3,4}|[Hh]{1,2}|mm?|ss?|S{1,3}|[AaT]|tt|[Zz]{1,4})$/;
const SURE_LETTER_FIELD = /YY|yy|MMM|[Hh][:.]mm|MM[-./][Dd]|[Dd][-./]MM/;
const PHP_FIELD = /^(?:[dDjlFmMnYyaAgGhHisT]|jS)$/;
const PHP_TIME = /[HhGg]:i/;
const PHP_DATE = [/[Yy]/, /[mnMF]/, /[dj]/];
/** Words that moment, ICU and PHP print as they are. */
const QUOTED = /\[[^[\]]*\]|'[^']*'|\\./g;
/** An early letter that is no field rules out most prose at once. */
const STARTS_AS_PROSE = /^[^['\\]?[^['\\]?[^['\\]?[^['\\]?[bepruvwx]/;

const LONGEST_PATTERN = 80;

/** Whether a text is a pattern for a date or time, with at most such words as "at" between its fields. */
export function isDatePattern(text: string): boolean {
  if (text.length > LONGEST_PATTERN) return false;
  if (!text.includes('%')) return isPatternOfLetters(text);
  return holdsStrftime(text) && !/\p{L}{4}/u.test(text.replace(DIRECTIVE, ' '));
}

/** `yyyy`, `MMM` or `yyyy-qqq`. Only its key can tell such a pattern from a hint in an empty field. */
export function isRunsOfDateLetters(text: string): boolean {
  return text.split(/[\s,./:-]+/).every((run) => /^([yYMLdDeEqQwW])\1{0,5}$/.test(run));
}

/** Whether the percent signs of a text are those of strftime, as in "Saved on %d %B". */
export function holdsStrftime(text: string): boolean {
  if (!DIRECTIVE_OF_A_DATE.test(text)) return false;
  const pattern = text.replaceAll('%%', ' ');
  const fields = Array.from(pattern.matchAll(DIRECTIVE), ([, field = '']) => field);
  const letters = fields.join('');
  if (fields.length !== pattern.split('%').length - 1) return false;
  if (OF_PRINTF.test(letters) || !OF_A_DATE.test(letters)) return false;
  // In "%a of %b" the letters may be names.
  if (fields.length > 1) return /[^AaBb]/.test(letters) || !/[A-Za-z]/.test(pattern.replace(DIRECTIVE, ''));
  return !/[A-Za-z\d]/.test(pattern.replace(DIRECTIVE, ''));
}

export function strftimeFieldsIn(text: string): Range[] {
  if (!holdsStrftime(text)) return [];
  return Array.from(text.matchAll(DIRECTIVE), ({ 0: field, index }) => ({
    start: index,
    end: index + field.length,
  }));
}

/** `YYYY-MM-DD` as in moment, ICU and .NET, or `d/m/Y` as in PHP. */
function isPatternOfLetters(text: string): boolean {
  if (STARTS_AS_PROSE.test(text) || !/[YyM:]/.test(text)) return false;
  const pattern = text.replace(QUOTED, ' ');
  if (/[^A-Za-z\s,./:()年月日년월일-]/.test(pattern)) return false;
  const fields = pattern.match(/[A-Za-z]+/g) ?? [];
  if (fields.length < 2) return false;
  if (fields.every((field) => LETTER_FIELD.test(field)) && SURE_LETTER_FIELD.test(pattern)) return true;
  if (!fields.every((field) => PHP_FIELD.test(field))) return false;
  return PHP_TIME.test(pattern) || PHP_DATE.every((field) => field.test(pattern));
}
