import { scanWith, type Syntax } from '../syntax.ts';
import { braces } from './braces.ts';

/** A plural such as `{{item|items}}`, or an argument with its type and formatters: `{name:string|upper}`. */
const PART = /\{\{[^{}]*\}\}|\{ ?([\p{L}\p{N}_$]{1,99})\?? ?(?:[:|](?:[^{}]|\{[^{}]*\}){0,300})?\}/gu;

/** In typesafe-i18n, doubled braces hold the words of a plural, which each language has its own of. */
export const typesafeBraces: Syntax = {
  name: 'typesafe-braces',
  variantOf: braces,
  signs: '{',
  scan: (text) =>
    scanWith(typesafeBraces, PART, text, ([, name]) => (name === undefined ? undefined : { name })),
  unsupplied: 'It would be left blank.',
};
