import type { Verdict } from '../fault.ts';
import { replaceRanges } from '../range.ts';
import {
  type Damage,
  type FaultSetting,
  type Flaw,
  type Placeholder,
  scanWith,
  SHOWN_AS_WRITTEN,
  type Syntax,
} from '../syntax.ts';

const VALUE = /\{\{-?([^{},]{1,200})(?:,[^{}]{0,200})?\}\}/g;
/** A bracket in quotes, or a pair of them, does not end it. */
const NESTING = /\$t\(((?:[^()"']|"[^"]{0,200}"|'[^']{0,200}'|\([^()]{0,200}\)){1,400})\)/g;
const OPTIONS_START = /, {0,9}\{/;
const MISTYPED_NESTING = /(?:\$ ?[tT] ?|\bt)[(（] ?([^\s,()（）]{1,200})[^()（）]{0,400}[)）]?/g;

export const i18next: Syntax = {
  name: 'i18next',
  inclusionMark: '$t(',
  countNames: ['count'],
  signs: '{$',
  scan(text) {
    const values = scanWith(i18next, VALUE, text, ([, name = '']) => ({ name: name.trim() }));
    if (!text.includes('$t(')) return values;
    const nestings = scanWith(i18next, NESTING, text, ({ 0: whole, 1: content = '', index }) => {
      const key = (content.split(',')[0] ?? '').trim();
      const inner = values.filter(({ start, end }) => start > index && end < index + whole.length);
      return { name: `$t ${key}`, refersTo: key, inner };
    });
    const taken = new Set(nestings.flatMap(({ inner = [] }) => inner));
    const apart = values.filter((value) => !taken.has(value) && !value.text.includes('$t('));
    return [...apart, ...nestings].sort((a, b) => a.start - b.start);
  },
  flaw: (text) => (text.includes('$t(') ? flawInOptions(text) : undefined),
  unsupplied: SHOWN_AS_WRITTEN,
  judgeUnknown,
  findDamage,
};

function judgeUnknown({ name, refersTo }: Placeholder, { allowed }: FaultSetting): Verdict | undefined {
  if (refersTo !== undefined)
    return { severity: 'error', consequence: 'No message has that key, so the key would be shown.' };
  const object = objectOf(name);
  const isOfKnownObject = name.includes('.') && allowed.some((one) => objectOf(one.name) === object);
  if (object === '' || !isOfKnownObject) return undefined;
  const consequence = `It would be shown as it is written, but "${object}" may have such a property.`;
  return { severity: 'warning', consequence };
}

/** `user` for `user.name`. */
function objectOf(name: string): string {
  return name.split('.')[0] ?? name;
}

function findDamage({ refersTo, text }: Placeholder, rest: string): Damage | undefined {
  if (refersTo === undefined) return undefined;
  const match = [...rest.matchAll(MISTYPED_NESTING)].find(([, key]) => key === refersTo);
  if (!match) return undefined;
  // Without a closing bracket, nothing after the key is sure to belong to it.
  const length = /[)）]$/.test(match[0]) ? match[0].length : match[0].lastIndexOf(refersTo) + refersTo.length;
  const range = { start: match.index, end: match.index + length };
  return text.includes(',') && length < match[0].length
    ? undefined
    : { range, consequence: SHOWN_AS_WRITTEN, repair: text };
}

function flawInOptions(text: string): Flaw | undefined {
  for (const { 1: content = '', index } of text.matchAll(NESTING)) {
    const start = content.search(OPTIONS_START);
    const end = content.lastIndexOf('}') + 1;
    if (start === -1 || end <= start) continue;
    const options = content.slice(start + 1, end);
    if (isJson(asItIsParsed(options))) continue;
    const reason = 'The options of $t() are no JSON, so they would be shown as they are written.';
    return { reason, offset: index + '$t('.length + start + 1, length: options.length };
  }
  return undefined;
}

/** Values are filled in first, and single quotes count where there are no double ones. */
function asItIsParsed(options: string): string {
  const filled = replaceRanges(options, i18next.scan(options, []), () => '1');
  return filled.includes('"') ? filled : filled.replaceAll("'", '"');
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}
