import type { PluralElement } from '@formatjs/icu-messageformat-parser';
import { numbersOfOption } from './icu.ts';

/** Dart's `Intl.plural` has one argument for each pair. It serves the exact number and the language's whole category. */
export const EXACT_FORMS: ReadonlyMap<string, string> = new Map([
  ['zero', '=0'],
  ['one', '=1'],
  ['two', '=2'],
]);

export function numbersOfFlutterForm(
  plural: PluralElement,
  form: string,
  locale: string,
): number[] | undefined {
  const numbers = numbersOfOption(plural, form, locale);
  const exact = EXACT_FORMS.get(form);
  return numbers && exact !== undefined && exact in plural.options
    ? [Number(exact.slice(1)), ...numbers]
    : numbers;
}
