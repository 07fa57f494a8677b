import { vuePipes } from '../../plurals/pipes.ts';
import type { Verdict } from '../fault.ts';
import { type FaultSetting, type Flaw, type Placeholder, scanWith, type Syntax } from '../syntax.ts';
import { compilerFlaw } from './vue-i18n-compiler.ts';

const LITERAL = String.raw`\\[@|]|\{\s{0,9}'(?:[^'\\]|\\.){0,200}'\s{0,9}\}`;
const NAME = String.raw`[\p{L}\p{M}\p{N}_$.-]{1,100}`;
const NAMED = String.raw`%?\{\s{0,9}(${NAME})\s{0,9}\}`;
/** A key in braces and without quotes is the value of an argument. */
const LINK_START = String.raw`@(?:\.\w{1,30})?:`;
const QUOTED_KEY = String.raw`\{ ?'([^']{1,200})' ?\}`;
const BRACKETED_KEY = String.raw`\(([\w:./-]{1,200})\)`;
const LINK_BY_ARGUMENT = String.raw`${LINK_START}\{ ?(${NAME}) ?\}`;

const COUNT_NAMES = ['count', 'n'];

/** `key` is the pattern of a link's key without quotes or brackets, which each version ends at other signs. */
function scannerFor(key: string): (syntax: Syntax, text: string) => Placeholder[] {
  const link = `${LINK_START}(?:${BRACKETED_KEY}|${QUOTED_KEY}|(${key}))`;
  const pattern = new RegExp(`${LITERAL}|${NAMED}|${LINK_BY_ARGUMENT}|${link}`, 'gu');
  return (syntax, text) =>
    scanWith(syntax, pattern, text, ([whole, named, argument, ...keys]) => {
      const refersTo = keys.find(Boolean);
      if (refersTo) return { name: `@ ${refersTo}`, refersTo };
      const name = named ?? argument;
      return name ? { name } : { name: whole, type: 'literal', optional: true };
    });
}

const scanAnyVersion = scannerFor(String.raw`[\w./-]{0,199}\w`);
const scanVersion8 = scannerFor(String.raw`[\w./-]{1,200}`);
const scanVersion9 = scannerFor('[^{@|(). :][^{@|() ]{0,199}');

/** Where the version is not known. */
export const vue: Syntax = {
  name: 'vue-i18n',
  aliases: ['vue'],
  pipes: vuePipes,
  splitsEveryMessage: true,
  countNames: COUNT_NAMES,
  inclusionMark: '@',
  signs: '{}@',
  scan: (text) => scanAnyVersion(vue, text),
  flaw: compilerFlaw,
  unsupplied: 'It would be left blank.',
  judgeUnknown,
};

/** Up to version 8, nothing is compiled, and only `$tc` splits at pipes. */
export const vue8: Syntax = {
  name: 'vue-i18n 8',
  variantOf: vue,
  pipes: vuePipes,
  countNames: COUNT_NAMES,
  inclusionMark: '@',
  signs: '{@',
  scan: (text) => scanVersion8(vue8, text),
  unsupplied: 'It would not be filled in.',
  judgeUnknown,
};

/** Since version 9, a link's key runs to the next space, and takes any punctuation with it. */
export const vue9: Syntax = {
  ...vue,
  name: 'vue-i18n 9',
  aliases: [],
  variantOf: vue,
  scan: (text) => scanVersion9(vue9, text),
  flaw: (text) => compilerFlaw(text) ?? bracketedLink(text),
};

function bracketedLink(text: string): Flaw | undefined {
  const link = text.includes(':(') && vue9.scan(text, []).find((one) => /^@[^{]*:\(/.test(one.text));
  if (!link) return undefined;
  return {
    reason: 'Since version 9, vue-i18n follows no link in brackets, and would show its key.',
    offset: link.start,
    length: link.text.length,
    repair: link.text.replace('(', "{'").replace(')', "'}"),
  };
}

function judgeUnknown({ name, refersTo }: Placeholder, setting: FaultSetting): Verdict | undefined {
  if (refersTo !== undefined) {
    if (!setting.isCertain && setting.allowed.every((one) => one.refersTo === undefined))
      return { severity: 'warning', consequence: 'No message has that key, so the key may be shown.' };
    const advice = /\w$/.test(refersTo) ? '' : " To end a key before punctuation, write @:{'key'}.";
    return { severity: 'error', consequence: `No message has that key, so the key would be shown.${advice}` };
  }
  if (!COUNT_NAMES.includes(name) || !setting.allowed.some((one) => COUNT_NAMES.includes(one.name)))
    return undefined;
  const consequence =
    'It may be left blank, since only a call with a plural number fills in both count and n.';
  return { severity: 'warning', consequence };
}
