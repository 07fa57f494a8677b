import type { Catalog, Holding } from '../model/catalog.ts';
import { type Entry, isBlank } from '../model/entry.ts';
import { pluralInPlaceOf } from '../plurals/find.ts';
import { judgeLackOf, type KeyedPlural, keyOfForm, type PluralForm } from '../plurals/keyed.ts';
import { whyMayAdd, whyMayBeBlank, whyMayOmit } from './allowances.ts';
import { isIgnored } from './exemptions.ts';
import { Forms } from './forms.ts';
import { type Gap, gapOfForm, markClashes } from './gaps.ts';
import { mergedCatalogs, mergedNeighbours } from './neighbours.ts';
import type { TranslationSet } from './translation-set.ts';
import { whyMayHaveUnread } from './unread.ts';
import { absenceOf, baseDecides, formKeysOf, type Wanted, type WantedKey, wantedOf } from './wanted.ts';

/** How a locale compares with what it needs. Rules, coverage and fixes all go by this. */
export interface Needs {
  gaps: readonly Gap[];
  /** Entries that the base locale lacks. */
  orphans: Entry[];
  /** Entries that the base locale lacks and the runtime has a use for, each with the reason. */
  additions: Map<Entry, string>;
  /** The locale's entries that are plural forms. */
  forms: Forms;
  required: number;
  translated: number;
}

/** Compares one locale with the keys that its set wants. */
export class Comparison {
  readonly #set: TranslationSet;
  readonly #catalog: Catalog;
  readonly #wanted: Wanted;
  readonly #merged: readonly Catalog[];
  readonly #gaps: Gap[] = [];
  readonly #needs: Omit<Needs, 'gaps'>;
  readonly #comparedPlurals = new Set<KeyedPlural>();
  /** A file that does not parse may have any key. */
  readonly #mayHaveAll: boolean;

  constructor(set: TranslationSet, catalog: Catalog) {
    this.#set = set;
    this.#catalog = catalog;
    this.#needs = {
      orphans: [],
      additions: new Map(),
      forms: new Forms(catalog.entries),
      required: 0,
      translated: 0,
    };
    this.#wanted = wantedOf(set);
    this.#merged = mergedCatalogs(set).get(catalog.locale.name) ?? [];
    this.#mayHaveAll = this.#merged.some(({ state }) => state === 'broken');
  }

  run(): Needs {
    const { entries } = this.#catalog;
    const plainTexts = this.#compareKeys();
    const hasExtra = baseDecides(this.#set) && plainTexts + this.#needs.forms.size < entries.size;
    const extra = hasExtra ? this.#extraEntries() : [];
    const rivals = baseDecides(this.#set)
      ? extra
      : this.#wanted.mayClash.flatMap((key) => entries.get(key) ?? []);
    const { gaps, clashing } = markClashes(this.#gaps, rivals);
    for (const entry of extra) if (!clashing.has(entry)) this.#sortOut(entry);
    return { ...this.#needs, gaps };
  }

  /** Returns how many of the wanted keys the locale has, plural forms aside. */
  #compareKeys(): number {
    const { entries } = this.#catalog;
    let filled = 0;
    let blank = 0;
    for (const wanted of this.#wanted.list) {
      if (wanted.plural) this.#comparePlural(wanted.plural);
      else if (!entries.hasAt(wanted.slot)) this.#compareAbsent(wanted);
      else if (!entries.isBlankAt(wanted.slot)) filled++;
      else {
        blank++;
        this.#count(entries.get(wanted.origin.entry.key));
      }
    }
    this.#needs.required += filled;
    this.#needs.translated += filled;
    return filled + blank;
  }

  #compareAbsent(wanted: WantedKey): void {
    const { gap, mayHaveForms } = absenceOf(this.#set, wanted);
    const looksForForms = !this.#set.compat && (mayHaveForms || this.#merged.length > 0);
    const plural = looksForForms ? this.#pluralInPlaceOf(wanted.origin) : undefined;
    if (plural) this.#comparePlural(plural);
    else if (this.#elsewhere(gap.key)) this.#count(undefined);
    else this.#lack(gap);
  }

  #extraEntries(): Entry[] {
    const base = this.#set.reference.entries;
    return this.#catalog.entries
      .where((slot) => !base.hasAt(slot) && !this.#needs.forms.at(slot))
      .filter((entry) => !this.#wanted.keys.has(entry.key));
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

  #pluralInPlaceOf(origin: Holding): KeyedPlural | undefined {
    let plural = pluralInPlaceOf(this.#set.pluralSchemes, origin, this.#catalog);
    for (const other of this.#merged) plural ??= pluralInPlaceOf(this.#set.pluralSchemes, origin, other);
    return plural && (this.#wanted.plurals.get(keyOfForm(plural, 'other')) ?? plural);
  }

  #comparePlural(plural: KeyedPlural): void {
    if (this.#comparedPlurals.has(plural)) return;
    this.#comparedPlurals.add(plural);
    const { entries } = this.#catalog;
    const { needed, used } = plural.scheme.formsFor(plural, this.#catalog);
    let hasMessage = false;
    let lacking = needed.length;
    for (const { name, key, slot, asUsed } of formKeysOf(this.#set, plural)) {
      const isHere = entries.hasAt(slot);
      if (!isHere && !this.#elsewhere(key)) continue;
      hasMessage = true;
      if (isHere) this.#needs.forms.setAt(slot, used.includes(name) ? asUsed : { ...asUsed, used: false });
      if (!needed.includes(name)) continue;
      lacking--;
      this.#count(entries.isBlankAt(slot) ? entries.at(slot) : undefined);
    }
    if (hasMessage && lacking === 0) return;
    const whole = hasMessage ? undefined : (entries.get(plural.key) ?? this.#elsewhere(plural.key));
    if (whole && plural.scheme.acceptsOneText(plural, whole, this.#catalog)) {
      if (this.#wanted.keys.has(whole.key)) return;
      if (entries.has(whole.key)) this.#needs.forms.set(whole, { plural, name: '', used: true });
      this.#count(whole);
      return;
    }
    for (const name of needed) {
      const gap = gapOfForm(plural, name);
      if (entries.has(gap.key) || this.#elsewhere(gap.key)) continue;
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
    if (this.#mayHaveAll || isIgnored(this.#set.settings, gap.rule, this.#catalog.locale.name, gap.key))
      return;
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
