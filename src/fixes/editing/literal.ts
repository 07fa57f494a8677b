import type { Entry } from '../../model/entry.ts';

/** In quotes, YAML's `:day` and `no` would be texts, which to some programs they are not. */
export const BARE_WORD = /^:?[\w.+-]+$/;
const NULL = /^(?:~|null|)$/i;
/** A YAML tag stands before the value, and would not come along. */
const TAG = /\s!\S*\s+(?:&\S+\s+)?$/;

/** How a file spells a value that may be no text, if that means the same anywhere in the file. */
export function literalOf(
  text: string,
  { value, opaque, offset, valueOffset, valueEnd }: Entry,
): string | undefined {
  const written = text.slice(valueOffset, valueEnd);
  if (TAG.test(text.slice(offset, valueOffset)) || /[\r\n]/.test(written)) return undefined;
  if (written === value && (opaque || BARE_WORD.test(written))) return written;
  return !opaque && value === '' && NULL.test(written) ? written : undefined;
}
