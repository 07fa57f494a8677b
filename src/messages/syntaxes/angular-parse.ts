import {
  type MessageFormatElement,
  type PluralElement,
  type SelectElement,
  TYPE,
} from '@formatjs/icu-messageformat-parser';
import { LIMITS } from '../../model/limits.ts';
import { quote } from '../../model/wording.ts';
import type { Range } from '../range.ts';
import type { Flaw } from '../syntax.ts';
import { matchAt, parsedOrFlaw, Unparsable } from './parsing.ts';
import { attributeIn, INLINE_ELEMENT } from './xliff.ts';

/** `{VAR_PLURAL, plural, …}` or `{VAR_SELECT, select, …}`. */
export interface Choice extends Range {
  variable: string;
  kind: 'plural' | 'select';
  /** From the brace to the end of the keyword. */
  head: Range;
  cases: Case[];
}

/** Its range is that of the text between its braces. */
export interface Case extends Range {
  name: string;
  nameRange: Range;
  choices: Choice[];
}

const HEAD = /\{\s*([^\s,{}]+)\s*,\s*([^\s,{}]+)\s*,/y;
const CASE_START = /([^{}]*)([{}])/y;
const SIGN = /\{\{[^{}]*\}\}|[{}]/g;
/** `ng build` does the first, and `localize-translate` the second. */
const REJECTED = 'Angular would cut the text short, or reject the file.';

/** The outermost choices of a message, or its flaw. Apostrophes and `#` are text, and attributes are no part of it. */
export function parseAngular(text: string): Choice[] | Flaw {
  if (!text.includes('{')) return [];
  const bare = text.replace(INLINE_ELEMENT, (element) => '_'.repeat(element.length));
  return parsedOrFlaw(() => readText(bare, 0, 0).choices);
}

/** Reads up to the brace that ends a case, or at depth 0 to the end. */
function readText(text: string, start: number, depth: number): { choices: Choice[]; end: number } {
  const choices: Choice[] = [];
  for (let match = matchAt(SIGN, text, start); match;) {
    const { 0: sign, index } = match;
    let next = index + sign.length;
    if (sign === '{') {
      const choice = readChoice(text, index, depth);
      choices.push(choice);
      next = choice.end;
    } else if (sign === '}' && depth > 0) {
      return { choices, end: index };
    } else if (sign === '}' && choices.length > 0) {
      throw new Unparsable({ reason: 'This "}" closes nothing, so the message is misread.', offset: index });
    }
    match = matchAt(SIGN, text, next);
  }
  if (depth > 0) throw new Unparsable({ reason: `A "{" is not closed. ${REJECTED}`, offset: start - 1 });
  return { choices, end: text.length };
}

function readChoice(text: string, start: number, depth: number): Choice {
  if (depth >= LIMITS.messageNesting) {
    const reason = `Choices are nested deeper than the limit of ${LIMITS.messageNesting} levels.`;
    throw new Unparsable({ reason, offset: start });
  }
  const [head, variable = '', kind = ''] = matchAt(HEAD, text, start) ?? [];
  if (head === undefined)
    throw new Unparsable({ reason: `This "{" starts no plural or select. ${REJECTED}`, offset: start });
  const kindStart = start + head.lastIndexOf(kind);
  if (kind !== 'plural' && kind !== 'select') {
    throw new Unparsable({
      reason: `Angular knows only "plural" and "select", which stay in English, and cannot show ${quote(kind)}.`,
      offset: kindStart,
      length: kind.length,
      repair: /^VAR_(PLURAL|SELECT)(?:_\d+)?$/.exec(variable)?.[1]?.toLowerCase(),
    });
  }
  const cases: Case[] = [];
  for (let at = start + head.length; ;) {
    const [whole, before = '', brace] = matchAt(CASE_START, text, at) ?? [];
    const name = before.trim();
    if (whole === undefined)
      throw new Unparsable({ reason: `A "{" is not closed. ${REJECTED}`, offset: start });
    if (brace === '}' && name === '') {
      const range = { start, end: kindStart + kind.length };
      return { variable, kind, head: range, cases, start, end: at + whole.length };
    }
    const nameStart = at + before.indexOf(name);
    if (brace === '}' || name === '')
      throw new Unparsable({
        reason: 'A case is not of the form name {text}, so Angular would misread the message.',
        offset: nameStart,
      });
    const { choices, end } = readText(text, at + whole.length, depth + 1);
    const nameRange = { start: nameStart, end: nameStart + name.length };
    cases.push({ name, nameRange, choices, start: at + whole.length, end });
    at = end + 1;
  }
}

/** Every choice, at any depth. */
export function choicesIn(choices: Choice[] | Flaw): Choice[] {
  if (!Array.isArray(choices)) return [];
  return choices.flatMap((choice) => [choice, ...choice.cases.flatMap((one) => choicesIn(one.choices))]);
}

/** The placeholders in a part of a message. Angular knows them by `id` in XLIFF 1.2, and by `equiv` in 2.0. */
export function namedElementsIn(text: string, { start, end }: Range): (Range & { name: string })[] {
  return Array.from(text.slice(start, end).matchAll(INLINE_ELEMENT)).flatMap(({ 0: tag, 2: kind, index }) => {
    const name = attributeIn(tag, kind === 'x' ? ['id'] : ['equiv', 'equivStart']);
    return name === undefined ? [] : { name, start: start + index, end: start + index + tag.length };
  });
}

/** The name of the only value that a plural's general case shows, which is probably the number. */
export function countOf(text: string, { kind, cases }: Choice): string | undefined {
  const general = kind === 'plural' ? cases.find(({ name }) => name === 'other') : undefined;
  const names = general ? namedElementsIn(text, general).map(({ name }) => name) : [];
  const values = new Set(names.filter((name) => name.startsWith('INTERPOLATION')));
  return values.size === 1 ? [...values][0] : undefined;
}

/** A message in the terms of the common ICU parser. A plural's number is an argument, and other elements are text. */
export function angularElements(text: string): MessageFormatElement[] | Flaw {
  const literal = (start: number, end: number): MessageFormatElement[] =>
    start < end ? [{ type: TYPE.literal, value: text.slice(start, end) }] : [];

  function elementsOf(part: Range & { choices: Choice[] }, plural?: Choice): MessageFormatElement[] {
    const count = plural && countOf(text, plural);
    const counts = count ? namedElementsIn(text, part).filter(({ name }) => name === count) : [];
    const elements: MessageFormatElement[] = [];
    let at = part.start;
    for (const one of [...part.choices, ...counts].sort((a, b) => a.start - b.start)) {
      if (one.start < at) continue;
      const location = { start: positionAt(one.start), end: positionAt(one.end) };
      elements.push(
        ...literal(at, one.start),
        'cases' in one
          ? elementOf(one, plural)
          : { type: TYPE.argument, value: plural?.variable ?? '', location },
      );
      at = one.end;
    }
    return [...elements, ...literal(at, part.end)];
  }

  function elementOf(choice: Choice, outer: Choice | undefined): PluralElement | SelectElement {
    const plural = choice.kind === 'plural' ? choice : outer;
    const options = Object.fromEntries(
      choice.cases.map((one) => [one.name, { value: elementsOf(one, plural) }]),
    );
    return choice.kind === 'plural'
      ? { type: TYPE.plural, value: choice.variable, options, offset: 0, pluralType: 'cardinal' }
      : { type: TYPE.select, value: choice.variable, options };
  }

  const choices = parseAngular(text);
  return Array.isArray(choices) ? elementsOf({ start: 0, end: text.length, choices }) : choices;
}

function positionAt(offset: number) {
  return { offset, line: 1, column: offset + 1 };
}
