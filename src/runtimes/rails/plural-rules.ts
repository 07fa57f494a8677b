import { getOrCreate, groupBy } from '../../model/collections.ts';
import { languageOf } from '../../model/language.ts';
import { PLURAL_CATEGORIES, type PluralRules, pluralRulesOf, SAMPLE_NUMBERS } from '../../plurals/cldr.ts';

type RulesOfLocale = (locale: string) => PluralRules | undefined;

function rulesWith(takesOne: (number: number) => boolean): PluralRules {
  const numbers = groupBy(SAMPLE_NUMBERS, (number): string => (takesOne(number) ? 'one' : 'other'));
  const forms = PLURAL_CATEGORIES.filter((form) => numbers.has(form));
  return { all: forms, needed: forms, numbers };
}

/** Rails's own rule, for every language that it is taught no other. */
const ONE_AND_OTHER = rulesWith((number) => number === 1);

/** The languages of the rails-i18n gem. For those without rules here, it agrees with CLDR on whole numbers. */
const GEM_RULES: [languages: string, rules?: PluralRules][] = [
  [
    'bg bn ca da de el en eo es et eu fi fy gl he hu is it ka kk mn nb ne nl nn oc pt sc st sv sw ta tr ur',
    ONE_AND_OTHER,
  ],
  ['az fa id ja km kn ko lo ms pap th vi wo zh', rulesWith(() => false)],
  ['fr hi mg ml mr or pa tl', rulesWith((number) => number <= 1)],
  ['lv', rulesWith((number) => number % 10 === 1 && number % 100 !== 11)],
  ['mk', rulesWith((number) => number % 10 === 1 && number !== 11)],
  ['ar be bs cs gd hr hsb lt pl ro ru sk sl sr uk'],
];

const rulesByLanguage = new Map(
  GEM_RULES.flatMap(([languages, rules]) => languages.split(' ').map((code) => [code, rules] as const)),
);

export function hasGemRule(locale: string): boolean {
  return rulesByLanguage.has(languageOf(locale)?.code ?? '');
}

/** Nothing for an unknown language. */
export const railsRulesOf = oncePerLocale((locale) => {
  const cldr = pluralRulesOf(locale);
  if (hasGemRule(locale)) return rulesByLanguage.get(languageOf(locale)?.code ?? '') ?? cldr;
  return cldr && ownRuleOr(cldr);
});

/** For a program without the gem. It may bring the language's rule by itself, so that rule's forms are allowed. */
export const gemlessRulesOf = oncePerLocale((locale) => {
  const rules = railsRulesOf(locale);
  if (!rules) return undefined;
  const numbers = new Map([...rules.numbers, ['one', [1]]]);
  return { ...ownRuleOr(rules), all: [...new Set([...ONE_AND_OTHER.all, ...rules.all])], numbers };
});

/** The rules are asked for with every plural of every locale. */
function oncePerLocale(rulesOf: RulesOfLocale): RulesOfLocale {
  const known = new Map<string, PluralRules | null>();
  return (locale) => getOrCreate(known, locale, () => rulesOf(locale) ?? null) ?? undefined;
}

/** Where either rule may be in force, only what both ask for is needed. */
function ownRuleOr({ needed }: PluralRules): PluralRules {
  return { ...ONE_AND_OTHER, needed: ONE_AND_OTHER.needed.filter((form) => needed.includes(form)) };
}
