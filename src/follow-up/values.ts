import { isBlank, textOf } from '../model/entry.ts';
import { digestOf } from '../model/lock.ts';
import { type RunOptions, translate } from '../translate/run.ts';
import type { Task } from '../translate/tasks.ts';
import type { Offer } from './earlier.ts';
import { idOf, type Slot, type Step } from './plan.ts';

/** What a key is to hold. */
export interface Value extends Slot {
  /** Absent for a key that goes. */
  text: string | undefined;
  by: 'machine' | 'person' | 'rename' | 'blank' | 'removal';
  source?: string | undefined;
}

export interface Skip extends Slot {
  reason: string;
}

export interface Values {
  values: Value[];
  skips: Skip[];
  /** What the service gave nothing for, so that a rerun does not ask again. */
  declined: Map<string, string>;
  stopped?: string | undefined;
}

export interface Means {
  /** Absent when keys are inserted empty. */
  translator: RunOptions | undefined;
  /** The only locales to repair; all when empty. */
  locales: readonly string[];
  offers: ReadonlyMap<string, Offer>;
  declined: ReadonlyMap<string, string>;
}

/** Settles each step: by a person's wording, else by what is paid for already, else by the service. */
export async function valuesFor(
  steps: readonly Step[],
  { translator, locales, offers, declined: known }: Means,
): Promise<Values> {
  const values = new Map<string, Value>();
  const outcome: Values = { values: [], skips: [], declined: new Map() };
  const settle = (step: Step, text: string | undefined, by: Value['by']) =>
    values.set(idOf(step), {
      ...slotOf(step),
      text,
      by,
      source: 'source' in step ? textOf(step.source.entry) : undefined,
    });
  const decline = (task: Task, digest: string | undefined, reason: string) => {
    if (digest) outcome.declined.set(digest, reason);
    outcome.skips.push({ ...slotOf(task), reason });
  };
  const digestsOf = (task: Task) => {
    const language = `${translator?.service.name ?? ''}\0${task.catalog.locale.name}`;
    return {
      unsupported: digestOf(language),
      rejected: digestOf(`${language}\0${idOf(task)}\0${textOf(task.source.entry)}`),
      left: undefined,
    };
  };
  const wordingOf = ({ set, catalog }: Slot, form: string | undefined, source: string | undefined) =>
    idOf({ set, catalog, key: `${form ?? ''}\0${source ?? ''}` });
  const displaced = new Map(
    [...offers.values()]
      .filter(({ isObsolete }) => isObsolete)
      .map((offer) => [wordingOf(offer, offer.form, offer.source), offer]),
  );

  const tasks: (Step & Task)[] = [];
  for (const step of steps) {
    const isAsked = locales.length === 0 || locales.includes(step.catalog.locale.name);
    const own = offers.get(idOf(step));
    if (step.kind === 'remove' || step.kind === 'carry' || step.kind === 'blank') {
      if (!isAsked && !own) continue;
      if (step.kind === 'remove') settle(step, undefined, 'removal');
      else settle(step, step.kind === 'carry' ? step.value : '', step.kind === 'carry' ? 'rename' : 'blank');
      continue;
    }
    const source = textOf(step.source.entry);
    const offer =
      own?.byPerson || own?.source === source ? own : displaced.get(wordingOf(step, step.form?.name, source));
    const { unsupported, rejected } = digestsOf(step);
    const refusal = [unsupported, rejected].find((digest) => known.has(digest));
    if (offer?.entry && !isBlank(offer.entry))
      settle(step, offer.entry.value, offer.byPerson ? 'person' : 'machine');
    else if (translator && isAsked && refusal) decline(step, refusal, known.get(refusal) ?? '');
    else if (translator && isAsked) tasks.push(step);
    else if (step.gap && (isAsked || own)) settle(step, '', 'blank');
  }

  if (translator && tasks.length > 0) {
    const { done, untranslated, stopped } = await translate(tasks, translator);
    for (const task of tasks) {
      const text = done.get(task);
      if (text === undefined) continue;
      if (text === task.catalog.entries.get(task.key)?.value)
        decline(task, digestsOf(task).rejected, 'The service gives the translation that it has already.');
      else settle(task, text, 'machine');
    }
    for (const { task, cause, reason } of untranslated) decline(task, digestsOf(task)[cause], reason);
    outcome.stopped = stopped;
  }
  for (const [id, offer] of offers) {
    if (offer.byPerson && !offer.isObsolete)
      values.set(id, {
        ...(values.get(id) ?? slotOf(offer)),
        source: values.get(id)?.source ?? offer.source,
        text: offer.entry?.value,
        by: 'person',
      });
  }
  // In the order of the steps, so that a rerun puts new keys in the same places.
  const places = new Map(steps.map((step, index) => [idOf(step), index]));
  const inOrder = <T extends Slot>(slots: T[]) =>
    slots.sort((a, b) => (places.get(idOf(a)) ?? places.size) - (places.get(idOf(b)) ?? places.size));
  return {
    ...outcome,
    values: inOrder([...values.values()]),
    skips: inOrder(outcome.skips.filter((skip) => !values.has(idOf(skip)))),
  };
}

function slotOf({ set, catalog, key, gap }: Slot): Slot {
  return { set, catalog, key, gap };
}
