import type { Dialect, SyntaxName } from '../model/dialect.ts';
import { type Entry, textOf } from '../model/entry.ts';
import type { SetSettings } from '../model/settings.ts';
import { SYNTAXES } from './placeholders.ts';

export const ICU_CONSTRUCT =
  /(?<!\{)\{\s{0,9}\w{1,99}\s{0,9},\s{0,9}(?:plural|select|selectordinal|number|date|time)\b/;

const EVIDENCE = {
  icu: ICU_CONSTRUCT,
  double: /\{\{[^{}]{1,99}\}\}|\$t\(/,
  spaced: /\{\{ \w{1,99} \}\}/,
  single: /(?<![{%$])\{ ?[\w$.-]{1,99}(?:[!:,][^{}\s]{0,20})? ?\}(?!\})/,
  percents: /%(?![A-F][\dA-F]%|[sd]%)[A-Za-z_][\w.-]{0,99}%/,
  rails: /%\{\w{1,99}\}|%<\w{1,99}>/,
  python: /%\(\w{1,99}\)[-+#.\d]{0,9}[a-z]/,
  laravel: /(?:^|[\s"'(|]):[a-z]\w{0,99}\b(?!:)/i,
  spacedPipe: / \| /,
  range: /\|\s?[{[\]]\s?-?[\d*]/,
};

type Counts = Record<keyof typeof EVIDENCE | 'printf', number>;

/** The syntaxes that the set states, or else those that the messages of its reference locale show. */
export function dialectOf({ syntax, format, protect }: SetSettings, entries: Iterable<Entry>): Dialect {
  const names = new Set(syntax ?? detect(format.name, tally(entries)));
  if (format.name === 'xliff') names.add('xliff');
  const syntaxes = (Object.keys(SYNTAXES) as SyntaxName[]).filter((name) => names.has(name));
  // In ICU, braces also enclose the text of each form.
  const markers = protect.markers.filter(({ start }) => !(names.has('icu') && start === '{'));
  return { syntaxes, stated: syntax !== undefined, markers };
}

function tally(entries: Iterable<Entry>): Counts {
  const patterns = Object.entries(EVIDENCE) as [keyof Counts, RegExp][];
  const counts = Object.fromEntries([...Object.keys(EVIDENCE), 'printf'].map((name) => [name, 0])) as Counts;
  for (const entry of entries) {
    const text = textOf(entry);
    if (entry.opaque || !/[{%:|$]/.test(text)) continue;
    const message = text.includes('|') ? text.replace(/(^|\|)\s?\{\d[\d, ]{0,20}\}/g, '$1[0,0]') : text;
    for (const [name, pattern] of patterns) if (pattern.test(message)) counts[name]++;
    if (text.includes('%') && !EVIDENCE.percents.test(text) && SYNTAXES.printf.scan(text, []).length > 0)
      counts.printf++;
  }
  return counts;
}

function detect(format: string, counts: Counts): SyntaxName[] {
  const { icu, double, spaced, single, percents, rails, python, printf, laravel } = counts;
  if (icu > 0 && icu + single > double) return ['icu'];
  const isGettext = format === 'po' || format === 'mo';
  const isSymfony = percents > 0 || (spaced > 0 && (format === 'xliff' || format === 'php'));
  const isLaravel =
    (laravel > 0 || counts.range > 0) &&
    (format === 'php' || laravel >= Math.max(double, single, percents, rails, printf, 1));
  const isVue =
    single > 0 && counts.spacedPipe > 0 && double === 0 && (format === 'json' || format === 'yaml');
  const wanted: [SyntaxName, boolean][] = [
    ['symfony', isSymfony],
    ['i18next', double > 0 && format !== 'resx' && !(isSymfony && spaced === double)],
    // Ruby's date patterns look like printf, and Rails never calls it.
    ['printf', (printf > 0 && rails === 0) || format === 'strings'],
    ['rails', rails > 0],
    ['laravel', isLaravel],
    ['python', python > 0 || (single > 0 && isGettext && double === 0)],
    ['dotnet', format === 'resx' && (single > 0 || double === 0)],
    ['vue-i18n', isVue],
    ['braces', single > 0 && !isVue],
  ];
  const names = wanted.filter(([, isWanted]) => isWanted).map(([name]) => name);
  return names.length > 0 ? names : ['i18next', 'rails'];
}
