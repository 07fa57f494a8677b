import { valuePlace } from '../model/catalog.ts';
import { isBlank, textOf } from '../model/entry.ts';
import { quote } from '../model/wording.ts';
import type { Rule } from './rule.ts';

export const duplicateContent: Rule = {
  name: 'DUPLICATE_CONTENT',
  summary: 'A value repeats in a locale where `<duplicateContent>` forbids it.',
  level: 'error',
  compat: true,
  appliesTo: ({ rules }) => [...rules.duplicatesAllowed.values()].includes(false),
  *check(set) {
    const { duplicatesAllowed } = set.settings.rules;
    for (const catalog of set.catalogs) {
      const locale = catalog.locale.name;
      if (duplicatesAllowed.get(locale) ?? duplicatesAllowed.get('*') ?? true) continue;
      const firstKeys = new Map<string, string>();
      for (const entry of catalog.entries.values()) {
        if (entry.opaque || isBlank(entry)) continue;
        const text = textOf(entry);
        const first = firstKeys.get(text);
        if (first === undefined) {
          firstKeys.set(text, entry.key);
          continue;
        }
        yield {
          locale,
          key: entry.key,
          problem: `repeats the text of ${quote(first)}`,
          detail: `Both say ${quote(text)}.`,
          place: valuePlace({ catalog, entry }),
          about: text,
        };
      }
    }
  },
};
