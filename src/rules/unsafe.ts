import type { unsafeFault } from '../messages/unsafe/compare.ts';
import { catalogOf, type Holding } from '../model/catalog.ts';
import { textOf } from '../model/entry.ts';
import { needsOf } from '../project/needs.ts';
import { originalOf } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { located } from './located.ts';
import type { Fault, Rule } from './rule.ts';
import { rememberedInScope } from './scoped.ts';
import { comparedSourceOf, screenedSuspects } from './suspects.ts';

let compare: typeof unsafeFault | undefined;

const suspectsOf = rememberedInScope((set, scope) =>
  screenedSuspects(set, 'unsafe', scope).filter(({ text, source }) => !source || textOf(source) !== text),
);

export const unsafe: Rule = {
  name: 'UNSAFE',
  summary: 'A translation adds markup that can run code.',
  level: 'error',
  followsSource: true,
  overridesCoverage: true,
  outranks: ['MARKUP'],
  async prepare(set, scope) {
    if (suspectsOf(set, scope).length > 0)
      compare ??= (await import('../messages/unsafe/compare.ts')).unsafeFault;
  },
  *check(set, { base, scope }): Iterable<Fault> {
    for (const suspect of suspectsOf(set, scope)) {
      const { catalog, entry, source, text } = suspect;
      const fault = faultOf(set, suspect);
      if (!fault) continue;
      const isLeftBehind = base !== undefined && wasSound(base, suspect);
      // A translation whose source was deleted is ORPHAN's to report.
      if (isLeftBehind && !source) continue;
      const found = { ...fault, at: entry, source, ...(isLeftBehind && { severity: 'warning' as const }) };
      // The wording depends on the source, and a change of that alone makes no old fault new.
      yield { ...located(found, catalog), about: text };
    }
  },
};

function faultOf(set: TranslationSet, { catalog, entry }: Holding): ReturnType<typeof unsafeFault> {
  if (!compare) throw new Error('UNSAFE was not prepared.');
  const source = comparedSourceOf(set, { catalog, entry });
  const form = needsOf(set).get(catalog)?.forms.get(entry);
  const isCode = entry.opaque === true || source?.opaque === true;
  return compare(source && originalOf(set, source, form, catalog), textOf(entry), { isCode });
}

/** Whether the same translation passed before a change, so that it holds only what the source had then. */
function wasSound(base: TranslationSet, now: Holding): boolean {
  const catalog = catalogOf(base, now.catalog.locale.name);
  const entry = catalog?.entries.get(now.entry.key);
  return !!catalog && !!entry && textOf(entry) === textOf(now.entry) && !faultOf(base, { catalog, entry });
}
