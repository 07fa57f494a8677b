import { textOf } from '../model/entry.ts';
import { originalOf } from '../project/sources.ts';
import { faultsOfText } from '../rules/new-text.ts';
import type { Assignment } from './assignments.ts';
import { draftOf } from './draft-message.ts';
import { pseudoPieces } from './pseudo-text.ts';
import { Rejection } from './shield.ts';
import type { Task } from './tasks.ts';

/** Needs no request. Its value has the plural forms that a service's would have. */
export function pseudoAssignment(task: Task): Assignment {
  const { set, catalog, source, form } = task;
  const value = () => {
    const text = pseudoValueOf(task);
    const [fault] = faultsOfText(set, { ...task, value: text }, originalOf(set, source.entry, form, catalog));
    if (fault) throw new Rejection(`The pseudo-translation ${fault.problem}.`);
    return text;
  };
  return { task, requests: [], value };
}

/** Whether a text is what a trial left, and so no translation. */
export function isPseudoTranslation(task: Task, text: string): boolean {
  try {
    return text !== textOf(task.source.entry) && text === pseudoValueOf(task);
  } catch (error) {
    if (error instanceof Rejection) return false;
    throw error;
  }
}

function pseudoValueOf({ set, catalog, source, form }: Task): string {
  const draft = draftOf(originalOf(set, source.entry, form, catalog), catalog.locale.name, set);
  return draft.assemble(draft.sentences.map(pseudoPieces));
}
