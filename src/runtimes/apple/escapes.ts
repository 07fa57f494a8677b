import type { Catalog } from '../../model/catalog.ts';
import { isKnown } from '../evidence.ts';
import type { EntryFault, RuntimeSet } from '../runtime.ts';

const ESCAPE = /\\(?:(u[\da-fA-F]{4})|[^])/g;

/** Foundation knows only `\U00e9`, and drops the backslash of an escape that it does not know. */
export function* smallUnicodeEscapes({ source, entries }: Catalog, set: RuntimeSet): Iterable<EntryFault> {
  if (!source.path.endsWith('.strings') || !source.text.includes('\\u')) return;
  for (const entry of entries.values()) {
    const written = source.text.slice(entry.valueOffset, entry.valueEnd);
    if (written === entry.value) continue;
    const code = Array.from(written.matchAll(ESCAPE), (match) => match[1]).find(Boolean);
    if (code === undefined) continue;
    yield {
      at: entry,
      rule: 'MESSAGE_SYNTAX',
      severity: isKnown(set) ? 'error' : 'warning',
      problem: `has the escape \\${code}`,
      consequence: `Apple shows that as "${code}". Write \\U${code.slice(1)}, or the character itself.`,
    };
  }
}
