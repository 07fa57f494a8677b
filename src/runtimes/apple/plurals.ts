import { isForm, keyOfPart, statedPartOf } from '../../formats/apple/parts.ts';
import type { Catalog } from '../../model/catalog.ts';
import { categoryOf, PLURAL_CATEGORIES, pluralRulesOf } from '../../plurals/cldr.ts';
import type { KeyedScheme, LackVerdict } from '../../plurals/keyed.ts';
import { namedForms } from '../../plurals/named-forms.ts';

/** `cats[one]`. Each locale decides for itself whether a message varies. */
export const applePlurals: KeyedScheme = {
  ...namedForms,
  possibleForms: PLURAL_CATEGORIES,
  isGroup: false,
  formOf(entry) {
    const part = statedPartOf(entry);
    const form = part?.steps.at(-1);
    if (!part || form === undefined || !isForm(form)) return undefined;
    return { key: keyOfPart(part.message, part.steps.slice(0, -1)), ordinal: false, form };
  },
  keyOf: ({ key }, form) => keyOfPart(key, [form]),
  isPlural: () => true,
  judgeLack: ({ key }, form, catalog) => judgeLack(key, form, catalog),
  formsTriedFor: (number, { locale }) => [
    ...(number === 0 ? ['zero'] : []),
    categoryOf(number, locale.name),
    'other',
  ],
  acceptsOneText: () => true,
  acceptsFormsFor: () => true,
};

export function neededForms({ locale }: Catalog): readonly string[] {
  return pluralRulesOf(locale.name)?.needed ?? ['other'];
}

export function judgeLack(plural: string, form: string, { entries, locale }: Catalog): LackVerdict {
  if (form !== 'other')
    return { severity: 'warning', consequence: 'Its numbers get the form "other", which may not fit them.' };
  const reached = [...(pluralRulesOf(locale.name)?.numbers.keys() ?? ['other'])];
  return reached.every((name) => entries.has(keyOfPart(plural, [name])))
    ? {
        severity: 'warning',
        consequence: 'Apple requires this form, though here only fractions may take it.',
      }
    : { severity: 'error', consequence: 'Apple requires this form. Without it, some numbers have no text.' };
}
