import { type Catalog, isInFile } from '../model/catalog.ts';
import { type Entry, isBlank } from '../model/entry.ts';
import { NeedsRunningError } from '../model/errors.ts';
import { quote } from '../model/wording.ts';
import { whyMayAdd } from '../project/allowances.ts';
import type { Gap } from '../project/gaps.ts';
import { needsOf } from '../project/needs.ts';
import { sourceOf } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { whyMayBeOptional } from '../project/unread.ts';
import { lacksBase } from '../project/wanted.ts';
import { Batcher, type Complaint } from './batching.ts';
import type { Fault, Rule } from './rule.ts';

export const structure: Rule = {
  name: 'STRUCTURE',
  summary: 'A locale lacks a key that it needs.',
  level: 'error',
  reportsGaps: true,
  compat: true,
  check: (set) => [...missingFiles(set), ...(lacksBase(set) ? [] : missingKeys(set))],
};

const IS_MISSING: Complaint = { problem: 'is missing', gap: 'missing' };

function missingKeys(set: TranslationSet): Fault[] {
  const batcher = new Batcher();
  for (const [catalog, { gaps }] of needsOf(set)) {
    if (catalog.state !== 'read') continue;
    for (const gap of gaps) {
      if (gap.rule === 'STRUCTURE') batcher.add(catalog, gap, complaintAbout(gap, catalog, set));
    }
  }
  return batcher.faults;
}

function complaintAbout(gap: Gap, catalog: Catalog, set: TranslationSet): Complaint {
  const complaint = why(gap, catalog);
  if (set.compat || gap.clash) return complaint;
  const doubt = set.runtime.doubtAboutGap?.(gap.key, catalog, set) ?? whyMayBeOptional(set, gap.origin.entry);
  return doubt === undefined ? complaint : { ...complaint, severity: 'warning', detail: doubt };
}

function missingFiles(set: TranslationSet): Fault[] {
  const { catalogs, reference, settings } = set;
  const absent = catalogs.filter(isInFile).filter(({ state }) => state === 'absent');
  const model = [reference, ...catalogs].find(({ state }) => state !== 'absent');
  const isLeftOver = reference.locale.base && reference.state === 'absent';
  return absent.flatMap((catalog): Fault | [] => {
    const { name: locale, path, place, found } = catalog.locale;
    if (!found)
      return {
        locale,
        key: '',
        problem: 'names a file that is missing',
        detail: `Create ${path}, or correct the path.`,
        place,
      };
    // No other locale needs a file that the base lacks.
    if (!model || (isLeftOver && catalog !== reference)) return [];
    if (!isMissed(set, catalog)) return [];
    const fault: Fault = {
      locale,
      key: '',
      problem: 'has no counterpart',
      gap: isLeftOver ? 'left-over' : 'missing',
      place: model.source.placeAt(0),
    };
    const doubt = doubtAboutFile(set, catalog, model);
    const detail = isLeftOver
      ? `The base locale has no ${path}. Create it, or remove its translations.`
      : `Create ${absent.length > 1 ? (settings.template ?? path) : path}, or run unuhi ${set.runtime.takesNoBlanks ? 'translate' : 'fix:structure'}.`;
    return doubt === undefined
      ? { ...fault, detail }
      : { ...fault, severity: 'warning', detail: `${doubt} ${detail}` };
  });
}

/** An absent file may be right when the lack of each of its keys may be. */
function doubtAboutFile(set: TranslationSet, absent: Catalog, model: Catalog): string | undefined {
  if (set.compat) return undefined;
  const gaps = needsOf(set).get(absent)?.gaps ?? [];
  const keys = absent.locale.base ? model.entries.keys() : gaps.map(({ key }) => key);
  const doubts = keys.map((key) => {
    const entry = model.entries.get(key);
    return set.runtime.doubtAboutGap?.(key, absent, set) ?? (entry && whyMayBeOptional(set, entry));
  });
  return doubts.includes(undefined) ? undefined : doubts[0];
}

/** A runtime may find the texts of an absent file elsewhere. */
function isMissed(set: TranslationSet, absent: Catalog): boolean {
  // A module that exports no texts may be a helper, which no other locale needs.
  if (set.reference.error instanceof NeedsRunningError && set.format.traits?.isUsuallyCode) return false;
  if (set.reference.state === 'broken') return true;
  if (!absent.locale.base) return (needsOf(set).get(absent)?.gaps.length ?? 0) > 0;
  const isLeftOver = (catalog: Catalog, entry: Entry) =>
    !sourceOf(set, catalog, entry) && !whyMayAdd(set, catalog, entry);
  return set.catalogs.some((catalog) => catalog.entries.values().some((entry) => isLeftOver(catalog, entry)));
}

function why({ key, clash, origin, verdict }: Gap, { entries }: Catalog): Complaint {
  // Half a plural can make the runtime fail, and is then more than a gap.
  if (clash === undefined)
    return verdict ? { problem: 'is missing', detail: verdict.consequence } : IS_MISSING;
  const rival = entries.get(clash);
  if (rival && clash !== key && isBlank(rival))
    return { problem: 'is missing', detail: `Its group ${quote(clash)} has nothing in it.`, gap: 'missing' };
  const group = origin.entry.source === undefined ? 'a group' : 'a plural';
  const [here, there] = clash === key ? [group, 'text'] : ['text', group];
  return {
    problem: 'has another shape',
    // A program that asks for a text and gets a group shows that, or fails. The reverse only finds nothing.
    gap: clash === key ? undefined : 'missing',
    detail: `${quote(clash)} is ${here} there, but ${there} in ${origin.catalog.locale.name}. Give it one shape by hand.`,
  };
}
