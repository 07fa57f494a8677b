import type { Change, TextEdit } from '../model/change.ts';
import type { EditContext } from './format.ts';

/** The edits for each change. An answer that is a sentence declines the change. */
export function editEach<C extends Change>(
  changes: readonly C[],
  { refuse }: EditContext,
  edit: (change: C) => TextEdit | TextEdit[] | string,
): TextEdit[] {
  return changes.flatMap((change) => {
    const outcome = edit(change);
    if (typeof outcome !== 'string') return outcome;
    refuse(change, outcome);
    return [];
  });
}

/** The changes that meet no objection. The others are declined. */
export function acceptedChanges<C extends Change>(
  changes: readonly C[],
  { refuse }: EditContext,
  objectionTo: (change: C) => string | undefined,
): C[] {
  return changes.filter((change) => {
    const reason = objectionTo(change);
    if (reason !== undefined) refuse(change, reason);
    return reason === undefined;
  });
}

export const NO_SUCH_KEY = 'The file has no such key.';
export const UNENCODABLE = "The file's charset cannot hold this text. Save the file as UTF-8.";
