import {
  type MessageFormatElement,
  type PluralOrSelectOption,
  TYPE,
} from '@formatjs/icu-messageformat-parser';
import { isCount } from '../../messages/compare-placeholders.ts';
import { choiceSyntaxOf } from '../../messages/dialect.ts';
import { placeholdersOf } from '../../messages/placeholders.ts';
import { grammarOf } from '../../messages/syntaxes/icu-grammar.ts';
import { elementsIn } from '../../messages/syntaxes/icu-parse.ts';
import { getOrCreate, groupBy } from '../../model/collections.ts';
import { quote } from '../../model/wording.ts';
import { categoryOf, pluralRulesOf, SAMPLE_NUMBERS } from '../../plurals/cldr.ts';
import type { Message } from './messages.ts';
import { type Forms, type OutputName, OUTPUTS, type Part, type Plural } from './outputs.ts';

const FRACTION = 1.5;

/** A message in the target's syntax, with the plural forms that `locale` needs there. */
export function converted(
  message: Message,
  locale: string,
  name: OutputName,
  remark: (text: string) => void,
): Forms {
  const { text, dialect, formFor } = message;
  const target = OUTPUTS[name];
  const spell = (parts: Part[]) => parts.map((part, index) => target.spell(part, parts[index + 1])).join('');
  const isNative = dialect.syntaxes.includes(target.syntax);
  const spelled = new Map<string, string>();
  const convert = (one: string) =>
    getOrCreate(spelled, one, () =>
      isNative && dialect.syntaxes.length === 1 ? one : spell(partsOf(one, message, remark)),
    );
  if (isNative && (target.syntax.choices ?? (target.syntax.pipes && text.includes('|')))) return [['', text]];
  if (formFor)
    return target.plural(
      pluralOf((number) => convert(formFor(number)), message.key, locale),
      remark,
    );
  const copied = (): Forms => {
    remark(`${quote(message.key)} has choices that ${name} cannot state, and is copied as it is.`);
    return [['', text]];
  };
  const unpacked = dialect.syntaxes.find((syntax) => syntax.unpack)?.unpack?.(text);
  if (unpacked !== undefined && (typeof unpacked === 'string' || unpacked.sentences.length > 1))
    return copied();
  if (!choiceSyntaxOf(dialect)) return [['', convert(text)]];

  const elements = grammarOf(choiceSyntaxOf(dialect)).parse(text);
  const choices = [...elementsIn(elements)].filter((element) => 'options' in element);
  const [only] = choices;
  if (Array.isArray(elements) && !only) return [['', spell(icuParts(elements, 0, locale))]];
  if (
    Array.isArray(elements) &&
    choices.length === 1 &&
    only?.type === TYPE.plural &&
    only.pluralType === 'cardinal' &&
    only.offset === 0
  ) {
    const byOption = new Map<PluralOrSelectOption | undefined, string>();
    const textFor = (number: number) =>
      getOrCreate(byOption, optionFor(only.options, number, locale), () =>
        spell(icuParts(elements, number, locale)),
      );
    return target.plural(pluralOf(textFor, message.key, locale), remark);
  }
  return copied();
}

function pluralOf(textFor: (number: number) => string, key: string, locale: string): Plural {
  const rules = pluralRulesOf(locale);
  const texts = SAMPLE_NUMBERS.map(textFor);
  const byCategory = groupBy(SAMPLE_NUMBERS, (number) => categoryOf(number, locale));
  const commonest = (numbers: number[]) =>
    [...groupBy(numbers.toReversed(), (number) => texts[number] ?? '')].sort(
      ([, a], [, b]) => b.length - a.length,
    )[0]?.[0];
  // A category without small whole numbers is for fractions, or as `many` in French, for millions.
  const categories = new Map(
    (rules?.all ?? ['one', 'other']).map((name) => [
      name,
      commonest(byCategory.get(name) ?? []) ??
        textFor(name === 'other' || !byCategory.has('other') ? FRACTION : 100),
    ]),
  );
  const exceptions = new Map(
    [...texts.entries()].filter(([number, text]) => text !== categories.get(categoryOf(number, locale))),
  );
  return { key, locale, categories, exceptions, textFor: (number) => texts[number] ?? '' };
}

function partsOf(text: string, { dialect, known, formFor }: Message, remark: (text: string) => void): Part[] {
  const doubled = dialect.syntaxes.flatMap(({ doubledSigns = [] }) => doubledSigns);
  const prose = (start: number, end?: number) =>
    doubled.reduce((result, sign) => result.replaceAll(sign + sign, sign), text.slice(start, end));
  const parts: Part[] = [];
  let at = 0;
  const takesAllElseForProse = dialect.syntaxes.some(({ replacesGivenNames }) => replacesGivenNames);
  const syntaxes = dialect.syntaxes.filter(({ isGuess }) => !isGuess || !takesAllElseForProse);
  const placeholders = placeholdersOf(text, { ...dialect, syntaxes, markers: [] }, known).filter(
    ({ syntax, refersTo }) => !syntax.ownsTag && refersTo === undefined,
  );
  const given = new Set(['attribute', 'count', ...known.map(({ name }) => name)]);
  for (const one of placeholders) {
    // Laravel shows a name that it is not given as it is written.
    if (one.syntax.replacesGivenNames && !given.has(one.name)) continue;
    if (one.syntax.replacesGivenNames && one.text !== `:${one.name}`)
      remark('Laravel capitalises the values of some placeholders, which the target does not.');
    const isTheCount =
      formFor !== undefined && (isCount(one) || (one.name === '#1' && one.type === 'whole number'));
    const name = one.syntax.isPositional
      ? String(Number(one.name.slice(1)) - 1)
      : one.name.replace(/^[%{ ]+|(?<![%} ])[%} ]+$/g, '');
    parts.push(
      prose(at, one.start),
      one.type === 'literal' ? (/'([^]*)'/.exec(one.text)?.[1] ?? '') : { name: isTheCount ? 'count' : name },
    );
    at = one.end;
  }
  return [...parts, prose(at)].filter((part) => part !== '');
}

function icuParts(
  elements: MessageFormatElement[],
  number: number,
  locale: string,
  counter?: string,
): Part[] {
  return elements.flatMap((element): Part | Part[] => {
    if (element.type === TYPE.literal) return element.value;
    if (element.type === TYPE.pound || element.value === counter) return { name: 'count' };
    if (!('options' in element)) return { name: element.value };
    return icuParts(optionFor(element.options, number, locale)?.value ?? [], number, locale, element.value);
  });
}

function optionFor(
  options: Record<string, PluralOrSelectOption>,
  number: number,
  locale: string,
): PluralOrSelectOption | undefined {
  return options[`=${number}`] ?? options[categoryOf(number, locale)] ?? options.other;
}
