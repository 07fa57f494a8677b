import { memberKey, readKey } from '../../formats/android/keys.ts';
import { categoryOf, PLURAL_CATEGORIES, pluralRulesOf } from '../../plurals/cldr.ts';
import { type KeyedScheme, keyOfForm } from '../../plurals/keyed.ts';
import { namedForms } from '../../plurals/named-forms.ts';

/** `<plurals>`, whose forms have keys such as `songs[one]`. */
export const androidPlurals: KeyedScheme = {
  ...namedForms,
  possibleForms: PLURAL_CATEGORIES,
  isGroup: false,
  formOf({ key }) {
    const { kind, stem, member } = readKey(key);
    return kind === 'plurals' ? { key: stem, ordinal: false, form: member } : undefined;
  },
  keyOf: ({ key }, form) => memberKey(key, form),
  isPlural: () => true,
  formsFor(_plural, { locale }) {
    const rules = pluralRulesOf(locale.name);
    // A form that the language lacks is never chosen, not even `zero` for 0.
    return { needed: rules?.needed ?? ['other'], used: rules?.all ?? PLURAL_CATEGORIES };
  },
  judgeLack(plural, form, { locale, entries }) {
    const rules = pluralRulesOf(locale.name);
    const has = (one: string) => entries.has(keyOfForm(plural, one));
    // The forms may stand in another file of the locale.
    if (!PLURAL_CATEGORIES.some(has)) return undefined;
    if (has('other'))
      return {
        severity: 'warning',
        consequence: 'Android shows the form "other" instead, whose grammar may be wrong.',
      };
    // Android counts in whole numbers, so a form for fractions is needed only to stand in for another.
    if (rules && !rules.numbers.has(form) && [...rules.numbers.keys()].every(has)) return undefined;
    return {
      severity: 'error',
      consequence: 'The app crashes on a number that has no form, when there is no form "other".',
    };
  },
  formsTriedFor: (number, { locale }) => [categoryOf(number, locale.name), 'other'],
  // A string and a plural of one name are two resources.
  acceptsOneText: () => false,
  acceptsFormsFor: () => false,
};
