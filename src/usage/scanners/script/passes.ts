import type { PairedTokens, TokenRange } from '../tokens.ts';

type Names = string[] | undefined;

/** The options that hold the arguments: those of i18next, svelte-i18n, vue-i18n and nestjs-i18n. */
const HOLDERS = ['replace', 'values', 'named', 'args'];
/** With these, i18next fills a message in other ways, or returns more than one. */
const OTHER_WAYS = [
  'postProcess',
  'sprintf',
  'returnObjects',
  'defaultVariables',
  'skipInterpolation',
  'prefix',
];

const VALUES_NAME = /(?:values|params|args|options|data)$/i;

/** The members of an object literal, or the places of a list. Nothing if not all are written out. */
export function namesIn(tokens: PairedTokens, [start, end]: TokenRange): Names {
  const opener = tokens.word(start);
  if ((opener !== '{' && opener !== '[') || tokens.partner(start) !== end - 1) return undefined;
  const members = tokens.items(start).filter(([first, stop]) => first < stop);
  if (members.some(([first]) => tokens.word(first) === '...')) return undefined;
  if (opener === '[') return members.map((_, index) => String(index));
  const isPlain = ([first, stop]: TokenRange) =>
    stop === first + 1 || [':', '('].includes(tokens.word(first + 1));
  if (!members.every(isPlain) || members.some(([first]) => tokens.word(first) === '[')) return undefined;
  return members.map(([first]) => tokens.all[first]?.text ?? '');
}

/** What the arguments after the key pass to the message. */
export function passedBy(tokens: PairedTokens, items: readonly TokenRange[]): Names {
  return allOf(items.filter(([start, end]) => start < end).map((item) => passedByOne(tokens, item)));
}

/** `tc` takes a number first. Since vue-i18n 9 it may take the values in its place, also as a variable. */
export function passedWithNumber(tokens: PairedTokens, items: readonly TokenRange[]): Names {
  const [first, second] = items;
  const opener = first ? tokens.word(first[0]) : '';
  const mayBeValues = first && !second && VALUES_NAME.test(tokens.word(first[1] - 1));
  const hasNumber = opener !== '{' && opener !== '[' && !mayBeValues;
  return allOf([['count', 'n'], passedBy(tokens, items.slice(Number(hasNumber)))]);
}

export function allOf(parts: readonly Names[]): Names {
  return parts.includes(undefined) ? undefined : [...new Set(parts.flatMap((names) => names ?? []))];
}

function passedByOne(tokens: PairedTokens, item: TokenRange): Names {
  const [start, end] = item;
  const first = tokens.all[start];
  if (first?.kind === 'head' || (first?.kind === 'string' && end === start + 1)) return [];
  // vue-i18n gives a number both names.
  if (end === start + 1 && /^\d/.test(tokens.word(start))) return ['count', 'n'];
  const names = namesIn(tokens, item);
  const interpolation = tokens.property(item, 'interpolation');
  const settings = allOf([names, interpolation ? namesIn(tokens, interpolation) : []]);
  const isOtherWay = (name: string) => OTHER_WAYS.includes(name) && (name !== 'prefix' || interpolation);
  if (!settings || settings.some(isOtherWay)) return undefined;
  const holders = HOLDERS.map((name) => tokens.property(item, name));
  return allOf([names, ...holders.map((holder) => (holder ? namesIn(tokens, holder) : []))]);
}
