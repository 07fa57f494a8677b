import type { Change, InsertChange, SetChange } from '../../model/change.ts';
import { acceptedChanges, UNENCODABLE } from '../declining.ts';
import type { EditContext } from '../format.ts';
import { type MessageIdentity, NO_NUL } from './messages.ts';

/** A compiled file has this character between a context and its msgid. */
const CONTEXT_SEPARATOR = '\u0004';

export function objectionToCharacters(text: string, { canEncode }: EditContext): string | undefined {
  if (text.includes('\0')) return NO_NUL;
  if (text.includes(CONTEXT_SEPARATOR)) return 'gettext cannot hold the character U+0004.';
  return canEncode(text) ? undefined : UNENCODABLE;
}

/** Why msgfmt would not compile a message with these forms. It passes over one whose first form is empty. */
export function objectionToMessage(
  { id, plural }: MessageIdentity,
  forms: readonly string[],
): string | undefined {
  if (!forms[0]) return undefined;
  const texts = plural === undefined ? forms : [...forms, plural];
  const misfit = texts.find((text) => objectionToLineBreaks(id, text));
  if (misfit === '')
    return 'msgfmt would not compile the file: where the msgid starts or ends with a line break, no plural form may be empty. Give all forms a text at once.';
  return misfit === undefined ? undefined : objectionToLineBreaks(id, misfit);
}

/** msgfmt demands that a text and its msgid agree in a first and in a last line break. */
export function objectionToLineBreaks(id: string, text: string): string | undefined {
  if (id === '') return undefined;
  for (const [edge, index] of [
    ['start', 0],
    ['end', -1],
  ] as const) {
    const isWanted = id.at(index) === '\n';
    if (isWanted === (text.at(index) === '\n')) continue;
    return isWanted
      ? `msgfmt would not compile the file: the msgid ${edge}s with a line break, and the text does not. Add one to the text.`
      : `msgfmt would not compile the file: the text ${edge}s with a line break, and the msgid does not. Remove it from the text.`;
  }
  return undefined;
}

/** Why a message cannot go from the `old` forms to `forms`. A fault that it has already blocks no repair of a part. */
export function objectionToForms(
  message: MessageIdentity,
  old: readonly string[],
  forms: readonly string[],
): string | undefined {
  const written = forms.filter((form, index) => form !== '' && form !== old[index]);
  const own = written.map((form) => objectionToLineBreaks(message.id, form)).find(Boolean);
  if (own !== undefined) return own;
  return objectionToMessage(message, old) ? undefined : objectionToMessage(message, forms);
}

/** The changes whose characters the file can hold. It declines the others. */
export function writableChanges<C extends SetChange | InsertChange>(
  changes: readonly C[],
  context: EditContext,
): C[] {
  return acceptedChanges(changes, context, ({ key, value }) => objectionToCharacters(key + value, context));
}

/** Declines the changes if there is a reason, and tells whether there is. */
export function declines(
  changes: readonly (Change | undefined)[],
  reason: string | undefined,
  { refuse }: EditContext,
): boolean {
  if (reason === undefined) return false;
  for (const change of changes) if (change) refuse(change, reason);
  return true;
}
