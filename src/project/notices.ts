import { type Catalog, speaksSourceLanguage } from '../model/catalog.ts';
import type { Notice } from '../model/finding.ts';
import { doubtfulBaseNotices } from './doubts.ts';
import type { Project } from './project.ts';
import type { TranslationSet } from './translation-set.ts';

export function noticesOf({ configuration }: Project, sets: readonly TranslationSet[]): Notice[] {
  const catalogs = sets.flatMap((set) => set.catalogs);
  return [
    ...configuration.notices,
    ...catalogs.flatMap(({ notices }) => notices),
    ...sets.flatMap(passedOver),
    ...doubtfulBaseNotices(sets),
  ];
}

/** A verdict is worth less than it seems when nothing was compared. */
export function noticesForVerdict(project: Project, sets: readonly TranslationSet[]): Notice[] {
  return [...noticesOf(project, sets), ...nothingComparedNotices(sets)];
}

function passedOver(set: TranslationSet): Notice[] {
  return set.catalogs.flatMap((catalog) => {
    const reason = set.compat ? undefined : set.runtime.passesOver?.(catalog, set);
    const message = `This file is passed over. ${reason}`;
    return reason === undefined ? [] : { level: 'notice', message, place: catalog.source.placeAt(0) };
  });
}

function nothingComparedNotices(sets: readonly TranslationSet[]): Notice[] {
  if (sets.length === 0 || sets.some((set) => set.compat || comparesSomething(set))) return [];
  const hasTexts = sets.some(({ catalogs }) => catalogs.some(({ entries }) => entries.size > 0));
  const reason = hasTexts
    ? 'no set that was checked has texts and a second locale'
    : 'the files hold no texts';
  const message = `Nothing was compared, because ${reason}. If there are translations elsewhere, name their files in the configuration.`;
  return [{ level: 'warning', message }];
}

function comparesSomething(set: TranslationSet): boolean {
  // A file that does not parse is a finding already.
  if (set.catalogs.some(({ state }) => state === 'broken')) return true;
  const filled = set.catalogs.filter(({ entries }) => entries.size > 0);
  const statesSources = (catalog: Catalog) =>
    !speaksSourceLanguage(catalog) &&
    catalog.entries.values().some((entry) => set.runtime.statedSource?.(entry, false, set) ?? entry.source);
  return set.catalogs.length > 1 ? filled.length > 0 : filled.some(statesSources);
}
