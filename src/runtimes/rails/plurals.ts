import type { Verdict } from '../../messages/fault.ts';
import type { Catalog } from '../../model/catalog.ts';
import { isSeldomShown, type KeyedPlural, type KeyedScheme, keyOfForm } from '../../plurals/keyed.ts';
import { mapPlurals } from '../../plurals/maps.ts';
import { mentionsCount } from '../../plurals/named-forms.ts';
import { isKnown } from '../evidence.ts';
import type { RuntimeSet } from '../runtime.ts';
import { pluralKeysIn } from './plural-groups.ts';
import { gemlessRulesOf, hasGemRule, railsRulesOf } from './plural-rules.ts';

/** Rails looks for these before it asks the language's rule. */
const EXACT_FORMS: Partial<Record<string, number[]>> = { zero: [0], 0: [0], 1: [1] };

const schemeWith = (rulesOf: typeof railsRulesOf): KeyedScheme => ({
  ...mapPlurals,
  isPlural(plural, catalogs) {
    const other = plural.forms.get('other');
    return (other !== undefined && mentionsCount(other)) || mapPlurals.isPlural(plural, catalogs);
  },
  formsFor({ scheme }, { locale }) {
    const rules = rulesOf(locale.name);
    if (!rules) return { needed: ['other'], used: scheme.possibleForms };
    return { needed: rules.needed, used: [...Object.keys(EXACT_FORMS), ...rules.all] };
  },
  numbersOf(plural, form, catalog) {
    const numbers = EXACT_FORMS[form] ?? rulesOf(catalog.locale.name)?.numbers.get(form);
    if (numbers) return numbers;
    return form === 'other' || form === '' ? mapPlurals.numbersOf(plural, form, catalog) : undefined;
  },
  isRare(_plural, form, { locale }) {
    const rules = rulesOf(locale.name);
    return rules !== undefined && rules.all.includes(form) && !rules.numbers.has(form);
  },
  formsTriedFor(number, { locale }) {
    const forms = [...(rulesOf(locale.name)?.numbers ?? [['one', [1]] as const])];
    const own = forms.filter(([, numbers]) => numbers.some((one) => one === number)).map(([form]) => form);
    return [...(number === 0 ? ['zero'] : []), String(number), ...own, 'other'];
  },
  // Rails shows a plain text for every count.
  acceptsOneText: () => true,
  acceptsFormsFor: ({ key }, catalog) => pluralKeysIn(catalog).has(key),
});

const railsPlurals = schemeWith(railsRulesOf);
const gemlessPlurals = schemeWith(gemlessRulesOf);

export function hasLocaleGem({ evidence }: RuntimeSet): boolean {
  return evidence.dependency?.name === 'rails-i18n';
}

export function pluralsFor(set: RuntimeSet): KeyedScheme[] {
  if (!isKnown(set)) return [railsPlurals];
  const hasGem = hasLocaleGem(set);
  const scheme = set.evidence.dependency && !hasGem ? gemlessPlurals : railsPlurals;
  return [{ ...scheme, judgeLack: (plural, form, catalog) => judgeLack(plural, form, catalog, hasGem) }];
}

/** With a rule for the language, a missing form falls back on `other`. Without one, it raises. */
function judgeLack(plural: KeyedPlural, form: string, catalog: Catalog, hasGem: boolean): Verdict {
  const warning = (consequence: string): Verdict => ({ severity: 'warning', consequence });
  if (isSeldomShown({ plural, name: form, used: true }, catalog)) {
    return warning(
      "Only fractions take it, but Rails may raise InvalidPluralizationData without it, and does if it lacks the language's rule.",
    );
  }
  const hasOther = catalog.entries.has(keyOfForm(plural, 'other'));
  if (hasOther && (form !== 'one' || (hasGem && hasGemRule(catalog.locale.name)))) {
    return warning(
      'Rails shows "other" in its place, which may be the wrong form. Old versions of the i18n gem raise an error.',
    );
  }
  if (form !== 'one' && form !== 'other')
    return warning("With the language's rule, Rails would raise InvalidPluralizationData for some counts.");
  const consequence = hasOther
    ? 'Rails would raise InvalidPluralizationData for a count of 1, unless a gem such as rails-i18n gives it a rule for the language.'
    : 'Rails would raise InvalidPluralizationData for some counts.';
  return { severity: 'error', consequence };
}
