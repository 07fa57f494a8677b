import { type Entry, textOf } from '../../model/entry.ts';
import { holdsStrftime } from '../date-patterns.ts';
import type { Syntax } from '../syntax.ts';
import { braces } from './braces.ts';
import { dotnet } from './dotnet.ts';
import { i18next } from './i18next.ts';
import { icu, ICU_CONSTRUCT } from './icu.ts';
import { laravel } from './laravel.ts';
import { printf } from './printf.ts';
import { python } from './python.ts';
import { rails } from './rails.ts';
import { symfony } from './symfony.ts';
import { vue } from './vue-i18n.ts';
import { INLINE_ELEMENT } from './xliff.ts';

const EVIDENCE = {
  icu: ICU_CONSTRUCT,
  double: /\{\{[^{}]{1,99}\}\}|\$t\(/,
  spaced: /\{\{ \w{1,99} \}\}/,
  single: /(?<![{%$])\{ ?[\w$.-]{1,99}(?:[!:,][^{}\s]{0,20})? ?\}(?!\})/,
  // Not two of printf's in a row, as in "%s-%s", "%dx%d" and "%lld%%", nor the "%e2%80" of an address.
  percents:
    /%(?![A-Fa-f][\dA-F]%|[a-f]{2}%[\da-f]{2}|[sdiuf][-._x]{0,3}%|(?:ll?|z)[duf][\w.-]{0,3}%)[A-Za-z_][\w.-]{0,99}%/,
  rails: /%\{\w{1,99}\}|%<\w{1,99}>/,
  python: /%\(\w{1,99}\)[-+#.\d]{0,9}[a-z]/,
  laravel: /(?:^|[\s"'(|]):[a-z]\w{0,99}\b(?!:)/i,
  spacedPipe: / \| /,
  link: /(?:^|\s)@(?:\.[a-z]{1,20})?:[\w({]/,
  range: /\|\s?[{[\]]\s?-?[\d*]/,
};

type Counts = Record<keyof typeof EVIDENCE | 'printf', number>;

/** The syntaxes that some messages show. */
export interface ShownSyntaxes {
  syntaxes: readonly Syntax[];
  /** The one that most of them use. */
  main: Syntax | undefined;
  /** Those that have no bearing on a message that does not use them. */
  occasional: readonly Syntax[];
}

/** The `usual` syntaxes for the format take less evidence. */
export function detectSyntaxes(entries: Iterable<Entry>, usual: ReadonlySet<Syntax>): ShownSyntaxes {
  const counts = tally(entries);
  const { double, spaced, single, percents } = counts;
  const mostOfAnother = Math.max(double, percents, counts.rails, counts.python, counts.printf);
  const isMostlyIcu = counts.icu > 0 && counts.icu + single > mostOfAnother;
  const isSymfony = percents > 0 || (spaced > 0 && usual.has(symfony));
  const isLaravel =
    (counts.laravel > 0 || counts.range > 0) &&
    (usual.has(laravel) || counts.laravel > Math.max(double, single, percents, counts.rails, counts.printf));
  const hasSymfonyBraces =
    isSymfony && spaced === double && (usual.has(symfony) || !isRare(percents, spaced));
  const isVue =
    (counts.link > 0 || (single > 0 && counts.spacedPipe > 0)) &&
    double === 0 &&
    counts.icu === 0 &&
    usual.has(vue);
  // An ICU branch such as `other {{name}}` looks like i18next.
  const amounts: [Syntax, number | false][] = [
    [icu, isMostlyIcu ? counts.icu + single : counts.icu],
    [symfony, isSymfony && percents + (hasSymfonyBraces || usual.has(symfony) ? spaced : 0)],
    [i18next, !isMostlyIcu && !usual.has(dotnet) && !hasSymfonyBraces && double],
    // Rails never calls printf.
    [printf, usual.has(printf) ? Math.max(counts.printf, 1) : counts.printf > counts.rails && counts.printf],
    [rails, counts.rails],
    [laravel, isLaravel && !isMostlyIcu && counts.laravel + counts.range],
    [python, counts.python + (usual.has(python) && double === 0 ? single : 0)],
    [dotnet, usual.has(dotnet) && (single > 0 || double === 0) && Math.max(single, 1)],
    [vue, isVue && single + counts.link],
    [braces, !isVue && !isMostlyIcu && single],
  ];
  const shown = amounts.filter(([, amount]) => amount).sort(([, a], [, b]) => Number(b) - Number(a));
  const syntaxes = shown.map(([syntax]) => syntax);
  const rare = shown
    .filter(([syntax, amount]) => isRare(Number(amount), Number(shown[0]?.[1])) && syntax !== icu)
    .map(([syntax]) => syntax);
  return { syntaxes, main: syntaxes[0], occasional: isMostlyIcu ? rare : [icu, ...rare] };
}

/** Whether so few texts, beside the `usual` many, may be slips or prose rather than a second syntax. */
export function isRare(few: number, usual: number): boolean {
  return few * (few <= 2 ? 2 : 20) <= usual;
}

/** For a set whose source has no placeholder. Neither can be mistaken for prose. */
export const UNMISTAKABLE_SYNTAXES: readonly Syntax[] = [i18next, rails];

function tally(entries: Iterable<Entry>): Counts {
  const patterns = Object.entries(EVIDENCE) as [keyof Counts, RegExp][];
  const counts = Object.fromEntries([...Object.keys(EVIDENCE), 'printf'].map((name) => [name, 0])) as Counts;
  for (const entry of entries) {
    // What an inline element says of itself, as in `equiv-text`, is no part of the message.
    const text = entry.inline ? textOf(entry).replace(INLINE_ELEMENT, '_') : textOf(entry);
    if (entry.opaque || !/[{%:|$]/.test(text) || holdsStrftime(text)) continue;
    const message = text.includes('|') ? text.replace(/(^|\|)\s?\{\d[\d, ]{0,20}\}/g, '$1[0,0]') : text;
    for (const [name, pattern] of patterns) if (pattern.test(message)) counts[name]++;
    if (text.includes('%') && !EVIDENCE.percents.test(text) && printf.scan(text, []).length > 0)
      counts.printf++;
  }
  return counts;
}
