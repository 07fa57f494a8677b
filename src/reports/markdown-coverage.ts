import type { Coverage, Figure } from '../model/result.ts';
import { count, digits } from '../model/wording.ts';
import { bar } from './bar.ts';
import { compareText } from './causes.ts';
import { leftOut, partlyFolded, type Section } from './markdown-section.ts';
import { code, paragraphs, tableRow } from './markdown-text.ts';

interface CoverageChange {
  name: string;
  now?: Figure;
  before?: Figure;
}

const OPEN_ROWS = 9;
const BAR_WIDTH = 10;

/** The total, then the locales that changed, then those that lack the most. */
export function coverageSection(coverage: Coverage, base?: Coverage): Section {
  const names = new Set([...coverage.locales.keys(), ...(base?.locales.keys() ?? [])]);
  const locales = Array.from(names, (name) => {
    return { name, now: coverage.locales.get(name), before: base?.locales.get(name) };
  }).sort(byInterest);
  const figures = base ? ['Before', 'After', 'Change'] : ['Coverage'];
  const titles = tableRow(['Locale', '', ...figures, 'Untranslated']);
  const header = `${titles}\n${tableRow([':--', ':--', ...figures.map(() => '--:'), '--:'])}\n`;
  const row = (label: string, { now, before }: Omit<CoverageChange, 'name'>) =>
    tableRow([
      label,
      now ? code(bar(now, BAR_WIDTH)) : '',
      ...(base ? [percentOf(before), percentOf(now), changeOf(now, before)] : [percentOf(now)]),
      now ? digits(now.required - now.translated) : '',
    ]);
  const total = row('**All**', { now: coverage.total, before: base?.total });
  const items = names.size === 0 ? [] : [total, ...locales.map((locale) => row(code(locale.name), locale))];
  return {
    items,
    render: (shown) => {
      const left = Math.min(items.length - shown.length, locales.length);
      return paragraphs(
        '#### Coverage',
        partlyFolded(shown, OPEN_ROWS, (from) => count(shown.length - from, 'more locale'), header),
        left > 0 ? leftOut(count(left, 'locale')) : '',
      );
    },
  };
}

function byInterest(a: CoverageChange, b: CoverageChange): number {
  const movement = ({ now, before }: CoverageChange) => (now && before ? Math.abs(points(now, before)) : 101);
  return (
    movement(b) - movement(a) || (a.now?.percent ?? 0) - (b.now?.percent ?? 0) || compareText(a.name, b.name)
  );
}

function points(now: Figure, before: Figure): number {
  return Math.round((now.percent - before.percent) * 100) / 100;
}

function percentOf(figure?: Figure): string {
  if (!figure) return '';
  return figure.percent === 100 ? '100%' : `${figure.percent.toFixed(2)}%`;
}

function changeOf(now?: Figure, before?: Figure): string {
  if (!now) return 'removed';
  if (!before) return 'new';
  const change = points(now, before);
  if (change === 0) return '';
  return change < 0 ? `**▼ ${(-change).toFixed(2)}**` : `▲ ${change.toFixed(2)}`;
}
