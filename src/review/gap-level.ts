import type { Severity } from '../model/finding.ts';
import type { GapAssumption, UntranslatedChoice } from '../model/result.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Snapshot } from '../storage/snapshot.ts';
import { evidenceOfLaterTranslation } from './later-translation.ts';

export interface GapOptions {
  /** Report only what PHPUnuhi would fail on. */
  compat?: boolean | undefined;
  untranslated?: UntranslatedChoice | undefined;
  /** Whether Unuhi is set to fill gaps. Such a team means to have none, so `auto` keeps them as errors. */
  fillsGaps?: boolean | undefined;
}

/** How grave gaps are in one run. */
export interface GapLevel {
  /** Absent when the rules and `<checks>` decide. */
  level?: Severity | undefined;
  assumption?: GapAssumption;
}

/**
 * The snapshot is the base of a review, or else the checked one. Only a review goes by the evidence in it.
 * A check has no change to let through, and so keeps gaps as errors.
 */
export async function gapLevelFor(
  { untranslated = 'auto', compat, fillsGaps }: GapOptions,
  { snapshot, sets, isBase }: { snapshot: Snapshot; sets: readonly TranslationSet[]; isBase: boolean },
): Promise<GapLevel> {
  if (untranslated !== 'auto') return { level: untranslated };
  if (compat || fillsGaps || !sets.some(({ settings }) => settings.isDiscovered)) return {};
  const evidence = await evidenceOfLaterTranslation(snapshot, sets);
  const level = isBase && evidence !== undefined ? 'warning' : 'error';
  return { level, assumption: { level, evidence } };
}
