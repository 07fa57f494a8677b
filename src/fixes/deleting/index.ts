import { groupBy } from '../../model/collections.ts';
import { roleOf } from '../../project/allowances.ts';
import { isBaseInDoubt } from '../../project/doubts.ts';
import { isOn } from '../../project/exemptions.ts';
import { continuesList } from '../../project/lists.ts';
import { needsOf } from '../../project/needs.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import type { ReviewedProject } from '../../review/reviewed-project.ts';
import { allCodeOf, codeOf, withLeftOutSets } from '../../review/usage.ts';
import { planMess, planOrphans, removalOf } from '../plans.ts';
import { byLocale, type LocaleChanges, type Refusal, rewrite, type Rewrite } from '../rewrite.ts';
import type { CodeFile } from '../../usage/code.ts';
import type { Candidate, Spared } from '../spared.ts';
import { whyBaseIsShort, whyBaseIsUnread } from './base.ts';
import { includedAmong } from './included.ts';
import { claimedByMergedFiles } from './merged-files.ts';
import { quotedInCode } from './quoted.ts';
import { whyBlankIsKept, whyExtraIsKept } from './uses.ts';

/** What becomes of the keys that seem dead. */
interface Verdicts {
  dead: Candidate[];
  kept: Spared[];
  /** The sets that lose nothing because their base cannot be trusted. */
  refused: { set: TranslationSet; doomed: Candidate[]; reason: string; isShort: boolean }[];
}

export interface Deletion {
  outcome: Rewrite;
  kept: Spared[];
}

export interface DeletionOptions {
  /** The user's word that a base which lacks most of the keys is complete. */
  trustsShortBase?: boolean | undefined;
}

/** What `fix:orphans` does. */
export async function deleteOrphans(
  project: ReviewedProject,
  sets: readonly TranslationSet[],
  options: DeletionOptions = {},
): Promise<Deletion> {
  const candidates = [...candidatesIn(sets.flatMap(planOrphans)), ...sets.flatMap(additionsIn)];
  const verdicts = await judge(project, sets, candidates, whyExtraIsKept, { ...options, searchesCode: true });
  const deletion = await carryOut(project, verdicts);
  for (const set of sets.filter(isBaseInDoubt))
    deletion.outcome.refusals.push(refusalOf(set, `${set.reference.locale.name} may not be its source.`));
  return deletion;
}

/** What `fix:mess` does. A key goes from all locales or from none. */
export async function deleteMess(
  project: ReviewedProject,
  sets: readonly TranslationSet[],
  options: DeletionOptions = {},
): Promise<Deletion> {
  const candidates = candidatesIn(sets.flatMap(planMess));
  const { dead, kept, refused } = await judge(project, sets, candidates, whyBlankIsKept, options);
  const idOf = ({ set, key }: Candidate) => `${set.settings.name}\0${key}`;
  const staying = new Set(kept.map(idOf));
  return carryOut(project, { dead: dead.filter((one) => !staying.has(idOf(one))), kept, refused });
}

/** Judges keys that the reference locale lacks. */
export function judgeExtras(
  project: ReviewedProject,
  sets: readonly TranslationSet[],
  candidates: readonly Candidate[],
  options: DeletionOptions = {},
): Promise<Verdicts> {
  return judge(project, sets, candidates, whyExtraIsKept, options);
}

function candidatesIn(plan: readonly LocaleChanges[]): Candidate[] {
  return plan.flatMap(({ set, catalog, changes }) => changes.map(({ key }) => ({ set, catalog, key })));
}

/** These are never removed, and are judged so that the user learns why. A note goes or stays with its message. */
function additionsIn(set: TranslationSet): Candidate[] {
  if (!isOn(set, 'ORPHAN')) return [];
  return [...needsOf(set)].flatMap(([catalog, { additions, orphans }]) => {
    const entries = [...additions.keys(), ...orphans.filter((entry) => continuesList(set, entry))];
    return entries
      .filter((entry) => roleOf(set, entry)?.kind !== 'note')
      .map(({ key }) => ({ set, catalog, key }));
  });
}

async function judge(
  project: ReviewedProject,
  sets: readonly TranslationSet[],
  candidates: readonly Candidate[],
  whyIsKept: typeof whyExtraIsKept,
  options: DeletionOptions & { searchesCode?: boolean },
): Promise<Verdicts> {
  const dead = new Set(candidates);
  const kept: Spared[] = [];
  const keep = (candidate: Candidate, reason: string) => {
    dead.delete(candidate);
    kept.push({ ...candidate, reason });
  };
  for (const candidate of candidates) {
    const { set, catalog, key } = candidate;
    const entry = catalog.entries.get(key);
    const reason = entry && whyIsKept(set, catalog, entry);
    if (reason !== undefined) keep(candidate, reason);
  }
  if (dead.size === 0) return { dead: [], kept, refused: [] };
  const all = await withLeftOutSets(project, project.snapshot, sets);
  for (const claim of await claimedByMergedFiles(project, [...dead])) keep(...claim);
  const isCodeUnnamed = options.searchesCode === true && project.configuration.usage.length === 0;
  if (isCodeUnnamed) for (const claim of await quotedInCode(project, [...dead])) keep(...claim);
  const code = isCodeUnnamed ? await allCodeOf(project) : await codeOf(project, project.snapshot);
  for (const claim of await namedIn(code, project, all, [...dead])) keep(...claim);
  const refused = refusedAmong([...dead], options);
  for (const candidate of refused.flatMap(({ doomed }) => doomed)) dead.delete(candidate);
  // This comes last, since whatever stays may include more.
  for (const claim of includedAmong([...dead], all)) keep(...claim);
  return { dead: [...dead], kept, refused };
}

async function namedIn(
  code: readonly CodeFile[] | undefined,
  project: ReviewedProject,
  sets: readonly TranslationSet[],
  candidates: readonly Candidate[],
): Promise<Map<Candidate, string>> {
  if (!code) return new Map();
  const { matchUsage } = await import('../../usage/match.ts');
  const usage = matchUsage(sets, code, project.parts.runtimes, { withReferences: false });
  const named = candidates.filter(({ set, key }) => usage.get(set)?.isNamed(key));
  return new Map(named.map((candidate) => [candidate, 'The scanned code names it, or may build its name.']));
}

function refusedAmong(
  candidates: readonly Candidate[],
  { trustsShortBase }: DeletionOptions,
): Verdicts['refused'] {
  return [...groupBy(candidates, ({ set }) => set)].flatMap(([set, doomed]) => {
    const unread = whyBaseIsUnread(set);
    const reason = unread ?? (trustsShortBase ? undefined : whyBaseIsShort(set, doomed));
    return reason === undefined ? [] : { set, doomed, reason, isShort: unread === undefined };
  });
}

async function carryOut(project: ReviewedProject, { dead, kept, refused }: Verdicts): Promise<Deletion> {
  const removals = dead.map((candidate) => ({ ...candidate, change: removalOf(candidate.key) }));
  const outcome = await rewrite(project, byLocale(removals));
  for (const { set, reason, isShort } of refused) {
    const remedy = isShort
      ? 'If it is complete, add --yes.'
      : 'Mend that, or name the keys to unuhi key:remove.';
    outcome.refusals.push(refusalOf(set, `${reason} ${remedy}`));
  }
  return { outcome, kept };
}

function refusalOf(set: TranslationSet, reason: string): Refusal {
  return { set, catalog: set.reference, key: '', subject: `The set ${set.settings.name}`, reason };
}
