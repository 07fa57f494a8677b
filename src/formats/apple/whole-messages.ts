import type { InsertChange } from '../../model/change.ts';
import { groupBy } from '../../model/collections.ts';
import type { Entry } from '../../model/entry.ts';
import { quote } from '../../model/wording.ts';
import type { EditContext } from '../format.ts';
import { isForm, type Part, partOf, partToInsert, variableOf, variablesIn } from './parts.ts';

export interface NewPart extends Part {
  change: InsertChange;
}

/**
 * The insertions that leave their messages whole. Half a message shows garbage where none would fall back, so
 * if one of its texts is declined, all are.
 */
export function wholeMessages(
  changes: readonly InsertChange[],
  entries: readonly Entry[],
  { refuse }: EditContext,
  objectionTo: (part: NewPart) => string | undefined,
): NewPart[] {
  const present = groupBy(entries.map(partOf), ({ message }) => message);
  const arriving = groupBy(
    changes.map((change) => ({ ...partToInsert(change), change })),
    ({ message }) => message,
  );
  return [...arriving].flatMap(([message, parts]) => {
    const all = [...(present.get(message) ?? []), ...parts];
    const objection = parts.map((part) => objectionTo(part) ?? flawOf(part, all)).find(Boolean);
    if (objection === undefined) return parts;
    for (const { change } of parts) refuse(change, objection);
    return [];
  });
}

function flawOf(part: NewPart, all: readonly Part[]): string | undefined {
  const { steps, change } = part;
  const siblings = all.filter((other) => other.steps.slice(0, -1).join() === steps.slice(0, -1).join());
  if (isForm(steps.at(-1)) && !siblings.some((other) => other.steps.at(-1) === 'other'))
    return 'A plural needs its form "other" first.';
  if (all.some((other) => clashes(steps, other.steps)))
    return 'The locale has this message in another shape. Change that in Xcode.';
  const variable = variableOf(part);
  if (variable !== undefined && all.every((other) => variableOf(other) !== undefined))
    return `The text that names the variable ${quote(variable)} must come with it.`;
  const lacking = variablesIn(change.value).find(
    (name) => !all.some((other) => (variableOf(other) ?? other.variable) === name),
  );
  return lacking && `The forms of the variable ${quote(lacking)} must come with it.`;
}

/** At each step a message is either one text or varies in one way. Only variables stand beside that. */
function clashes(steps: readonly string[], others: readonly string[]): boolean {
  const depth = [...steps, ''].findIndex((step, index) => step !== others[index]);
  const [own, other] = [steps[depth], others[depth]];
  if (own?.startsWith('@') || other?.startsWith('@')) return false;
  const kindOf = (step?: string) => (isForm(step) ? 'plural' : step?.split('=')[0]);
  return kindOf(own) !== kindOf(other);
}
