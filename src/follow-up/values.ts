import { whyTakesNoBlanks } from '../fixes/blanks.ts';
import { isBlank, textOf } from '../model/entry.ts';
import type { TranslationMemory } from '../translate/memory.ts';
import { isPseudoTranslation } from '../translate/pseudo.ts';
import { type RunOptions, translate } from '../translate/run.ts';
import { pseudoService } from '../translate/services/pseudo.ts';
import type { Task } from '../translate/tasks.ts';
import type { BranchEdit } from './branch-contents.ts';
import { idOf, type LocaleKey, type RepairStep } from './plan.ts';
import { digestOfRefusal, earlierRefusal } from './refusals.ts';

/** What a key is to hold. */
export interface SettledValue extends LocaleKey {
  /** Absent for a key that goes. */
  text: string | undefined;
  by: 'machine' | 'pseudo' | 'reuse' | 'person' | 'rename' | 'blank' | 'removal';
  source?: string | undefined;
  /** The key whose translation it reuses. */
  reusedKey?: string | undefined;
}

export interface SkippedKey extends LocaleKey {
  reason: string;
}

export interface SettledValues {
  values: SettledValue[];
  skips: SkippedKey[];
  /** What the service gave nothing for, so that a rerun does not ask again. */
  declined: Map<string, string>;
  stopped?: string | undefined;
  bug?: unknown;
}

export interface ValueSources {
  /** Absent when keys are inserted empty. */
  translator: RunOptions | undefined;
  memory?: TranslationMemory | undefined;
  /** The only locales to repair; all when empty. */
  locales: readonly string[];
  branchEdits: ReadonlyMap<string, BranchEdit>;
  declined: ReadonlyMap<string, string>;
}

/** Settles each step: by a person's wording, else by what is paid for already or can be reused, else by the service. */
export async function valuesFor(
  steps: readonly RepairStep[],
  { translator, memory, locales, branchEdits, declined: known }: ValueSources,
): Promise<SettledValues> {
  const values = new Map<string, SettledValue>();
  const outcome: SettledValues = { values: [], skips: [], declined: new Map() };
  const settle = (step: RepairStep, text: string | undefined, by: SettledValue['by'], reusedKey?: string) =>
    values.set(idOf(step), {
      ...localeKeyOf(step),
      text,
      by,
      reusedKey,
      source: 'source' in step ? textOf(step.source.entry) : undefined,
    });
  // The branch does not record where a text came from, so every run tells that by the text.
  const settleMade = (step: RepairStep & Task, text: string) => {
    const precedent = memory?.find(step);
    if (precedent?.text === text) settle(step, text, 'reuse', precedent.key);
    else settle(step, text, isPseudoTranslation(step, text) ? 'pseudo' : 'machine');
  };
  const decline = (task: Task, digest: string | undefined, reason: string) => {
    if (digest) outcome.declined.set(digest, reason);
    outcome.skips.push({ ...localeKeyOf(task), reason });
  };
  const leaveBlank = (step: RepairStep) => {
    const reason = whyTakesNoBlanks(step.set, step.catalog);
    if (reason === undefined) settle(step, '', 'blank');
    else outcome.skips.push({ ...localeKeyOf(step), reason: `Not added empty. ${reason}` });
  };
  const wordingOf = ({ set, catalog }: LocaleKey, form: string | undefined, source: string | undefined) =>
    idOf({ set, catalog, key: `${form ?? ''}\0${source ?? ''}` });
  const displaced = new Map(
    [...branchEdits.values()]
      .filter(({ isObsolete }) => isObsolete)
      .map((branchEdit) => [wordingOf(branchEdit, branchEdit.form, branchEdit.source), branchEdit]),
  );

  const tasks: (RepairStep & Task)[] = [];
  for (const step of steps) {
    const isAsked = locales.length === 0 || locales.includes(step.catalog.locale.name);
    const own = branchEdits.get(idOf(step));
    if (step.kind === 'keep') {
      if (isAsked) outcome.skips.push({ ...localeKeyOf(step), reason: step.reason });
      continue;
    }
    if (step.kind === 'remove' || step.kind === 'carry' || step.kind === 'blank') {
      if (!isAsked && !own) continue;
      if (step.kind === 'remove') settle(step, undefined, 'removal');
      else if (step.kind === 'carry') settle(step, step.value, 'rename');
      else leaveBlank(step);
      continue;
    }
    const source = textOf(step.source.entry);
    const branchEdit =
      own?.byPerson || own?.source === source ? own : displaced.get(wordingOf(step, step.form?.name, source));
    const refusal = translator && !memory?.find(step) ? earlierRefusal(step, translator, known) : undefined;
    const held = branchEdit?.entry && !isBlank(branchEdit.entry) ? branchEdit.entry.value : undefined;
    // What a trial left on the branch gives way to a real service.
    const replacesTrial = isAsked && translator !== undefined && translator.service !== pseudoService;
    if (held !== undefined && branchEdit?.byPerson) settle(step, held, 'person');
    else if (held !== undefined && !(replacesTrial && isPseudoTranslation(step, held)))
      settleMade(step, held);
    else if (translator && isAsked && refusal) decline(step, refusal.digest, refusal.reason);
    else if (translator && isAsked) tasks.push(step);
    else if (step.gap && (isAsked || own)) leaveBlank(step);
  }

  if (translator && tasks.length > 0) {
    const { done, reused, untranslated, stopped, bug } = await translate(tasks, { ...translator, memory });
    for (const task of tasks) {
      const text = done.get(task);
      if (text === undefined) continue;
      if (text !== task.catalog.entries.get(task.key)?.value) settleMade(task, text);
      else if (reused.has(task))
        decline(task, undefined, 'The locale translates the new source text just so elsewhere.');
      else
        decline(
          task,
          digestOfRefusal(task, 'rejected', translator),
          'The service gives the translation that it has already.',
        );
    }
    for (const { task, cause, reason } of untranslated)
      decline(task, digestOfRefusal(task, cause, translator), reason);
    outcome.stopped = stopped;
    outcome.bug = bug;
  }
  for (const [id, branchEdit] of branchEdits) {
    if (branchEdit.byPerson && !branchEdit.isObsolete)
      values.set(id, {
        ...(values.get(id) ?? localeKeyOf(branchEdit)),
        source: values.get(id)?.source ?? branchEdit.source,
        text: branchEdit.entry?.value,
        by: 'person',
      });
  }
  // In the order of the steps, so that a rerun puts new keys in the same places.
  const places = new Map(steps.map((step, index) => [idOf(step), index]));
  const inOrder = <T extends LocaleKey>(keys: T[]) =>
    keys.sort((a, b) => (places.get(idOf(a)) ?? places.size) - (places.get(idOf(b)) ?? places.size));
  return {
    ...outcome,
    values: inOrder([...values.values()]),
    skips: inOrder(outcome.skips.filter((skip) => !values.has(idOf(skip)))),
  };
}

function localeKeyOf({ set, catalog, key, gap }: LocaleKey): LocaleKey {
  return { set, catalog, key, gap };
}
