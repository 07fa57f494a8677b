import { groupBy } from '../model/collections.ts';
import type { Finding } from '../model/finding.ts';
import { formatPlace } from '../model/place.ts';
import { listSome } from '../model/wording.ts';

const MOST_NAMED_CALLS = 3;

/** The findings in code that the base had. A call that lacks a further argument is not among them. */
export function oldUsesOf(before: readonly Finding[], after: readonly Finding[]): Set<Finding> {
  const earlier = groupBy(before, ({ rule }) => rule);
  const old = new Set<Finding>();
  for (const [rule, own] of groupBy(after, ({ rule }) => rule)) {
    for (const [finding, twin] of earlierUses(earlier.get(rule) ?? [], own)) {
      if (finding.call?.lacks.every((name) => twin.call?.lacks.includes(name)) ?? true) old.add(finding);
    }
  }
  return old;
}

/** The uses of undefined keys that the base had: the same line, else one in the same file, else one that moved. */
function earlierUses(before: readonly Finding[], after: readonly Finding[]): Map<Finding, Finding> {
  const pairs = new Map<Finding, Finding>();
  const spent = new Set<Finding>();
  const waysToMatch = [
    (one: Finding) => `${one.place.file}\0${one.about ?? ''}`,
    (one: Finding) => one.place.file,
    () => '',
  ];
  for (const traitOf of waysToMatch) {
    const idOf = (finding: Finding) => `${finding.key}\0${traitOf(finding)}`;
    const open = groupBy(
      before.filter((finding) => !spent.has(finding)),
      idOf,
    );
    for (const finding of after) {
      const twin = pairs.has(finding) ? undefined : open.get(idOf(finding))?.pop();
      if (twin) spent.add(twin);
      if (twin) pairs.set(finding, twin);
    }
  }
  return pairs;
}

/** The calls that a changed message has left short are shown on that message, as one annotation for all of them. */
export function atChangedMessages(findings: readonly Finding[]): Finding[] {
  const groups = groupBy(
    findings.filter(({ call, old }) => call?.changedMessage && !old),
    ({ key, problem }) => `${key}\0${problem}`,
  );
  const moved = new Map<Finding, Finding>();
  for (const own of groups.values()) {
    const places = own.map(({ place }) => formatPlace(place));
    const detail = `The message has changed, and the code has not followed: ${listSome(places, MOST_NAMED_CALLS)}.`;
    for (const finding of own)
      moved.set(finding, { ...finding, place: finding.call?.changedMessage ?? finding.place, detail });
  }
  return findings.map((finding) => moved.get(finding) ?? finding);
}
