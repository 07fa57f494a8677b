import { type Catalog, distinctKeys, type Holding, type TranslationSet } from '../model/catalog.ts';
import { type Entry, isBlank, type Segment, segmentsOf } from '../model/entry.ts';
import { isIgnored, mayBeEmpty } from './exemptions.ts';
import { Shape } from './shape.ts';

/** A key that a locale needs and lacks. */
export interface Gap {
  key: string;
  segments: readonly Segment[];
  /** Where the key does stand. */
  origin: Holding;
  /** The key that is text on one side and a group on the other, and so leaves no room for this one. */
  clash?: string;
}

/** How a locale compares with what it needs. Rules, coverage and fixes all go by this. */
export interface Needs {
  gaps: Gap[];
  /** Entries that the base locale lacks. */
  orphans: Entry[];
  required: number;
  translated: number;
}

const known = new WeakMap<TranslationSet, Map<Catalog, Needs>>();

export function needsOf(set: TranslationSet): ReadonlyMap<Catalog, Needs> {
  let needs = known.get(set);
  if (!needs) {
    const wanted = wantedKeys(set);
    needs = new Map(set.catalogs.map((catalog) => [catalog, compare(set, catalog, wanted)]));
    known.set(set, needs);
  }
  return needs;
}

/** Whether the keys are unknown because the locale that defines them cannot be read. */
export function lacksBase({ reference }: TranslationSet): boolean {
  return reference.locale.base && reference.state !== 'read';
}

function wantedKeys(set: TranslationSet): Map<string, Holding> {
  const baseDecides = set.reference.locale.base && !set.compat && !lacksBase(set);
  return distinctKeys(baseDecides ? { ...set, catalogs: [] } : set);
}

function compare(set: TranslationSet, catalog: Catalog, wanted: Map<string, Holding>): Needs {
  const { settings } = set;
  const locale = catalog.locale.name;
  const gaps: Gap[] = [];
  let present = 0;
  let translated = 0;
  for (const origin of wanted.values()) {
    const { key } = origin.entry;
    const entry = catalog.entries.get(key);
    if (entry) {
      present++;
      if (!isBlank(entry) || mayBeEmpty(settings, locale, key)) translated++;
    } else if (!isIgnored(settings, 'STRUCTURE', locale, key)) {
      gaps.push({ key, segments: segmentsOf(origin.entry), origin });
    }
  }
  const extra =
    present === catalog.entries.size
      ? []
      : [...catalog.entries.values()].filter(({ key }) => !wanted.has(key));
  // With a base locale, only an entry that the base lacks can stand in a key's way.
  const rivals = set.reference.locale.base && !set.compat ? extra : catalog.entries.values();
  const clashing = gaps.length > 0 ? markClashes(gaps, new Shape(rivals)) : new Shape([]);
  const orphans = extra.filter((entry) => clashing.overlaps(segmentsOf(entry)) === undefined);
  return { gaps, orphans, required: present + gaps.length, translated };
}

/** Returns the shape of the keys that found their place taken. */
function markClashes(gaps: Gap[], taken: Shape): Shape {
  for (const gap of gaps) {
    const clash = taken.overlaps(gap.segments);
    if (clash !== undefined) gap.clash = clash;
  }
  return new Shape(gaps.filter((gap) => gap.clash !== undefined).map((gap) => gap.origin.entry));
}
