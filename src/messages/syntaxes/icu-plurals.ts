import { type MessageFormatElement, type PluralElement, TYPE } from '@formatjs/icu-messageformat-parser';
import { groupBy, remembered } from '../../model/collections.ts';
import { list, quote } from '../../model/wording.ts';
import { coversOneNumber, pluralRulesOf } from '../../plurals/cldr.ts';
import type { MessageFault } from '../fault.ts';
import { type ChoiceGrammar, icuGrammar } from './icu-grammar.ts';
import { elementsIn, pluralsIn } from './icu-parse.ts';

export function icuPluralFaults(
  source: string,
  text: string,
  locale: string,
  grammar = icuGrammar,
): MessageFault[] {
  const originals = groupBy(pluralsIn(source, grammar.parse), ({ value }) => value);
  const plurals = pluralsIn(text, grammar.parse);
  if (plurals.length === 0) return [];
  const shown = argumentsShownIn(text, grammar);
  const namesakes = groupBy(plurals, ({ value }) => value);
  return plurals.flatMap((plural): MessageFault[] => {
    const own = namesakes.get(plural.value) ?? [];
    const theirs = originals.get(plural.value) ?? [];
    // A message may choose by one number twice: for the number itself, and for its noun.
    const original = own.length === theirs.length ? theirs[own.indexOf(plural)] : theirs.at(-1);
    const start = plural.location?.start.offset ?? 0;
    const range = { start, end: text.indexOf(',', start) };
    const needed = pluralRulesOf(locale, plural.pluralType === 'ordinal')?.needed ?? [];
    // A source with no category but `other` says that the wording does not depend on the number.
    const varies = Object.keys((original ?? plural).options).some(
      (form) => form !== 'other' && (grammar.exactForms?.get(form) ?? form) !== '=0',
    );
    // `few` and its like agree with a numeral. A heading that shows none needs only singular and plural.
    const isNeeded = (form: string) =>
      form === 'one' || plural.pluralType === 'ordinal' || shown.has(plural.value);
    const lacking = needed.filter(
      (form) =>
        varies &&
        isNeeded(form) &&
        !(form in plural.options) &&
        grammar.numbersOf(plural, form, locale)?.length,
    );
    const countless = Object.keys(plural.options).find((form) => {
      const isSingle = coversOneNumber(grammar.numbersOf(plural, form, locale));
      return (
        original &&
        showsCount(original, 'other') &&
        !showsCount(plural, form) &&
        !isSingle &&
        (form === 'other' ||
          showsCount(original, form) ||
          !(form in original.options) ||
          form === 'one' ||
          grammar.exactForms?.has(form))
      );
    });
    const faults: MessageFault[] = [];
    if (lacking.length > 0) {
      const problem = `lacks the plural ${lacking.length === 1 ? 'form' : 'forms'} ${list(lacking.map((form) => quote(form)))}`;
      faults.push({
        rule: 'PLURAL',
        severity: 'warning',
        problem,
        consequence: 'Those numbers would get the form "other".',
        range,
      });
    }
    if (countless !== undefined) {
      const exact = grammar.exactForms?.get(countless);
      const alias = exact === undefined ? '' : ` Here ${quote(exact)} is only another name for it.`;
      const consequence = `That form serves several numbers, and would not say which.${alias}`;
      faults.push({
        rule: 'PLACEHOLDER',
        severity: 'warning',
        problem: `lacks ${quote(grammar.spellCount(plural))} in the form ${quote(countless)}`,
        consequence,
        range,
      });
    }
    return faults;
  });
}

/** The arguments whose value a message shows anywhere, and does not only choose its words by. */
function argumentsShownIn(text: string, { parse }: ChoiceGrammar): Set<string> {
  const names = new Set<string>();
  for (const element of elementsIn(parse(text))) {
    if (element.type === TYPE.argument || element.type === TYPE.number) names.add(element.value);
    if (element.type === TYPE.plural && !onlyChoosesWords(element)) names.add(element.value);
  }
  return names;
}

export function onlyChoosesWords(plural: PluralElement): boolean {
  return ![...countShownIn(plural).values()].includes(true);
}

function showsCount(plural: PluralElement, form: string): boolean {
  return countShownIn(plural).get(form) ?? false;
}

/** For each form, whether it shows the number. */
const countShownIn = remembered(({ options, value: name }: PluralElement) => {
  const isCount = (element: MessageFormatElement) =>
    element.type === TYPE.pound || (element.type !== TYPE.literal && element.value === name);
  return new Map(
    Object.entries(options).map(([form, { value }]) => [form, [...elementsIn(value)].some(isCount)]),
  );
});
