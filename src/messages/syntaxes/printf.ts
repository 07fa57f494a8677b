import { remembered } from '../../model/collections.ts';
import { mayBreak } from '../fault.ts';
import { type Damage, type Placeholder, scanWith, type Syntax } from '../syntax.ts';

// The space flag counts only before a lone letter: "20% discount" is prose.
const SPECIFIER =
  /%%|%(?:(\d{1,3})\$)?(?:#@\w{1,60}@|(?: (?=[sdfqv](?!\p{L}))|[-+0#]{0,4})(?:\d{1,3})?(?:\.\d{1,3})?(?:\[(\d{1,3})\])?(?:hh?|ll?|[zjL]|[qt](?=[diu]))?([@a-gimopqstuvxAEFGSTUX]))/gu;

const TYPES: Partial<Record<string, string>> = {
  text: 'sSq',
  object: '@',
  'whole number': 'diuoxXcbU',
  fraction: 'eEfFgGaA',
};

const textsOf = remembered((known: readonly Placeholder[]) => new Set(known.map(({ text }) => text)));

/** In a language that is not known. Only what breaks in all of them is an error. */
export const printf: Syntax = {
  name: 'printf',
  signs: '%',
  takesArgumentsInOrder: true,
  isPositional: true,
  doubledSigns: ['%'],
  scan: (text, known) => scanPrintf(printf, text, known),
  mistypedPattern: ({ text, name }) =>
    /^%(\[\d+\]|\d+\$)[\w@]$/.test(text) ? `(?:% )?\\[?${name.slice(1)}[\\]$]${text.slice(-1)}` : undefined,
  findDamage: (meant, rest) =>
    /^%(?:[sd@]|ll?[du])$/.test(meant.text) ? fullWidthTwin(meant, rest) : undefined,
  unsupplied: 'The program passes no such argument, so it would fail or print garbage.',
  judgeType(written, meant) {
    if (written.type === 'text' && meant.type !== 'object')
      return mayBreak('PHP and Python would print the number, but in C or Go it may fail or print garbage.');
    if (isNumber(written) && isNumber(meant))
      return mayBreak('The number may lose its fraction, gain one, or in C or Go be printed as garbage.');
    return undefined;
  },
};

/** An East Asian keyboard writes "％s" or "％＠". */
function fullWidthTwin({ text }: Placeholder, rest: string): Damage | undefined {
  for (const { 0: whole, index } of rest.matchAll(/[%％](?:[sd@ｓｄ＠]|ll?[du])(?![a-z])/g)) {
    if (whole === text || whole.normalize('NFKC') !== text) continue;
    const consequence = `"${whole}" has a full-width sign, and so is no placeholder.`;
    return { range: { start: index, end: index + whole.length }, consequence, repair: text };
  }
  return undefined;
}

export function isNumber({ type }: Placeholder): boolean {
  return type === 'whole number' || type === 'fraction';
}

/** The specifiers of any language, without what is more likely prose. */
export function scanPrintf(syntax: Syntax, text: string, known: readonly Placeholder[]): Placeholder[] {
  let next = 1;
  const prose: string[] = [];
  const found = scanWith(
    syntax,
    SPECIFIER,
    text,
    ({ 0: whole, 1: position, 2: goIndex, 3: conversion, index }) => {
      if (whole === '%%') return undefined;
      if (isProse(text, index, whole, textsOf(known).has(whole))) {
        prose.push(whole);
        return undefined;
      }
      // Only a language that is known is sure to have the space flag.
      if (whole.startsWith('% ') && (!syntax.variantOf || known.length === 0)) return undefined;
      // Go goes on counting from an index; PHP's positions leave the count alone.
      if (goIndex) next = Number(goIndex);
      return {
        name: `#${position ? Number(position) : next++}`,
        // Apple's `%#@name@` has no conversion: a .stringsdict file states its type.
        type: conversion && Object.keys(TYPES).find((type) => TYPES[type]?.includes(conversion)),
      };
    },
  );
  // A source must be read as its own copy would be, which knows "%ix" by the "%i" of "%ix%i".
  const isMisread = known.length === 0 && found.some((one) => prose.includes(one.text));
  return isMisread ? scanPrintf(syntax, text, found) : found;
}

/** As in "100%ig", "%50si", a date pattern's "%m" and a URL's "%20file". */
function isProse(text: string, index: number, whole: string, isKnown: boolean): boolean {
  if (/[$[@]/.test(whole)) return false;
  const goesOn = /[a-zA-Z]/.test(text.charAt(index + whole.length));
  if (/\d/.test(text.charAt(index - 1))) return goesOn || !isKnown;
  if (isKnown) return false;
  const isEncoded = /^%[a-f]\d/.test(text.slice(index, index + 3));
  if (isEncoded && /:\/\/\S*$/.test(text.slice(Math.max(index - 200, 0), index))) return true;
  return /^%[1-9A-F][\dA-F]/.test(text.slice(index, index + 3))
    ? goesOn || !/[sd]$/.test(whole)
    : !/[sd@fv]$/.test(whole) && (goesOn || !/[iuxXqcgt]$/.test(whole));
}
