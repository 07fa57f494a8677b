import { groupBy, sumOf } from '../model/collections.ts';
import type { Coverage, Figure, SetCoverage, Shortfall } from '../model/result.ts';
import type { Configuration, Thresholds } from '../model/settings.ts';
import { needsOf } from '../project/needs.ts';
import type { TranslationSet } from '../project/translation-set.ts';

type Counts = Pick<Figure, 'translated' | 'required'>;

export function coverageOf(sets: readonly TranslationSet[]): Coverage {
  const bySet = sets.map((set) => ({
    name: set.settings.name,
    counts: Array.from(needsOf(set), ([{ locale }, needs]) => ({ locale: locale.name, ...needs })),
  }));
  return {
    ...summarise(bySet.flatMap(({ counts }) => counts)),
    sets: new Map(bySet.map(({ name, counts }) => [name, summarise(counts)])),
  };
}

function summarise(counts: (Counts & { locale: string })[]): SetCoverage {
  const byLocale = groupBy(counts, ({ locale }) => locale);
  return { total: sum(counts), locales: new Map(Array.from(byLocale, ([name, own]) => [name, sum(own)])) };
}

function sum(counts: Counts[]): Figure {
  const translated = sumOf(counts, (count) => count.translated);
  const required = sumOf(counts, (count) => count.required);
  const percent = required === 0 ? 100 : Math.floor((translated * 10_000) / required) / 100;
  return { translated, required, percent };
}

export function hasThresholds({ coverage, sets }: Configuration): boolean {
  return coverage !== undefined || sets.some((set) => set.coverage !== undefined);
}

/** The figures below their thresholds. With `before`, those that have not fallen since are old. */
export function shortfallsOf(
  configuration: Configuration,
  coverage: Coverage,
  before?: Coverage,
): Shortfall[] {
  return [
    ...compare(configuration.coverage, coverage, before),
    ...configuration.sets.flatMap(({ name, coverage: thresholds }) =>
      compare(thresholds, coverage.sets.get(name), before?.sets.get(name)).map((short) => ({
        set: name,
        ...short,
      })),
    ),
  ];
}

function compare(thresholds?: Thresholds, now?: SetCoverage, before?: SetCoverage): Shortfall[] {
  if (!thresholds || !now) return [];
  const short = (minimum = 0, figure?: Figure, earlier?: Figure): Shortfall[] => {
    if (!figure || figure.percent >= minimum) return [];
    return [{ percent: figure.percent, minimum, ...(earlier && { old: share(figure) >= share(earlier) }) }];
  };
  return [
    ...short(thresholds.total, now.total, before?.total),
    ...[...thresholds.locales].flatMap(([locale, minimum]) =>
      short(minimum, now.locales.get(locale), before?.locales.get(locale)).map((found) => ({
        locale,
        ...found,
      })),
    ),
  ];
}

function share({ translated, required }: Figure): number {
  return required === 0 ? 1 : translated / required;
}
