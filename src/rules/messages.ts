import type { MessageFault } from '../messages/fault.ts';
import { type Catalog, keyPlace } from '../model/catalog.ts';
import { getOrCreate, groupBy } from '../model/collections.ts';
import type { Entry } from '../model/entry.ts';
import { type KeyedPlural, keyOfForm } from '../plurals/keyed.ts';
import { needsOf } from '../project/needs.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { SetUsage } from '../usage/ledger.ts';
import { checkMessages } from './message-faults.ts';
import type { Fault, Rule, Surroundings } from './rule.ts';
import { rememberedInScope } from './scoped.ts';

type RuleName = MessageFault['rule'];

/** The four rules share one pass over the messages. */
const passesOver = rememberedInScope(() => new Map<SetUsage | undefined, Map<RuleName, Fault[]>>());

export const placeholder: Rule = {
  ...messageRule('PLACEHOLDER', 'A placeholder is unknown, of another type, or dropped.'),
  followsSource: true,
  consultsCode: true,
};

export const messageSyntax = messageRule('MESSAGE_SYNTAX', 'Its runtime cannot parse a message.');

export const markup: Rule = {
  ...messageRule('MARKUP', "Tags are broken, or differ from the source's."),
  followsSource: true,
};

export const plural: Rule = {
  name: 'PLURAL',
  summary: 'A plural form that the language needs is missing.',
  level: 'warning',
  check: (set, surroundings) => [...missingForms(set), ...faultsOf(set, surroundings, 'PLURAL')],
};

function messageRule(name: RuleName, summary: string): Rule {
  return { name, summary, level: 'error', check: (set, surroundings) => faultsOf(set, surroundings, name) };
}

function faultsOf(set: TranslationSet, { usage, scope }: Surroundings, rule: RuleName): Fault[] {
  return getOrCreate(passesOver(set, scope), usage, () => checkMessages(set, usage, scope)).get(rule) ?? [];
}

function* missingForms(set: TranslationSet): Iterable<Fault> {
  for (const [catalog, { gaps }] of needsOf(set)) {
    const own = gaps.filter(({ rule }) => rule === 'PLURAL');
    for (const [plural, lacking] of groupBy(own, ({ form }) => form?.plural)) {
      const entry = plural && lastFormIn(catalog, plural);
      if (!entry) continue;
      for (const { key, verdict } of lacking) {
        const detail =
          verdict?.consequence ?? 'The language needs it, so some numbers would get a wrong form or none.';
        yield {
          locale: catalog.locale.name,
          key,
          problem: 'is a missing plural form',
          severity: verdict?.severity,
          detail,
          place: keyPlace({ catalog, entry }),
        };
      }
    }
  }
}

function lastFormIn({ entries }: Catalog, plural: KeyedPlural): Entry | undefined {
  const name = plural.scheme.possibleForms.findLast((form) => entries.has(keyOfForm(plural, form)));
  return name === undefined ? undefined : entries.get(keyOfForm(plural, name));
}
