// Reads a text back, and holds it to the values that it should have.
import type { EditContext, Format, FormatContext } from '../../formats/format.ts';
import { rethrowBug } from '../../model/bugs.ts';
import type { Entry } from '../../model/entry.ts';
import { messageOf, UnuhiError } from '../../model/errors.ts';
import { quote } from '../../model/wording.ts';

export function entriesOf(format: Format, text: string, context: FormatContext): Map<string, Entry> {
  return new Map(format.parse(text, context).entries.map((entry) => [entry.key, entry]));
}

export function valuesOf(entries: ReadonlyMap<string, Entry>): Map<string, string> {
  return new Map(Array.from(entries, ([key, { value }]) => [key, value]));
}

/** Throws unless the text holds these values and no others. */
export function verify(
  format: Format,
  text: string,
  context: EditContext,
  intended: Map<string, string>,
): void {
  const fault = discrepancy(format, text, context, intended);
  if (fault === undefined) return;
  throw new UnuhiError(
    `Cannot edit ${context.path} safely: ${fault} No file was changed. Make this change by hand.`,
  );
}

export function discrepancy(
  format: Format,
  text: string,
  context: EditContext,
  intended: Map<string, string>,
): string | undefined {
  let entries: Map<string, Entry>;
  try {
    entries = entriesOf(format, text, context);
  } catch (error) {
    rethrowBug(error);
    return `the result would not parse. ${messageOf(error)}`;
  }
  for (const [key, value] of intended) {
    if (entries.get(key)?.value !== value) return `${quote(key)} would not have the intended value.`;
  }
  for (const key of entries.keys()) if (!intended.has(key)) return `${quote(key)} would appear or stay.`;
  return undefined;
}
