import { catalogOf, textIn, valuePlace } from '../model/catalog.ts';
import { textOf } from '../model/entry.ts';
import { type Finding, identityOf } from '../model/finding.ts';
import { fileOf } from '../model/settings.ts';
import { contrast, quote } from '../model/wording.ts';
import { sourceOf } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Rule } from '../rules/rule.ts';
import { withDeletion } from './deletions.ts';
import { isFromRuleThat } from './findings.ts';
import type { Sides } from './sides.ts';
import { atChangedMessages, oldUsesOf } from './uses.ts';

/** Marks the head's findings that are not the change's fault, and lists the base's that it removed. */
export function blame(
  sides: Sides,
  rules: readonly Rule[],
  before: Finding[],
  after: Finding[],
): { findings: Finding[]; fixed: Finding[] } {
  const earlier = new Map(before.map((finding) => [identityOf(finding), finding]));
  const remaining = new Set(after.map(identityOf));
  const isUse = isFromRuleThat('reportsEachUse', rules);
  const followsSource = isFromRuleThat('followsSource', rules);
  const oldUses = oldUsesOf(before.filter(isUse), after.filter(isUse));
  const isOld = (finding: Finding): boolean => {
    if (isUse(finding))
      return oldUses.has(finding) || sides.base.catalogs.some(({ state }) => state === 'broken');
    const twin = earlier.get(identityOf(finding));
    if (twin)
      return twin.about === finding.about && (twin.severity === 'error' || finding.severity === 'warning');
    return finding.key !== '' && wasHidden(sides.base, finding) && !visiblyChanged(sides, finding);
  };
  const isOutOfSight = (finding: Finding) =>
    finding.key !== '' &&
    (wasHidden(sides.head, finding) || catalogOf(sides.head, finding.locale)?.state === 'absent');
  const findings = after.map((finding) => {
    if (isOld(finding)) return { ...finding, old: true };
    if (finding.gap === 'left-over') return { ...withDeletion(sides, finding), old: false };
    return { ...(followsSource(finding) ? atItsCause(sides, finding) : finding), old: false };
  });
  return {
    findings: atChangedMessages(findings),
    fixed: before.filter((finding) => !remaining.has(identityOf(finding)) && !isOutOfSight(finding)),
  };
}

/** Whether a file that did not parse kept the finding from being seen on this side. */
function wasHidden(set: TranslationSet, { locale, place }: Finding): boolean {
  return set.catalogs.some(
    (catalog) =>
      catalog.state === 'broken' &&
      (catalog === set.reference || catalog.locale.name === locale || fileOf(catalog.locale) === place.file),
  );
}

/** Whether the key changed in its locale or in the reference, as far as the base could be read. */
function visiblyChanged({ base, head }: Sides, { locale, key }: Finding): boolean {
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
