import { valuePlace } from '../model/catalog.ts';
import { isBlank, textOf } from '../model/entry.ts';
import type { CustomRule } from '../plugin.ts';
import { sourceOf } from './originals.ts';
import type { Rule } from './rule.ts';

export function ruleFrom(custom: CustomRule): Rule {
  return {
    name: custom.name,
    summary: custom.summary,
    level: custom.level ?? 'error',
    *check(set) {
      for (const catalog of set.catalogs) {
        for (const entry of catalog.entries.values()) {
          if (entry.opaque || isBlank(entry)) continue;
          const [locale, value, origin] = [
            catalog.locale.name,
            textOf(entry),
            catalog === set.reference ? undefined : sourceOf(set, catalog, entry),
          ];
          const problem = custom.check({
            set: set.settings.name,
            locale,
            key: entry.key,
            value,
            source: origin && textOf(origin.entry),
          });
          if (problem)
            yield { locale, key: entry.key, problem, place: valuePlace({ catalog, entry }), about: value };
        }
      }
    },
  };
}
