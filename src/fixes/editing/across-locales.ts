import type { EditContext, Format } from '../../formats/format.ts';
import type { Catalog } from '../../model/catalog.ts';
import type { Change } from '../../model/change.ts';
import { entriesOf, valuesOf, verify } from './verify.ts';

/** Makes the changes that a format can only make in all locales of a file at once, and proves the result. */
export function editAcrossLocales(
  format: Format,
  text: string,
  parts: readonly { catalog: Catalog; changes: readonly Change[] }[],
  contexts: readonly EditContext[],
): { text: string; done: ReadonlySet<Change> } {
  const byLocale = new Map<string, Change[]>();
  for (const { catalog, changes } of parts) {
    // A file that changed since it was read is left to the edits that check each value.
    if (catalog.source.text !== text) continue;
    byLocale.set(catalog.locale.name, [...(byLocale.get(catalog.locale.name) ?? []), ...changes]);
  }
  const result = format.editAcrossLocales?.(text, byLocale);
  if (!result || result.done.size === 0) return { text, done: new Set() };
  const expectations = contexts.map((context) => {
    const values = valuesOf(entriesOf(format, text, context));
    const renamed = new Map<string, string>();
    for (const change of byLocale.get(context.locale) ?? []) {
      if (!result.done.has(change)) continue;
      if (change.kind === 'rename') renamed.set(change.segments.join('.'), values.get(change.key) ?? '');
      values.delete(change.key);
    }
    return { context, intended: new Map([...values, ...renamed]) };
  });
  for (const { context, intended } of expectations) verify(format, result.text, context, intended);
  return result;
}
