import { getOrCreate, groupBy } from '../model/collections.ts';
import { languageOf } from '../model/language.ts';

export const PLURAL_CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;

export interface PluralRules {
  /** Every form that the language has. */
  all: readonly string[];
  /** The forms it needs: `other`, and those of ordinary whole numbers. Fractions and millions are optional. */
  needed: readonly string[];
  /** The whole numbers up to 200 that take each form. */
  numbers: ReadonlyMap<string, readonly number[]>;
}

export const SAMPLE_NUMBERS = Array.from({ length: 201 }, (_, number) => number);

/** By the locale's name, and with `null` for an unknown language, since this is asked for every plural of every locale. */
const cardinalRules = new Map<string, PluralRules | null>();
const ordinalRules = new Map<string, PluralRules | null>();

/** CLDR's rules, or nothing for an unknown language. */
export function pluralRulesOf(locale: string, ordinal = false): PluralRules | undefined {
  const known = ordinal ? ordinalRules : cardinalRules;
  return getOrCreate(known, locale, () => lookUpRules(locale, ordinal ? 'ordinal' : 'cardinal')) ?? undefined;
}

function lookUpRules(locale: string, type: Intl.PluralRuleType): PluralRules | null {
  const language = languageOf(locale);
  if (!language) return null;
  const tag = language.region ? `${language.code}-${language.region}` : language.code;
  if (Intl.PluralRules.supportedLocalesOf(tag).length === 0) return null;
  const rules = new Intl.PluralRules(tag, { type });
  const { pluralCategories } = rules.resolvedOptions();
  const numbers = groupBy(SAMPLE_NUMBERS, (number) =>
    pluralCategories.length === 1 ? 'other' : rules.select(number),
  );
  return {
    all: PLURAL_CATEGORIES.filter((form) => pluralCategories.includes(form)),
    needed: PLURAL_CATEGORIES.filter((form) => form === 'other' || numbers.has(form)),
    numbers,
  };
}

/** Whether a form can do without the count. Zero beside one, as in French, is let pass, and so is the unknown. */
export function coversOneNumber(numbers: readonly number[] | undefined): boolean {
  return (numbers?.filter((number) => number > 0).length ?? 0) <= 1;
}

/** A number that shows a form's grammar. A form without whole numbers is for fractions. */
export function sampleOf(numbers: readonly number[] | undefined): number {
  if (!numbers) return 1;
  return numbers.find((number) => number > 1) ?? numbers.at(-1) ?? 1.5;
}

export function categoryOf(number: number, locale: string): string {
  const numbers = pluralRulesOf(locale)?.numbers;
  if (!numbers) return number === 1 ? 'one' : 'other';
  return [...numbers].find(([, own]) => own.includes(number))?.[0] ?? 'other';
}
