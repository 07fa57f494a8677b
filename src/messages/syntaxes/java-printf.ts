// Java's Formatter, which String.format and Android's getString use. It throws on every "%" that it cannot read.
import { quote } from '../../model/wording.ts';
import { type Flaw, type Placeholder, scanWith, SHOWN_AS_WRITTEN, type Syntax } from '../syntax.ts';
import { printf, scanPrintf } from './printf.ts';

/** Matches every "%". Only a specifier has a `conversion`. */
const SPECIFIER =
  /%(?:(?:(?<position>\d{1,9})\$)?(?<flags>[-#+ 0,(<]{0,9})(?<width>[1-9]\d{0,8})?(?<precision>\.\d{1,9})?(?<conversion>[tT][a-ehj-mprsyzA-DFHIL-NQ-TYZ]|[%a-hnosxA-CEGHSX]))?/g;

interface Conversion {
  letters: string;
  /** Absent for one that takes no argument. */
  type?: string;
  flags: string;
  takesPrecision?: boolean;
}

const CONVERSIONS: readonly Conversion[] = [
  { letters: 'sS', type: 'text', flags: '-<', takesPrecision: true },
  { letters: 'bB', type: 'truth value', flags: '-<', takesPrecision: true },
  { letters: 'hH', type: 'hash', flags: '-<', takesPrecision: true },
  { letters: 'cC', type: 'character', flags: '-<' },
  { letters: 'd', type: 'whole number', flags: '-+ 0,(<' },
  { letters: 'oxX', type: 'whole number', flags: '-#0<' },
  { letters: 'f', type: 'fraction', flags: '-#+ 0,(<', takesPrecision: true },
  { letters: 'eE', type: 'fraction', flags: '-#+ 0(<', takesPrecision: true },
  { letters: 'gG', type: 'fraction', flags: '-+ 0,(<', takesPrecision: true },
  { letters: 'aA', type: 'fraction', flags: '-#+ 0<', takesPrecision: true },
  { letters: 'tT', type: 'date', flags: '-<' },
  { letters: '%', flags: '-' },
  { letters: 'n', flags: '' },
];

type Parts = Partial<Record<'position' | 'flags' | 'width' | 'precision' | 'conversion', string>>;

export const javaPrintf: Syntax = {
  ...printf,
  name: 'java-printf',
  variantOf: printf,
  isOnlyForArguments: true,
  scan,
  flaw,
  unsupplied: 'The program passes no such argument, so Java would throw an exception.',
  judgeUnknown: (_written, { allowed }) =>
    allowed.length === 0
      ? { severity: 'error', consequence: `Its source takes no arguments. ${SHOWN_AS_WRITTEN}` }
      : undefined,
  judgeType({ type }) {
    if (type === 'text') return 'harmless';
    const consequence =
      type === 'truth value' || type === 'hash'
        ? `Java would print a ${type} in place of the argument.`
        : `Java throws an exception when the argument is no ${type ?? 'such value'}.`;
    return { severity: 'error', consequence };
  },
};

/** A text whose source has arguments is formatted, so none of its specifiers is prose. */
function scan(text: string, known: readonly Placeholder[]): Placeholder[] {
  let next = 1;
  let latest = 1;
  let plainStarts: Set<number> | undefined;
  const isMeant = (whole: string, index: number) => {
    if (known.length > 0 || /^%[^ ]*[$<,(]/.test(whole)) return true;
    if (/^%(?:n|[tT].)$/.test(whole)) return !/[a-z]/.test(text.charAt(index + whole.length));
    plainStarts ??= new Set(scanPrintf(printf, text, known).map(({ start }) => start));
    // Beside a sure argument, a letter that stands alone is one too, as it will be in the translations.
    const standsAlone = /^\W?%[a-z]\W?$/i.test(text.slice(Math.max(index - 1, 0), index + 3));
    return plainStarts.has(index) || (plainStarts.size > 0 && standsAlone);
  };
  return scanWith(javaPrintf, SPECIFIER, text, ({ 0: whole, index, groups }) => {
    const parts: Parts = groups ?? {};
    const conversion = conversionOf(parts);
    if (!conversion || parts.conversion === '%' || !isMeant(whole, index)) return undefined;
    if (!conversion.type) return { name: whole, type: 'literal', optional: true };
    if (!parts.flags?.includes('<')) latest = parts.position === undefined ? next++ : Number(parts.position);
    return { name: `#${latest}`, type: conversion.type };
  });
}

function flaw(text: string): Flaw | undefined {
  if (!text.includes('%')) return undefined;
  let hasArgument = false;
  for (const { 0: whole, index, groups } of text.matchAll(SPECIFIER)) {
    const parts: Parts = groups ?? {};
    const conversion = conversionOf(parts);
    if (!conversion || (parts.flags?.includes('<') && !hasArgument)) {
      const subject = whole === '%' ? 'This "%" starts no' : `${quote(whole)} is no`;
      const reason = `${subject} sound placeholder, so Java would throw an exception. A percent sign is written "%%".`;
      return { reason, offset: index, length: whole.length };
    }
    hasArgument ||= conversion.type !== undefined;
  }
  return undefined;
}

/** Nothing when Java rejects the specifier. */
function conversionOf({ position, flags = '', width, precision, conversion }: Parts): Conversion | undefined {
  const found = conversion && CONVERSIONS.find(({ letters }) => letters.includes(conversion.charAt(0)));
  if (!found || Number(position) === 0) return undefined;
  if (precision !== undefined && !found.takesPrecision) return undefined;
  if (width === undefined ? /[-0]/.test(flags) : conversion === 'n') return undefined;
  const signs = new Set(flags);
  const contradicts = (signs.has('+') && signs.has(' ')) || (signs.has('-') && signs.has('0'));
  const areAllowed = [...signs].every((sign) => found.flags.includes(sign));
  return areAllowed && !contradicts && signs.size === flags.length ? found : undefined;
}
