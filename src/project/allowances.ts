import type { Catalog } from '../model/catalog.ts';
import type { Entry } from '../model/entry.ts';
import { roleOfEntry } from '../runtimes/roles.ts';
import type { Role } from '../runtimes/runtime.ts';
import { mayBeEmpty } from './exemptions.ts';
import { skipsBlanks } from './fallbacks.ts';
import { whyListMayBeShorter } from './lists.ts';
import type { TranslationSet } from './translation-set.ts';
import { whyMayBeOptional, whyMayHaveUnread } from './unread.ts';

// What a set's runtime lets a locale do. Each answer is the reason. PHPUnuhi knows no runtime, so `compat` gets none.

/** Nothing for an ordinary message. */
export function roleOf(set: TranslationSet, entry: Entry): Role | undefined {
  return set.compat ? undefined : roleOfEntry(entry, set.runtime, set);
}

/** The role of a translation's entry, which is also that of the reference locale's. */
export function roleInLocale(set: TranslationSet, entry: Entry): Role | undefined {
  const model = set.reference.entries.get(entry.key);
  return (model && roleOf(set, model)) ?? (model === entry ? undefined : roleOf(set, entry));
}

export function whyMayAdd(set: TranslationSet, catalog: Catalog, entry: Entry): string | undefined {
  if (set.compat) return undefined;
  const role = roleOf(set, entry);
  return role?.kind === 'note'
    ? role.reason
    : (whyMayHaveUnread(set.reference, catalog, entry) ??
        set.runtime.mayAdd?.(entry, catalog, set) ??
        whyMayBeOptional(set, entry));
}

export function whyMayOmit(set: TranslationSet, catalog: Catalog, origin: Entry): string | undefined {
  return set.compat
    ? undefined
    : (whyFallsBack(set, catalog) ??
        set.runtime.mayOmit?.(origin, catalog, set) ??
        whyListMayBeShorter(set, catalog, origin));
}

export function whyMayBeBlank(set: TranslationSet, catalog: Catalog, entry: Entry): string | undefined {
  if (mayBeEmpty(set.settings, catalog.locale.name, entry.key)) return '<emptyContent> allows it.';
  if (set.compat) return undefined;
  return (
    roleInLocale(set, entry)?.reason ??
    (skipsBlanks(set) ? whyFallsBack(set, catalog) : undefined) ??
    set.runtime.mayBeBlank?.(entry, catalog, set) ??
    whyNothingIsLost(set, catalog, entry)
  );
}

/** A configuration asks for a text everywhere, as PHPUnuhi does. */
function whyNothingIsLost(set: TranslationSet, catalog: Catalog, entry: Entry): string | undefined {
  const model = set.reference.entries.get(entry.key);
  if (!set.settings.isDiscovered || catalog === set.reference || !model) return undefined;
  if (isBlankSource(set, model)) return 'Its source is blank too.';
  const isSpace = entry.value !== '' && entry.value.trim() === '';
  return isSpace && /^\p{P}\s?$/u.test(model.value) ? 'A space stands for its punctuation mark.' : undefined;
}

/** Whether an entry of the base locale has no text, not even in its key or beside it. */
export function isBlankSource(set: TranslationSet, model: Entry): boolean {
  if (!set.reference.locale.base || model.opaque || model.value.trim() !== '' || /\s/.test(model.key))
    return false;
  return (set.runtime.statedSource?.(model, false, set) ?? model.source ?? '').trim() === '';
}

function whyFallsBack({ fallbacks }: TranslationSet, { locale }: Catalog): string | undefined {
  const parent = fallbacks.get(locale.name)?.parent;
  return parent === undefined ? undefined : `It falls back on ${parent}.`;
}
