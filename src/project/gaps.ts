import { type Holding, keyPlace } from '../model/catalog.ts';
import { getOrCreate, remembered } from '../model/collections.ts';
import { type Entry, type Segment, segmentsOf } from '../model/entry.ts';
import type { Place } from '../model/place.ts';
import { Shape } from '../model/shape.ts';
import { withoutFormIndex } from '../plurals/gettext.ts';
import {
  type KeyedPlural,
  keyOfForm,
  type LackVerdict,
  originOfForm,
  type PluralForm,
  segmentsOfForm,
} from '../plurals/keyed.ts';

/** A key that a locale needs and lacks. Locales that lack it in the same way share one object. */
export interface Gap {
  readonly key: string;
  readonly segments: readonly Segment[];
  /** Where the key does stand. */
  readonly origin: Holding;
  readonly place: Place;
  /** PLURAL for a form that only this language needs, of a message that the locale has. */
  readonly rule: 'STRUCTURE' | 'PLURAL';
  readonly form?: PluralForm | undefined;
  /** What the runtime does without the form, where that is known. */
  readonly verdict?: LackVerdict | undefined;
  /** The key that is text on one side and a group on the other, and so leaves no room for this one. */
  readonly clash?: string | undefined;
}

export function gapOfKey(origin: Holding): Gap {
  const { entry } = origin;
  return {
    key: entry.key,
    segments: segmentsOf(entry),
    origin,
    place: keyPlace(origin),
    rule: 'STRUCTURE',
    // With all members present, gaps have one shape, which keeps the loops over them fast.
    form: undefined,
    verdict: undefined,
    clash: undefined,
  };
}

const gapsOfPlural = remembered<KeyedPlural, Map<string, Gap>>(() => new Map());

/** For a locale that has no form of the message. */
export function gapOfForm(plural: KeyedPlural, name: string): Gap {
  return getOrCreate(gapsOfPlural(plural), name, () => ({
    ...gapOfKey(originOfForm(plural, name)),
    key: keyOfForm(plural, name),
    segments: segmentsOfForm(plural, name),
    form: { plural, name, used: true },
  }));
}

/** Marks the gaps whose place one of a locale's entries takes, and tells which entries do. */
export function markClashes(
  gaps: readonly Gap[],
  rivals: readonly Entry[],
): { gaps: readonly Gap[]; clashing: Set<Entry> } {
  if (gaps.length === 0 || rivals.length === 0) return { gaps, clashing: new Set() };
  const shapeOfRival = (entry: Entry) => shapeOf(segmentsOf(entry), entry);
  const shapeOfGap = ({ segments, origin }: Gap) => shapeOf(segments, origin.entry);
  // Only keys that start alike can clash.
  const starts = new Set(rivals.map((entry) => String(shapeOfRival(entry)[0])));
  const lacking = new Shape(gaps.filter((gap) => starts.has(String(shapeOfGap(gap)[0]))).map(shapeOfGap));
  const clashing = rivals.filter((entry) => lacking.overlaps(shapeOfRival(entry)) !== undefined);
  if (clashing.length === 0) return { gaps, clashing: new Set() };
  const taken = new Shape(clashing.map(shapeOfRival));
  const marked = gaps.map((gap) => {
    const clash = taken.overlaps(shapeOfGap(gap));
    return clash === undefined ? gap : { ...gap, clash };
  });
  return { gaps: marked, clashing: new Set(clashing) };
}

/** A gettext message is either singular or plural, so its forms count as a group under its `msgid`. */
function shapeOf(segments: readonly Segment[], { form, key }: Entry): readonly Segment[] {
  return form === undefined ? segments : [withoutFormIndex(key), String(segments.at(-1))];
}
