import { type MessageFormatElement, TYPE } from '@formatjs/icu-messageformat-parser';
import { type Flaw, type Placeholder, SHOWN_AS_WRITTEN, type Syntax } from '../syntax.ts';
import { elementsIn, parseIcu } from './icu-parse.ts';
import { icuPluralFaults, onlyChoosesWords } from './icu-plurals.ts';

export const ICU_CONSTRUCT =
  /(?<!\{)\{\s{0,9}\w{1,99}\s{0,9},\s{0,9}(?:plural|select|selectordinal|number|date|time)\b/;

const CHOICE = /\{\s{0,9}\w{1,99}\s{0,9},\s{0,9}(?:plural|select|selectordinal)\s{0,9},/;

/** No other syntax of braces could read such a text. */
export function holdsIcuChoice(text: string): boolean {
  return CHOICE.test(text);
}

const TYPE_NAMES: Partial<Record<TYPE, string>> = {
  [TYPE.number]: 'number',
  [TYPE.plural]: 'number',
  [TYPE.date]: 'date',
  [TYPE.time]: 'date',
};

export const icu: Syntax = {
  name: 'icu',
  signs: '{',
  choices: { areIn: (text) => ICU_CONSTRUCT.test(text), pluralFaults: icuPluralFaults },
  scan: (text) => argumentsIn(text, parseIcu(text), icu),
  flaw(text) {
    const outcome = parseIcu(text);
    return Array.isArray(outcome) ? undefined : outcome;
  },
  findDamage({ text }, rest) {
    const start = rest.indexOf(`'${text}`);
    const consequence =
      'In ICU an apostrophe before a brace starts literal text, so the placeholder would be shown as it is written.';
    return start === -1 ? undefined : { range: { start, end: start + 1 }, consequence, repair: "''" };
  },
  unsupplied: `Formatting would fail. ${SHOWN_AS_WRITTEN}`,
};

/** The placeholders among the elements of a text. */
export function argumentsIn(
  text: string,
  elements: MessageFormatElement[] | Flaw,
  syntax: Syntax,
): Placeholder[] {
  let selectEnd = 0;
  return [...elementsIn(elements)].flatMap((element): Placeholder[] => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
    const start = element.location?.start.offset ?? 0;
    const end = 'options' in element ? text.indexOf(',', start) : (element.location?.end.offset ?? 0);
    const isConditional = start < selectEnd;
    if (element.type === TYPE.select) selectEnd = Math.max(selectEnd, element.location?.end.offset ?? 0);
    // A language without gender needs no choice by gender, and one without a plural none by number.
    return [
      {
        syntax,
        start,
        end,
        text: text.slice(start, end),
        label: 'options' in element ? `${text.slice(start, end)}}` : undefined,
        name: element.value,
        type: TYPE_NAMES[element.type],
        isConditional,
        optional: element.type === TYPE.select || (element.type === TYPE.plural && onlyChoosesWords(element)),
      },
    ];
  });
}
