import { identityOf } from '../formats/gettext/messages.ts';
import { meaningOfUnit } from '../formats/xliff/meaning.ts';
import type { Holding } from '../model/catalog.ts';
import { glossaryFor } from '../model/glossary.ts';
import { originalOf } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { type Task, whyIsNoProse } from './tasks.ts';

/** English has one text where other languages have one for each gender. */
const GENDER = /(?:^|[._-])(male|female|masculine|feminine|neuter)(?=$|[._-])/i;

/** All that a project states of what a text means and how it is read. Only texts that agree in it share a translation. */
export function meaningOf({ set, catalog, key, source, form }: Task): string {
  const { text, syntaxes, plural } = originalOf(set, source.entry, form, catalog);
  return JSON.stringify([
    text,
    source.catalog.locale.name,
    set.runtime.name,
    glossaryFor(set.settings, catalog.locale.name)?.style,
    syntaxes,
    source.entry.inline === true,
    plural,
    form && [form.name, form.plural.ordinal],
    identityOf(source.entry)?.context ?? meaningOfUnit(source.entry),
    noteOf(set, source),
    GENDER.exec(key)?.[1]?.toLowerCase(),
    // The "May" among short months is not that among long ones.
    !form && typeof source.entry.name === 'number' ? key : undefined,
  ]);
}

/** ARB, WebExtensions and FormatJS keep the note in an entry of its own. */
function noteOf(set: TranslationSet, { catalog, entry }: Holding): string | undefined {
  if (entry.comment) return entry.comment;
  const keys = [`@${entry.key}.description`, [...(entry.parents ?? []), 'description'].join('.')];
  return keys.map((key) => catalog.entries.get(key)).find((note) => note && whyIsNoProse(set, note))?.value;
}

/** Whether two keys may be one message in two contexts, as i18next's `friend` and `friend_formal` are. */
export function mayBeVariants(one: Task, other: Task): boolean {
  if (one.set !== other.set || !one.set.runtime.stemOfVariant) return false;
  const [ownKey = '', otherKey = ''] = [one, other].map(({ key, form }) => form?.plural.key ?? key);
  const [ownStem, otherStem] = [ownKey, otherKey].map((key) => key.replace(/_[^_.]+$/, ''));
  return ownStem === otherStem || ownStem === otherKey || ownKey === otherStem;
}
