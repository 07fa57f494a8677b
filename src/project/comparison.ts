import type { Catalog, Holding } from '../model/catalog.ts';
import { type Entry, isBlank } from '../model/entry.ts';
import { pluralInPlaceOf } from '../plurals/find.ts';
import { judgeLackOf, type KeyedPlural, keyOfForm, type PluralForm } from '../plurals/keyed.ts';
import { whyMayAdd, whyMayBeBlank, whyMayOmit } from './allowances.ts';
import { isIgnored } from './exemptions.ts';
import { type Gap, gapOfForm, gapOfKey, markClashes } from './gaps.ts';
import { mergedCatalogs, mergedNeighbours } from './neighbours.ts';
import type { TranslationSet } from './translation-set.ts';
import { whyMayHaveUnread } from './unread.ts';
import { baseDecides, type Wanted, wantedOf } from './wanted.ts';

export type { Gap };

/** How a locale compares with what it needs. Rules, coverage and fixes all go by this. */
export interface Needs {
  gaps: readonly Gap[];
  /** Entries that the base locale lacks. */
  orphans: Entry[];
  /** Entries that the base locale lacks and the runtime has a use for, each with the reason. */
  additions: Map<Entry, string>;
  /** The locale's entries that are plural forms. */
  forms: Map<Entry, PluralForm>;
  required: number;
  translated: number;
}

/** Compares one locale with the keys that its set wants. */
export class Comparison {
  readonly #set: TranslationSet;
  readonly #catalog: Catalog;
  readonly #merged: readonly Catalog[];
  readonly #gaps: Gap[] = [];
  readonly #needs: Omit<Needs, 'gaps'> = {
    orphans: [],
    additions: new Map(),
    forms: new Map(),
    required: 0,
    translated: 0,
  };

  constructor(set: TranslationSet, catalog: Catalog) {
    this.#set = set;
    this.#catalog = catalog;
    this.#merged = mergedCatalogs(set).get(catalog.locale.name) ?? [];
  }

  run(): Needs {
    const { keys, plurals, list, mayClash } = wantedOf(this.#set);
    const { entries } = this.#catalog;
    const { forms } = this.#needs;
    const seen = new Set<KeyedPlural>();
    let plain = 0;
    for (const wanted of list) {
      const { slot, origin, plural: stated } = wanted;
      const isPresent = entries.hasAt(slot);
      const plural =
        stated ?? (!isPresent && !this.#set.compat ? this.#pluralInPlaceOf(origin, plurals) : undefined);
      if (plural) {
        if (!seen.has(plural)) this.#comparePlural(plural, keys);
        seen.add(plural);
      } else if (isPresent) {
        plain++;
        this.#count(entries.isBlankAt(slot) ? entries.get(origin.entry.key) : undefined);
      } else if (this.#elsewhere(origin.entry.key)) {
        this.#count(undefined);
      } else {
        this.#lack((wanted.gap ??= gapOfKey(origin)));
      }
    }
    const hasExtra = baseDecides(this.#set) && plain + forms.size < entries.size;
    const base = this.#set.reference.entries;
    const extra = hasExtra
      ? entries
          .where((slot) => !base.hasAt(slot))
          .filter((entry) => !forms.has(entry) && !keys.has(entry.key))
      : [];
    const { gaps, clashing } = markClashes(
      this.#gaps,
      baseDecides(this.#set) ? extra : mayClash.flatMap((key) => entries.get(key) ?? []),
    );
    for (const entry of extra) if (!clashing.has(entry)) this.#sortOut(entry);
    return { ...this.#needs, gaps };
  }

  /** An entry that the base lacks is left over, unless the runtime has a use for it. */
  #sortOut(entry: Entry): void {
    const reason = this.#claimByNeighbour(entry) ?? whyMayAdd(this.#set, this.#catalog, entry);
    if (reason === undefined) this.#needs.orphans.push(entry);
    else this.#needs.additions.set(entry, reason);
  }

  /** The base may have the entry's message in another of its files. */
  #claimByNeighbour(entry: Entry): string | undefined {
    for (const neighbour of mergedNeighbours(this.#set)) {
      const { reference } = neighbour;
      if (reference.state === 'broken') return `${reference.source.path} does not parse, and may have it.`;
      const form = formInSet(neighbour, entry, this.#catalog);
      if (form) this.#needs.forms.set(entry, form);
      if (form ?? reference.entries.has(entry.key))
        return `The base locale has it in ${reference.source.path}.`;
    }
    return undefined;
  }

  /** The entry in any file of the locale that the runtime merges with this one, or under another spelling. */
  #elsewhere(key: string): Entry | undefined {
    for (const { entries } of this.#merged) {
      const entry = entries.get(key);
      if (entry) return entry;
    }
    return this.#set.compat ? undefined : this.#set.runtime.equivalentOf?.(key, this.#catalog, this.#set);
  }

  #pluralInPlaceOf(origin: Holding, plurals: Map<string, KeyedPlural>): KeyedPlural | undefined {
    let plural = pluralInPlaceOf(this.#set.pluralSchemes, origin, this.#catalog);
    for (const other of this.#merged) plural ??= pluralInPlaceOf(this.#set.pluralSchemes, origin, other);
    return plural && (plurals.get(keyOfForm(plural, 'other')) ?? plural);
  }

  #comparePlural(plural: KeyedPlural, keys: Wanted['keys']): void {
    const { entries } = this.#catalog;
    const { needed, used } = plural.scheme.formsFor(plural, this.#catalog);
    let hasMessage = false;
    for (const name of plural.scheme.possibleForms) {
      const key = keyOfForm(plural, name);
      const entry = entries.get(key);
      if (!entry && !this.#elsewhere(key)) continue;
      hasMessage = true;
      if (entry) this.#needs.forms.set(entry, { plural, name, used: used.includes(name) });
      if (needed.includes(name)) this.#count(entry);
    }
    const whole = hasMessage ? undefined : (entries.get(plural.key) ?? this.#elsewhere(plural.key));
    if (whole && plural.scheme.acceptsOneText(plural, whole, this.#catalog)) {
      if (keys.has(whole.key)) return;
      if (entries.has(whole.key)) this.#needs.forms.set(whole, { plural, name: '', used: true });
      this.#count(whole);
      return;
    }
    for (const name of needed) {
      const key = keyOfForm(plural, name);
      if (entries.has(key) || this.#elsewhere(key)) continue;
      const gap = gapOfForm(plural, name);
      const verdict = hasMessage ? judgeLackOf({ plural, name, used: true }, this.#catalog) : undefined;
      const isAboutPlural = verdict?.severity === 'warning' || (hasMessage && !plural.forms.has(name));
      this.#lack(hasMessage ? { ...gap, rule: isAboutPlural ? 'PLURAL' : 'STRUCTURE', verdict } : gap);
    }
  }

  /** Without an entry, it counts one that is known to have text. */
  #count(entry: Entry | undefined): void {
    this.#needs.required++;
    if (!entry || !isBlank(entry) || whyMayBeBlank(this.#set, this.#catalog, entry)) {
      this.#needs.translated++;
    }
  }

  #lack(gap: Gap): void {
    if (isIgnored(this.#set.settings, gap.rule, this.#catalog.locale.name, gap.key)) return;
    // A file that does not parse may have the key.
    if (this.#merged.some(({ state }) => state === 'broken')) return;
    if (whyMayHaveUnread(this.#catalog, gap.origin.catalog, gap.origin.entry, gap.segments)) return;
    // No fallback helps where the runtime fails on half a plural.
    const breaks = gap.verdict?.severity === 'error' && this.#set.fallbacks.has(this.#catalog.locale.name);
    if (!breaks && whyMayOmit(this.#set, this.#catalog, gap.origin.entry)) return;
    this.#needs.required++;
    this.#gaps.push(gap);
  }
}

/** The form that an entry of another set is, of one of this set's plurals. */
function formInSet(set: TranslationSet, entry: Entry, catalog: Catalog): PluralForm | undefined {
  const { plurals, keys } = wantedOf(set);
  for (const scheme of set.pluralSchemes) {
    const claim = scheme.formOf(entry);
    if (!claim) continue;
    const text = keys.get(claim.key);
    const plural =
      plurals.get(scheme.keyOf(claim, 'other')) ?? (text && pluralInPlaceOf([scheme], text, catalog));
    if (plural)
      return {
        plural,
        name: claim.form,
        used: plural.scheme.formsFor(plural, catalog).used.includes(claim.form),
      };
  }
  const plural = plurals.get(`${entry.key}.other`);
  return plural?.scheme.acceptsOneText(plural, entry, catalog) ? { plural, name: '', used: true } : undefined;
}
