import { standInsOf } from '../project/fallbacks.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { isKnown } from '../runtimes/evidence.ts';
import type { StandIn } from '../runtimes/runtime.ts';

const OUTCOMES: Record<StandIn, string> = {
  source: 'shows the source text',
  key: 'shows its key',
  blank: 'shows nothing',
  error: 'raises an error',
};

/** What users see where a locale has no text, one sentence for each fact. */
export function describeFallbacks(set: TranslationSet): string[] {
  const { title } = set.runtime;
  const shows = standInsOf(set);
  const parents = Array.from(
    set.fallbacks,
    ([locale, { parent, reason }]) => `${locale} falls back on ${parent}, because ${reason}.`,
  );
  if (!shows) return [...parents, 'It is not known what a missing or an empty text shows.'];
  const premise = isKnown(set) ? `By default in ${title}` : `If it is ${title}`;
  return [
    ...parents,
    `${premise}, a missing text ${OUTCOMES[shows.forMissing]}, and an empty one ${OUTCOMES[shows.forEmpty]}.`,
  ];
}
