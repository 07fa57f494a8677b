import { type FindingBatch, findingsIn, narrowBatch, splitBatch, type Subject } from '../model/batches.ts';
import { type Catalog, catalogOf, textIn, valuePlace } from '../model/catalog.ts';
import { textOf } from '../model/entry.ts';
import type { Finding } from '../model/finding.ts';
import { fileOf } from '../model/settings.ts';
import { contrast, quote } from '../model/wording.ts';
import { sourceOf } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Rule } from '../rules/rule.ts';
import { withDeletion } from './deletions.ts';
import { isFromRuleThat } from './findings.ts';
import type { Sides } from './sides.ts';
import { Twins } from './twins.ts';
import { atChangedMessages, oldUsesOf } from './findings-in-code.ts';

export interface Blame {
  /** The head's findings, each marked as old or new. */
  batches: FindingBatch[];
  /** The base's findings that the change removed. */
  fixed: Finding[];
}

export function blame(
  sides: Sides,
  rules: readonly Rule[],
  before: readonly FindingBatch[],
  after: readonly FindingBatch[],
): Blame {
  const earlier = new Twins(before);
  const isUse = isFromRuleThat('reportsEachUse', rules);
  const followsSource = isFromRuleThat('followsSource', rules);
  const oldUses = oldUsesOf(before.filter(isUse), after.filter(isUse));
  const isBaseBroken = sides.base.catalogs.some(isBroken);
  const wasHidden = hiddenIn(sides.base);

  function splitByAge(batch: FindingBatch): { part: FindingBatch; passes: boolean }[] {
    if (isUse(batch)) return [{ part: batch, passes: oldUses.has(batch) || isBaseBroken }];
    const whole = earlier.wholeTwinOf(batch);
    if (whole && isNoWorse(batch, whole)) return [{ part: batch, passes: true }];
    const twinsOf = earlier.lookupFor(batch);
    const excuses = (twin: FindingBatch) => isNoWorse(batch, twin);
    return splitBatch(batch, (subject) => {
      const twins = twinsOf(subject.key);
      if (twins.length > 0) return twins.some(excuses);
      return wasHidden(batch.locale, subject) && !visiblyChanged(sides, batch.locale, subject.key);
    });
  }

  function placed(batch: FindingBatch): FindingBatch[] {
    if (batch.gap === 'left-over') return findingsIn([batch]).map((one) => withDeletion(sides, one));
    return followsSource(batch) ? findingsIn([batch]).map((one) => atItsCause(sides, one)) : [batch];
  }

  const batches = after
    .flatMap(splitByAge)
    .flatMap(({ part, passes: old }) => (old ? [part] : placed(part)).map((one) => ({ ...one, old })));
  return { batches: atChangedMessages(batches), fixed: fixedBy(sides.head, before, after) };
}

function isNoWorse(finding: Finding, twin: Finding): boolean {
  return twin.about === finding.about && (twin.severity === 'error' || finding.severity === 'warning');
}

/** A finding that is gone with its file, or behind a syntax error, is not fixed. */
function fixedBy(
  head: TranslationSet,
  before: readonly FindingBatch[],
  after: readonly FindingBatch[],
): Finding[] {
  const remaining = new Twins(after);
  const isHidden = hiddenIn(head);
  const fixed = before.flatMap((batch) => {
    if (remaining.wholeTwinOf(batch)) return [];
    const twinsOf = remaining.lookupFor(batch);
    const isOutOfSight = (subject: Subject) =>
      isHidden(batch.locale, subject) ||
      (subject.key !== '' && catalogOf(head, batch.locale)?.state === 'absent');
    return narrowBatch(batch, (subject) => twinsOf(subject.key).length === 0 && !isOutOfSight(subject)) ?? [];
  });
  return findingsIn(fixed);
}

/** Tells whether a file that does not parse keeps a finding about a key from being seen on one side. */
function hiddenIn(set: TranslationSet): (locale: string, subject: Subject) => boolean {
  const broken = set.catalogs.filter(isBroken);
  return (locale, subject) =>
    subject.key !== '' &&
    broken.some(
      (catalog) =>
        catalog === set.reference ||
        catalog.locale.name === locale ||
        fileOf(catalog.locale) === subject.place.file,
    );
}

function isBroken({ state }: Catalog): boolean {
  return state === 'broken';
}

/** Whether the key changed in its locale or in the reference, as far as the base could be read. */
function visiblyChanged({ base, head }: Sides, locale: string, key: string): boolean {
  return [locale, head.reference.locale.name].some((name) => {
    const [before, after] = [base, head].map((set) => catalogOf(set, name));
    return before?.state !== 'broken' && textIn(before, key) !== textIn(after, key);
  });
}

/** A translation that a changed source has broken is shown on that source, as one annotation for all locales. */
function atItsCause({ base, head }: Sides, finding: Finding): Finding {
  const { locale, key } = finding;
  const catalog = catalogOf(head, locale);
  const entry = catalog?.entries.get(key);
  const source = catalog && entry && sourceOf(head, catalog, entry);
  const before = catalogOf(base, locale);
  const old = before?.entries.get(key);
  if (!source || !before || !old || textOf(old) !== textOf(entry)) return finding;
  const now = textOf(source.entry);
  const oldSource = sourceOf(base, before, old);
  if (oldSource && textOf(oldSource.entry) === now) return finding;
  return {
    ...finding,
    place: valuePlace(source),
    fix: undefined,
    detail: `The source is now ${oldSource ? contrast(textOf(oldSource.entry), now)[1] : quote(now)}, and the translation has not followed.`,
  };
}
