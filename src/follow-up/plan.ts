import { judgeExtras } from '../fixes/deleting/index.ts';
import { takesBlank } from '../fixes/plans.ts';
import { type Catalog, catalogOf } from '../model/catalog.ts';
import { groupBy } from '../model/collections.ts';
import { type Entry, isBlank, segmentsOf, textOf } from '../model/entry.ts';
import { digestOf, type Lock } from '../model/lock.ts';
import { isInDatabase } from '../model/settings.ts';
import { keyOfForm } from '../plurals/keyed.ts';
import { roleOf } from '../project/allowances.ts';
import { isBaseInDoubt } from '../project/doubts.ts';
import { isIgnored, isOn } from '../project/exemptions.ts';
import type { Gap } from '../project/gaps.ts';
import { needsOf } from '../project/needs.ts';
import { sourceOf } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { lacksBase } from '../project/wanted.ts';
import type { ReviewedProject } from '../review/reviewed-project.ts';
import type { Sides } from '../review/sides.ts';
import { staleEntries } from '../rules/stale.ts';
import { type Task, tasksOf } from '../translate/tasks.ts';

/** One key of one locale. */
export interface LocaleKey {
  set: TranslationSet;
  catalog: Catalog;
  key: string;
  /** Present when the locale lacks the key. */
  gap?: Gap | undefined;
}

export type RepairStep =
  | (Task & { kind: 'fill' | 'refresh' })
  /** A key that has nothing to be translated from. */
  | (LocaleKey & { kind: 'blank' })
  | (LocaleKey & { kind: 'carry'; value: string })
  | (LocaleKey & { kind: 'remove' })
  /** A key that has lost its source, and may be in use all the same. */
  | (LocaleKey & { kind: 'keep'; reason: string });

export function idOf({ set, catalog, key }: LocaleKey): string {
  return idOfNames(set.settings.name, catalog.locale.name, key);
}

export function idOfNames(set: string, locale: string, key: string): string {
  return `${set}\0${locale}\0${key}`;
}

/** Stored in the description, where it tells whether a closed follow-up was for the same change. */
export function digestOfPlan(steps: readonly RepairStep[]): string {
  return digestOf(
    steps
      .filter(({ kind }) => kind !== 'keep')
      .map((step) => `${step.kind}\0${idOf(step)}\0${'source' in step ? textOf(step.source.entry) : ''}`)
      .sort()
      .join('\n'),
  );
}

/** Every gap that the reference locale can fill. */
export function planForBranch(set: TranslationSet): RepairStep[] {
  if (lacksBase(set) || set.reference.state !== 'read' || isInDatabase(set.settings)) return [];
  const fills = tasksOf(set, { onlyReference: true }).map((task) => ({ ...task, kind: 'fill' as const }));
  const fillsByCatalog = groupBy(fills, ({ catalog }) => catalog);
  const blanks = [...needsOf(set)].flatMap(([catalog, { gaps }]) => {
    const filled = new Set(fillsByCatalog.get(catalog)?.map(({ gap }) => gap));
    return gaps
      .filter(
        (gap) =>
          !filled.has(gap) &&
          gap.origin.catalog === set.reference &&
          catalog !== set.reference &&
          catalog.state !== 'broken' &&
          takesBlank(set, gap),
      )
      .map((gap) => ({ kind: 'blank' as const, set, catalog, key: gap.key, gap }));
  });
  return [...fills, ...blanks];
}

/** Only what the change caused. It removes only what is certainly dead. */
export async function planForChange(
  project: ReviewedProject,
  sides: readonly Sides[],
  lock: Lock | undefined,
): Promise<RepairStep[]> {
  const steps = sides.flatMap((pair) => stepsForSet(pair, lock));
  const { kept, refused } = await judgeExtras(
    project,
    sides.map(({ head }) => head),
    steps.filter(({ kind }) => kind === 'remove'),
  );
  const reasons = new Map(kept.map((one) => [idOf(one), `Not removed. ${one.reason}`]));
  for (const { doomed, reason } of refused)
    for (const one of doomed) reasons.set(idOf(one), `Not removed. ${reason}`);
  return steps.map((step) => {
    const reason = step.kind === 'remove' ? reasons.get(idOf(step)) : undefined;
    return reason === undefined ? step : { ...step, kind: 'keep', reason };
  });
}

function stepsForSet({ base, head, touched }: Sides, lock: Lock | undefined): RepairStep[] {
  if (!touched || base.reference.state === 'broken' || head.reference.state !== 'read') return [];
  const before = base.reference.entries;
  const after = head.reference.entries;
  const renames = renamesIn(
    [...before.values()].filter(({ key }) => !after.has(key)),
    [...after.values()].filter(({ key }) => !before.has(key)),
  );

  const additions = planForBranch(head).flatMap((step): RepairStep[] => {
    const earlier = catalogOf(base, step.catalog.locale.name);
    const source = 'source' in step ? step.source.entry : step.gap?.origin.entry;
    const isNewLocale = earlier?.state === 'absent' && step.catalog.state === 'read';
    if (
      !source ||
      (before.has(source.key) && !isNewLocale) ||
      // A file that was missing before, or that the change deletes, is not the follow-up's to start.
      (step.catalog.state === 'absent' && base.reference.state !== 'absent')
    )
      return [];
    const oldKey = renames.get(source.key);
    const old = oldKey === undefined ? undefined : earlier?.entries.get(formerKey(step, source.key, oldKey));
    const carried = old && (step.catalog.entries.get(old.key) ?? old);
    return carried && !isBlank(carried) && !carried.opaque
      ? [
          {
            set: head,
            catalog: step.catalog,
            key: step.key,
            gap: step.gap,
            kind: 'carry',
            value: carried.value,
          },
        ]
      : [step];
  });
  const refreshes = staleEntries(head, { base, lock })
    .filter(
      ({ was, catalog, entry }) =>
        was !== undefined &&
        isOn(head, 'STALE') &&
        !isIgnored(head.settings, 'STALE', catalog.locale.name, entry.key),
    )
    .map(({ catalog, entry, source }): RepairStep => ({
      kind: 'refresh',
      set: head,
      catalog,
      key: entry.key,
      source,
      form: needsOf(head).get(catalog)?.forms.get(entry),
    }));
  return [...additions, ...refreshes, ...removals(base, head)];
}

/** The old key of each new one that has the same text, where that leaves no doubt. */
function renamesIn(gone: Entry[], added: Entry[]): Map<string, string> {
  const renames = new Map<string, string>();
  for (const signatureOf of [
    textOf,
    (entry: Entry) => `${textOf(entry)}\0${String(segmentsOf(entry).at(-1))}`,
  ]) {
    const olds = groupBy(gone, signatureOf);
    for (const [text, news] of groupBy(added, signatureOf)) {
      const [old, rival] = olds.get(text) ?? [];
      if (old && !rival) for (const { key } of news) renames.set(key, old.key);
    }
  }
  return renames;
}

/** A language's own plural forms follow the form that they are translated from. */
function formerKey(step: RepairStep, sourceKey: string, oldSourceKey: string): string {
  const form = 'form' in step ? step.form : step.gap?.form;
  if (!form || step.key === sourceKey) return oldSourceKey;
  const key = oldSourceKey.slice(0, oldSourceKey.length - (sourceKey.length - form.plural.key.length));
  return keyOfForm({ ...form.plural, key }, form.name);
}

function removals(base: TranslationSet, head: TranslationSet): RepairStep[] {
  return head.catalogs.flatMap((catalog) => {
    const earlier = catalogOf(base, catalog.locale.name);
    if (catalog === head.reference || !earlier || isBaseInDoubt(base)) return [];
    return catalog.entries.values().flatMap((entry): RepairStep[] => {
      // A note goes or stays with its message.
      if (roleOf(head, entry)?.kind === 'note') return [];
      const old = earlier.entries.get(entry.key);
      const lostItsSource =
        old &&
        sourceOf(base, earlier, old) &&
        !head.reference.entries.has(entry.key) &&
        !sourceOf(head, catalog, entry);
      return lostItsSource && !isIgnored(head.settings, 'ORPHAN', catalog.locale.name, entry.key)
        ? [{ kind: 'remove', set: head, catalog, key: entry.key }]
        : [];
    });
  });
}
