import { unicodeEscape } from '../escapes.ts';
import type { EditContext, SetFile } from '../format.ts';

/** How a file writes the characters beyond ASCII. */
type Style = 'plain' | 'lower-case escapes' | 'upper-case escapes';

export interface Speller {
  key(key: string): string;
  value(value: string): string;
}

const COMMENT_LINE = /^[ \t\f]*[#!].*/gm;
const BEYOND_ASCII = /[\u0080-\uffff]/g;
const ESCAPE_BEYOND_ASCII = /\\u(?!00[0-7])[\da-fA-F]{4}/g;
const CONTROLS: Partial<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\f': '\\f' };
const UNSEEN = /[\p{Cc}\p{Surrogate}\u2028\u2029\ufeff]/u;

/** In the style of the file, else of its set. Where nothing shows one, escapes are what every Java reads. */
export function spellerFor(text: string, { survey, referenceText = '', canEncode }: EditContext): Speller {
  const style =
    styleOf(text) ?? (survey as Style | undefined) ?? styleOf(referenceText) ?? 'lower-case escapes';
  const escape = (unit: string) => unicodeEscape(unit, style === 'upper-case escapes' ? 'upper' : 'lower');
  const spell = (plain: string) =>
    plain.replaceAll('\\', '\\\\').replace(/[^ -~]/gu, (character) => {
      if (style === 'plain' && !UNSEEN.test(character) && canEncode(character)) return character;
      return CONTROLS[character] ?? character.split('').map(escape).join('');
    });
  return {
    key: (key) => spell(key).replace(/[ =:]|^[#!<>]/g, '\\$&'),
    value: (value) => spell(value).replace(/^[ =:]/, '\\$&'),
  };
}

/** The style of the translations, where that is neither the reference locale's nor the default. */
export function styleOfTranslations(files: readonly SetFile[]): Style | undefined {
  // A file of ASCII would become UTF-8, which a program that reads ISO-8859-1 garbles.
  if (files.some(({ charset }) => charset === 'iso-8859-1')) return 'lower-case escapes';
  if (files.some(({ text, context }) => context.reference && styleOf(text) !== undefined)) return undefined;
  const shown = files.find(({ text }) => styleOf(text) !== undefined);
  const style = shown && styleOf(shown.text);
  return style === 'lower-case escapes' ? undefined : style;
}

function styleOf(text: string): Style | undefined {
  const statements = text.replace(COMMENT_LINE, '');
  const escapes = statements.match(ESCAPE_BEYOND_ASCII) ?? [];
  const plain = statements.length - statements.replace(BEYOND_ASCII, '').length;
  if (plain + escapes.length === 0) return undefined;
  if (plain >= escapes.length) return 'plain';
  const upperCase = escapes.filter((escape) => /[A-F]/.test(escape));
  const lowerCase = escapes.filter((escape) => /[a-f]/.test(escape));
  return upperCase.length > lowerCase.length ? 'upper-case escapes' : 'lower-case escapes';
}
