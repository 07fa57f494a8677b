import { MessageChecker } from '../messages/checker.ts';
import { gravestOfEachRule, type MessageFault } from '../messages/fault.ts';
import type { TargetLocale } from '../messages/original.ts';
import type { Catalog, Holding } from '../model/catalog.ts';
import { getOrCreate, groupBy } from '../model/collections.ts';
import { type Entry, isBlank, textOf } from '../model/entry.ts';
import type { PluralForm } from '../plurals/keyed.ts';
import { roleInLocale, roleOf } from '../project/allowances.ts';
import { needsOf } from '../project/needs.ts';
import { argumentsOfPeers } from '../project/siblings.ts';
import { originalOf, sourceOf } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { EntryFault } from '../runtimes/runtime.ts';
import type { SetUsage } from '../usage/ledger.ts';
import { passedByEveryCall } from '../usage/passed.ts';
import { withCertainRepairs } from './certain-repairs.ts';
import { doubtfulEntriesOf } from './doubtful-entries.ts';
import { located } from './located.ts';
import type { Fault, Scope } from './rule.ts';
import { entriesInScope } from './scoped.ts';

interface Found extends EntryFault {
  source?: Entry;
}

const PASSED_TO_PEERS = {
  severity: 'warning',
  consequence: 'Its source lacks it, but other translations use it too, so the program may pass it.',
  repair: undefined,
} as const;

export function targetOf(set: TranslationSet, catalog: Catalog): TargetLocale {
  const { locale, entries } = catalog;
  // A reference into another namespace cannot be followed from here.
  const isInSet = (key: string) => key.includes(':') || entries.has(key) || entries.has(`${key}_other`);
  return {
    locale: locale.name,
    hasKey: (key) => set.runtime.hasMessage?.(key, catalog, set) ?? isInSet(key),
  };
}

/** Compares each text of a set with its source. */
export function checkMessages(
  set: TranslationSet,
  usage: SetUsage | undefined,
  scope?: Scope,
): Map<MessageFault['rule'], Fault[]> {
  const faults = new Map<MessageFault['rule'], Fault[]>();
  const checker = new MessageChecker(set.dialect);
  const doubtfulIn = doubtfulEntriesOf(set, checker);
  for (const [catalog, { forms }] of needsOf(set)) {
    const target = targetOf(set, catalog);
    const entries = entriesInScope(catalog, scope) ?? doubtfulIn(catalog);
    const found: Found[] = entries.flatMap((entry) =>
      faultsOfEntry(set, checker, { catalog, entry }, forms.get(entry), { target, usage }),
    );
    for (const fault of set.runtime.faultsIn?.(catalog, set) ?? []) found.push(fault);
    for (const own of groupBy(found, ({ at }) => (typeof at === 'number' ? undefined : at)).values())
      for (const fault of gravestOfEachRule(own))
        getOrCreate(faults, fault.rule, () => []).push(located(fault, catalog));
  }
  return faults;
}

function faultsOfEntry(
  set: TranslationSet,
  checker: MessageChecker,
  { catalog, entry }: Holding,
  form: PluralForm | undefined,
  { target, usage }: { target: TargetLocale; usage: SetUsage | undefined },
): Found[] {
  const origin = comparedWith(set, { catalog, entry }, form).source;
  if (!origin) return [];
  const source = origin.entry;
  const stated = originalOf(set, source, form, catalog);
  if (source === entry)
    return checker.checkSource(stated, target.locale).map((fault) => ({ ...fault, at: entry }));
  const passed = usage ? passedByEveryCall(set, usage, entry) : [];
  const original = { ...stated, supplied: [...(stated.supplied ?? []), ...passed] };
  const isComparedElsewhere = set.runtime.comparesArgumentsOf?.(entry, catalog, set) ?? false;
  const faults = withCertainRepairs(set, origin, textOf(entry), (text) =>
    checker.check(original, text, target).filter((fault) => !isComparedElsewhere || !isAboutArguments(fault)),
  );
  const isUnknown = ({ severity, kind }: MessageFault) => severity === 'error' && kind === 'unknown';
  const ofPeers = faults.some(isUnknown) ? argumentsOfPeers(set, entry) : [];
  const supplied = [...original.supplied, ...ofPeers];
  const mayBePassed =
    ofPeers.length > 0 && !checker.check({ ...original, supplied }, textOf(entry), target).some(isUnknown);
  return faults.map((fault) => ({
    ...fault,
    ...(mayBePassed && isUnknown(fault) && PASSED_TO_PEERS),
    at: entry,
    source,
  }));
}

/** A damaged placeholder is a fault of one text alone. */
function isAboutArguments({ rule, kind }: MessageFault): boolean {
  return rule === 'PLACEHOLDER' && kind !== 'damaged';
}

/** What the message rules compare an entry with, or why they pass over it. A source text is compared with itself. */
export function comparedWith(
  set: TranslationSet,
  { catalog, entry }: Holding,
  form: PluralForm | undefined,
): { source?: Holding; reason?: string } {
  if (entry.opaque) return { reason: 'Its value is not plain text.' };
  if (isBlank(entry)) return { reason: 'It has no text.' };
  const role = roleInLocale(set, entry);
  if (role) return { reason: role.reason };
  const source = sourceOf(set, catalog, entry);
  if (!source) return { reason: 'It has no source text.' };
  if (isBlank(source.entry)) return { reason: 'Its source is empty.' };
  const sourceRole = roleOf(set, source.entry);
  if (sourceRole) return { reason: sourceRole.reason };
  if (source.entry !== entry && form?.used === false && !form.plural.scheme.showsForeignForms)
    return { reason: 'The language never uses this form.' };
  return { source };
}
