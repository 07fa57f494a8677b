import type { InsertChange, RemoveChange, SetChange } from '../model/change.ts';
import { textOf } from '../model/entry.ts';
import type { Notice } from '../model/finding.ts';
import { roleOf } from '../project/allowances.ts';
import { isBaseInDoubt } from '../project/doubts.ts';
import { isIgnored, isOn } from '../project/exemptions.ts';
import type { Gap } from '../project/gaps.ts';
import { continuesList } from '../project/lists.ts';
import { needsOf } from '../project/needs.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { whyMayBeOptional } from '../project/unread.ts';
import { lacksBase } from '../project/wanted.ts';
import { keysWithoutText } from '../rules/mess.ts';
import { whyTakesNoBlanks } from './blanks.ts';
import type { LocaleChanges } from './rewrite.ts';
import { sparedNotices } from './spared.ts';

function insertionFor({ key, segments, origin: { entry } }: Gap, value: string): InsertChange {
  return { kind: 'insert', key, segments, value, origin: entry, source: textOf(entry) };
}

/** Fills a gap, or else changes the key that is there. */
export function changeFor(
  { key, gap }: { key: string; gap?: Gap | undefined },
  value: string,
  machine: boolean,
): InsertChange | SetChange {
  return gap ? { ...insertionFor(gap, value), machine } : { kind: 'set', key, value, machine };
}

export function removalOf(key: string): RemoveChange {
  return { kind: 'remove', key };
}

/** Whether a gap may be filled with an empty text. Empty data, such as a date pattern, would be used as it is. */
export function takesBlank(set: TranslationSet, { rule, origin }: Gap): boolean {
  return isOn(set, rule) && !roleOf(set, origin.entry) && !whyMayBeOptional(set, origin.entry);
}

/** Adds each missing key, empty. */
export function planStructure(set: TranslationSet): LocaleChanges[] {
  if (lacksBase(set)) return [];
  // A locale that lacks nothing needs no file either.
  const concerned = [...needsOf(set)].filter(
    ([{ state }, { gaps }]) => state !== 'absent' || gaps.length > 0,
  );
  return concerned.map(([catalog, { gaps }]) => ({
    set,
    catalog,
    changes: whyTakesNoBlanks(set, catalog)
      ? []
      : gaps.filter((gap) => takesBlank(set, gap)).map((gap) => insertionFor(gap, '')),
  }));
}

/** Names the keys that a plan of `planStructure` leaves missing, because a blank would be worse. */
export function withheldBlanks(plan: readonly LocaleChanges[]): Notice[] {
  const withheld = plan.flatMap(({ set, catalog }) => {
    const reason = whyTakesNoBlanks(set, catalog);
    if (reason === undefined) return [];
    const gaps = needsOf(set).get(catalog)?.gaps ?? [];
    return gaps.filter((gap) => takesBlank(set, gap)).map(({ key }) => ({ set, catalog, key, reason }));
  });
  return sparedNotices(withheld, 'Did not add');
}

/** What ORPHAN reports as certain. `deleting/` decides whether it goes. */
export function planOrphans(set: TranslationSet): LocaleChanges[] {
  if (isBaseInDoubt(set)) return [];
  return Array.from(needsOf(set), ([catalog, { orphans }]) => ({
    set,
    catalog,
    changes: orphans
      .filter((entry) => !continuesList(set, entry))
      .filter(
        ({ key }) => isOn(set, 'ORPHAN') && !isIgnored(set.settings, 'ORPHAN', catalog.locale.name, key),
      )
      .map(({ key }) => removalOf(key)),
  }));
}

/** What MESS reports. `deleting/` decides whether it goes. */
export function planMess(set: TranslationSet): LocaleChanges[] {
  const keys = keysWithoutText(set)
    .filter(
      ({ catalog, entry }) =>
        isOn(set, 'MESS') && !isIgnored(set.settings, 'MESS', catalog.locale.name, entry.key),
    )
    .map(({ entry }) => entry.key);
  return set.catalogs.map((catalog) => ({
    set,
    catalog,
    changes: keys.filter((key) => catalog.entries.has(key)).map(removalOf),
  }));
}
