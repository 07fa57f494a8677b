import { type Catalog, catalogOf, type Holding } from '../model/catalog.ts';
import { type Entry, isBlank, textOf } from '../model/entry.ts';
import { originOfForm, type PluralForm } from '../plurals/keyed.ts';
import { whyMayBeBlank } from '../project/allowances.ts';
import { isIgnored, isOn, mayBeEmpty } from '../project/exemptions.ts';
import type { Gap } from '../project/gaps.ts';
import { needsOf } from '../project/needs.ts';
import { asSource, sourceOf } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { lacksBase } from '../project/wanted.ts';
import { roleOfEntry } from '../runtimes/roles.ts';

/** One key of one locale that is to get a translation. */
export interface Task {
  set: TranslationSet;
  catalog: Catalog;
  key: string;
  source: Holding;
  form: PluralForm | undefined;
  /** Present when the locale lacks the key. */
  gap?: Gap;
}

export interface TaskOptions {
  /** The locale to translate from, before all others. */
  source?: string | undefined;
  /** The locales whose present translations are to be replaced. */
  force?: readonly string[] | undefined;
  /** Take sources from the reference locale alone. */
  onlyReference?: boolean;
}

/** The missing and empty values of a set that have a source. */
export function tasksOf(
  set: TranslationSet,
  { source, force = [], onlyReference }: TaskOptions = {},
): Task[] {
  if (lacksBase(set)) return [];
  const preferred = source === undefined ? undefined : catalogOf(set, source);
  const lastResorts = onlyReference ? [] : set.catalogs;
  return [...needsOf(set)].flatMap(([catalog, { gaps, forms, orphans }]) => {
    if (catalog.state === 'broken') return [];
    const locale = catalog.locale.name;
    const leftOver = new Set(orphans);
    const isWanted = (entry: Entry) =>
      !entry.opaque &&
      !leftOver.has(entry) &&
      forms.get(entry)?.used !== false &&
      (isBlank(entry)
        ? !isIgnored(set.settings, 'EMPTY_CONTENT', locale, entry.key) && !whyMayBeBlank(set, catalog, entry)
        : force.includes(locale));
    const open = [
      ...gaps.filter((gap) => isOn(set, gap.rule)).map((gap) => ({ key: gap.key, form: gap.form, gap })),
      ...catalog.entries
        .values()
        .filter(isWanted)
        .map((entry) => ({ key: entry.key, form: forms.get(entry) })),
    ];
    return open.flatMap((one) => {
      const isMeantEmpty =
        mayBeEmpty(set.settings, locale, one.key) ||
        (isBlankIn(set.reference, one.key) && mayBeEmpty(set.settings, set.reference.locale.name, one.key));
      const found = isMeantEmpty ? undefined : sourceFor({ set, catalog, ...one }, preferred, lastResorts);
      return found && !whyIsNoProse(set, found.entry) ? { set, catalog, source: found, ...one } : [];
    });
  });
}

/** Unlike a check, this holds under `compat` too: a translated date pattern breaks the program all the same. */
export function whyIsNoProse(set: TranslationSet, entry: Entry): string | undefined {
  return roleOfEntry(entry, set.runtime, set)?.reason;
}

function isBlankIn({ entries }: Catalog, key: string): boolean {
  const entry = entries.get(key);
  return entry !== undefined && isBlank(entry);
}

/** The text to translate from: that of the preferred locale, else the source, else that of any other locale. */
function sourceFor(
  { set, catalog, key, form, gap }: Omit<Task, 'source'>,
  preferred: Catalog | undefined,
  lastResorts: readonly Catalog[],
): Holding | undefined {
  const formOrigin = form && originOfForm(form.plural, form.name);
  const textIn = (other: Catalog | undefined): Holding | undefined => {
    if (!other || other === catalog) return undefined;
    if (formOrigin) return formOrigin.catalog === other ? formOrigin : undefined;
    const entry = other.entries.get(key);
    return entry && { catalog: other, entry };
  };
  const own = catalog.entries.get(key);
  const source = own ? sourceOf(set, catalog, own) : gap && asSource(set, gap.origin);
  const candidates = [
    textIn(preferred),
    source?.entry === own ? undefined : source,
    ...lastResorts.map(textIn),
  ];
  return candidates.find((one) => one && !one.entry.opaque && !isBlank(one.entry));
}

/** Whether a person's unfinished text stands there, as in a fuzzy PO entry. */
export function holdsDraft({ catalog, key, source }: Task): boolean {
  const entry = catalog.entries.get(key);
  return (
    entry !== undefined && isBlank(entry) && entry.value.trim() !== '' && entry.value !== textOf(source.entry)
  );
}
