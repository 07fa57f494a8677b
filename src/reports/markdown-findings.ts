import type { Finding } from '../model/finding.ts';
import type { Place } from '../model/place.ts';
import type { Result } from '../model/result.ts';
import { count, digits } from '../model/wording.ts';
import {
  type Annotation,
  type Cause,
  type CauseSpot,
  groupByCause,
  pendingCauses,
  tallyByRule,
} from './causes.ts';
import { manualUrlOf } from './manual.ts';
import { leftOut, partlyFolded, type Section } from './markdown-section.ts';
import { code, fold, link, longestBacktickRun, paragraphs, prose } from './markdown-text.ts';
import { sentenceOf, type TextStyle } from './sentences.ts';
import type { Summary } from './summary.ts';

export type PlaceLinker = (place: Place) => string;

export const markdownStyle: TextStyle = { key: (key) => `**${code(key)}**`, name: code, prose };

const ICONS = { error: '❌', warning: '⚠️' };
const LONGEST_SUGGESTION = 10_000;
const OPEN_CAUSES = 10;
const OPEN_SPOTS = 4;
const MOST_FOLDED_GAPS = 30;
const MOST_FIXED = 20;
const MOST_SPOTS = 20;

export function findingsSection(
  heading: string,
  causes: Cause[],
  linker?: PlaceLinker,
  detailsUrl?: string,
): Section {
  const byRule = tallyByRule(causes).map(([rule, amount]) => `${ruleLink(rule)} ${digits(amount)}`);
  const overview = causes.length > OPEN_CAUSES ? `By rule: ${byRule.join(' · ')}` : '';
  const pointer = detailsUrl ? ` ${link('See the full report', detailsUrl)}.` : '';
  return {
    items: causes.map((cause) => causeItem(cause, linker)),
    render: (shown) => {
      const left = causes.length - shown.length;
      return paragraphs(
        `#### ${heading}`,
        overview,
        partlyFolded(shown, OPEN_CAUSES, (from) => count(shown.length - from, 'more finding')),
        left > 0 ? leftOut(count(left, 'finding')) + pointer : '',
      );
    },
  };
}

/** For gaps that are too many to list. A few of them, folded, show what they are like. */
export function gapsSection(
  { gaps, gapsInWords, hasManyGaps }: Summary,
  sets: Result['sets'],
  { link: linker, everyGap }: { link?: PlaceLinker; everyGap?: boolean },
): Section {
  const causes = hasManyGaps ? pendingCauses(gaps, sets) : [];
  const icon = ICONS[causes[0]?.severity ?? 'warning'];
  return {
    items: causes.slice(0, everyGap ? undefined : MOST_FOLDED_GAPS).map((pending) => {
      const cause = pending.complete();
      const sentence = sentenceOf(cause, { ...markdownStyle, key: code });
      return `- ${sentence} ${placeLink(cause.place, linker)}`;
    }),
    render: (shown) =>
      paragraphs(
        '#### Gaps',
        `${icon} ${gapsInWords}. The coverage below has each locale. ${[...new Set(causes.map(({ rule }) => rule))].map(ruleLink).join(' · ')}`,
        shown.length === 0
          ? ''
          : fold(shown.length < causes.length ? `The first ${shown.length}` : 'Which ones', shown.join('\n')),
      ),
  };
}

/** Without links: the places are the base's. Filled gaps are told by locale instead. */
export function fixedSection(fixed: Finding[], sets: Result['sets']): Section {
  const causes = groupByCause(
    fixed.filter(({ gap }) => !gap),
    sets,
  );
  return {
    items: causes
      .slice(0, MOST_FIXED)
      .map((cause) => `- ✅ Was: ${sentenceOf(cause, { ...markdownStyle, key: code })}`),
    render: (shown) =>
      paragraphs(
        '#### Fixed',
        partlyFolded(shown, 3, (from) => `${digits(shown.length - from)} more fixed`),
        shown.length < causes.length ? leftOut(count(causes.length - shown.length, 'fixed finding')) : '',
      ),
  };
}

function ruleLink(rule: string): string {
  const url = manualUrlOf(rule);
  return url ? link(code(rule), url) : code(rule);
}

/** The first comment of a review thread. `suggestion` replaces its line. */
export function threadText({ severity, rule, sentence }: Annotation, suggestion: string | undefined): string {
  const fence = '`'.repeat(Math.max(longestBacktickRun(suggestion ?? '') + 1, 3));
  const fits = suggestion !== undefined && suggestion.length < LONGEST_SUGGESTION;
  return paragraphs(
    `${ICONS[severity]} ${sentence(markdownStyle)} (${ruleLink(rule)})`,
    fits ? `${fence}suggestion\n${suggestion}\n${fence}` : '',
  );
}

export function placeLink(place: Place, linker?: PlaceLinker): string {
  const label = `${place.file}:${place.line}`;
  // The end of a long path is the part that tells files apart.
  const shown = code(label.length > 150 ? `…${label.slice(-149)}` : label);
  const url = linker?.(place);
  return url ? link(shown, url) : shown;
}

function causeItem(cause: Cause, linker?: PlaceLinker): string {
  const icon = ICONS[cause.severity];
  const details = new Set(cause.spots.map(({ detail }) => detail));
  const [shared] = details.size === 1 ? details : [];
  const sentence = `- ${icon} ${sentenceOf({ ...cause, detail: shared }, markdownStyle)}`;
  const age = cause.findings.every(({ old }) => old) ? ' · not caused by this change' : '';
  const origin = `${ruleLink(cause.rule)} in ${code(cause.set)}${age}`;
  if (cause.spots.length === 1) return `${sentence}<br>${placeLink(cause.place, linker)} · ${origin}`;
  const beyond = cause.spots.length - MOST_SPOTS;
  const spots = [
    ...cause.spots.slice(0, MOST_SPOTS).map((spot) => spotItem(spot, details.size > 1, linker)),
    ...(beyond > 0 ? [`- and ${count(beyond, 'more place')}`] : []),
  ].join('\n');
  const body =
    cause.spots.length > OPEN_SPOTS ? `${fold(count(cause.spots.length, 'place'), spots)}\n` : spots;
  return `${sentence}<br>${origin}\n${body.replace(/^(?=.)/gm, '  ')}`;
}

function spotItem({ place, locales, detail }: CauseSpot, withDetail: boolean, linker?: PlaceLinker): string {
  const names =
    locales.length > OPEN_SPOTS
      ? count(locales.length, 'locale')
      : locales.map((locale) => code(locale)).join(', ');
  return `- ${names} at ${placeLink(place, linker)}${withDetail && detail ? `: ${prose(detail)}` : ''}`;
}
