import { valuePlace } from '../model/catalog.ts';
import { textOf } from '../model/entry.ts';
import { list, quote } from '../model/wording.ts';
import type { Rule } from './rule.ts';

export const disallowedText: Rule = {
  name: 'DISALLOWED_TEXT',
  summary: 'A value contains a text listed under `<disallowedTexts>`.',
  level: 'error',
  compat: true,
  appliesTo: ({ rules }) => rules.disallowedTexts.length > 0,
  *check(set) {
    for (const catalog of set.catalogs) {
      for (const entry of catalog.entries.values()) {
        const text = textOf(entry);
        const found = set.settings.rules.disallowedTexts.filter((banned) => text.includes(banned));
        if (found.length === 0) continue;
        yield {
          locale: catalog.locale.name,
          key: entry.key,
          problem: `contains the disallowed text ${list(found.map((banned) => quote(banned)))}`,
          place: valuePlace({ catalog, entry }),
          about: text,
        };
      }
    }
  },
};
