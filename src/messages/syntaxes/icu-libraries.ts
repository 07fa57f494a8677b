import { type TagElement, TYPE } from '@formatjs/icu-messageformat-parser';
import { quote } from '../../model/wording.ts';
import type { MessageFault, Verdict } from '../fault.ts';
import type { Flaw, Syntax } from '../syntax.ts';
import { icu, ICU_CONSTRUCT } from './icu.ts';
import { elementsIn, parseIcuWithTags, UNKNOWN_TYPE } from './icu-parse.ts';
import { icuPluralFaults } from './icu-plurals.ts';

/** The start of what can only be meant as an argument, unlike `{"a": 1}` or `{{name}}`. */
const ARGUMENT_START = /(?<!\{)\{ ?\w{1,99}(?:[ ,}]|$)/;

/** ICU as react-intl and next-intl read it: each tag calls a function that the program passes. */
export const formatJs: Syntax = {
  ...icu,
  name: 'formatjs',
  variantOf: icu,
  signs: '{<',
  scan: (text, known) => icu.scan(text, known).map((one) => ({ ...one, syntax: formatJs })),
  tagArgumentsOf: (text) =>
    // A tag in one branch of a select may never be reached.
    (/,\s{0,9}select\s{0,9},/.test(text) ? [] : tagsOf(text)).map(({ value: name, location }) => {
      const start = location?.start.offset ?? 0;
      return { syntax: formatJs, name, text: `<${name}>`, start, end: start + name.length + 2 };
    }),
  flaw(text) {
    const inBraces = icu.flaw?.(text);
    if (inBraces) return ARGUMENT_START.test(text) ? inBraces : perhapsRaw(inBraces);
    const outcome = parseIcuWithTags(text);
    if (Array.isArray(outcome)) return undefined;
    return ICU_CONSTRUCT.test(text) ? outcome : perhapsRaw(outcome);
  },
  choices: {
    areIn: (text) => ICU_CONSTRUCT.test(text),
    pluralFaults: (source, text, locale) => [
      ...icuPluralFaults(source, text, locale),
      ...tagFaults(source, text),
    ],
  },
};

/** What the other libraries agree on. Their tags are text, and some let a program add types. */
export const sharedIcu: Syntax = {
  ...icu,
  name: 'shared-icu',
  variantOf: icu,
  scan: (text, known) => icu.scan(text, known).map((one) => ({ ...one, syntax: sharedIcu })),
  flaw(text) {
    const flaw = icu.flaw?.(text);
    if (!flaw?.reason.startsWith(UNKNOWN_TYPE))
      return flaw && !ARGUMENT_START.test(text) ? perhapsRaw(flaw) : flaw;
    const consequence = 'The type is none of those that all ICU libraries have, so formatting may fail.';
    return { ...flaw, inSource: { severity: 'warning', consequence } };
  },
};

const APOSTROPHES = /''|'[{}#](?:[^']|'')*'(?!')|'/g;

/** As the parser of messageformat reads it, which Lingui uses too: a quote that is never closed is an apostrophe. */
export const linguiIcu: Syntax = {
  ...sharedIcu,
  name: 'lingui-icu',
  scan: (text, known) =>
    icu.scan(withoutOpenQuote(text), known).map((one) => ({ ...one, syntax: linguiIcu })),
  flaw: (text) => sharedIcu.flaw?.(withoutOpenQuote(text)),
  choices: {
    areIn: (text) => ICU_CONSTRUCT.test(text),
    pluralFaults: (source, text, locale) =>
      icuPluralFaults(withoutOpenQuote(source), withoutOpenQuote(text), locale),
  },
  unsupplied: 'It would show no value.',
  judgeUnknown: ({ label, type }) =>
    label !== undefined && type === undefined
      ? { severity: 'warning', consequence: 'Without a value, its case "other" is always shown.' }
      : undefined,
};

function withoutOpenQuote(text: string): string {
  return text.replace(APOSTROPHES, (found) => (found === "'" ? '’' : found));
}

function perhapsRaw(flaw: Flaw): Flaw {
  const consequence = 'It is no ICU message. Formatting it would fail, but the program may use the raw text.';
  return { ...flaw, inSource: { severity: 'warning', consequence } satisfies Verdict };
}

function tagsOf(text: string): TagElement[] {
  if (!text.includes('<')) return [];
  return [...elementsIn(parseIcuWithTags(text))].filter((element) => element.type === TYPE.tag);
}

function tagFaults(source: string, text: string): MessageFault[] {
  const handled = new Set(tagsOf(source).map(({ value }) => value));
  const written = tagsOf(text);
  const fault = { rule: 'MARKUP', severity: 'error' } as const;
  const unknown = written.find(({ value }) => !handled.has(value));
  if (unknown) {
    const start = unknown.location?.start.offset ?? 0;
    const problem = `has the unknown tag ${quote(`<${unknown.value}>`)}`;
    const consequence = 'Each tag needs a function from the program, so formatting would fail.';
    return [{ ...fault, problem, consequence, range: { start, end: start + unknown.value.length + 2 } }];
  }
  return [...handled].flatMap((name) => {
    const start = text.indexOf(`'<${name}>`);
    if (start === -1 || written.some(({ value }) => value === name)) return [];
    const problem = `has a damaged ${quote(`<${name}>`)}`;
    const consequence =
      'An apostrophe before a tag starts literal text, so the tag would be shown as it is written.';
    return {
      ...fault,
      kind: 'damaged',
      problem,
      consequence,
      range: { start, end: start + 1 },
      repair: "''",
    };
  });
}
