import pc from 'picocolors';
import type { Coverage, Figure, SetCoverage } from '../model/result.ts';
import { count, digits } from '../model/wording.ts';
import { bar } from './bar.ts';
import { logSafe } from './log-text.ts';

type WordCounts = ReadonlyMap<string, ReadonlyMap<string, number>>;

interface StatusRow {
  label: string;
  figure: Figure;
  words?: number;
  heading?: boolean;
}

const BAR_WIDTH = 20;

export function statusReport(
  coverage: Coverage,
  words: WordCounts | undefined,
  options: { colour: boolean },
): string {
  const colours = pc.createColors(options.colour);
  const sets = Array.from(coverage.sets, ([name, set]) => rowsOf(name, set, words?.get(name)));
  const allWords = words && sum(Array.from(words.values(), (own) => sum(own.values())));
  const blocks = [...sets, [{ label: 'Total', figure: coverage.total, words: allWords, heading: true }]];
  const rows = blocks.flat();
  const widest = (cell: (row: StatusRow) => string) =>
    rows.reduce((most, row) => Math.max(most, cell(row).length), 0);
  const labelWidth = widest(({ label }) => label);
  const shareWidth = widest(shareOf);
  const wordsWidth = widest(wordsOf);
  const line = (row: StatusRow): string => {
    const { percent } = row.figure;
    const label = row.label.padEnd(labelWidth);
    const unfinished = percent >= 80 ? colours.yellow : colours.red;
    const cells = [
      row.heading ? colours.bold(label) : label,
      (percent === 100 ? colours.green : unfinished)(bar(row.figure, BAR_WIDTH)),
      `${percent.toFixed(2)}%`.padStart(7),
      shareOf(row).padStart(shareWidth),
      wordsOf(row).padStart(wordsWidth),
    ];
    return cells.join('  ').trimEnd();
  };
  return `${blocks.map((block) => block.map(line).join('\n')).join('\n\n')}\n`;
}

export function statusJson({ total, sets }: Coverage): string {
  const bySet = Array.from(sets, ([name, set]) => {
    return [name, { total: set.total, locales: Object.fromEntries(set.locales) }] as const;
  });
  return `${JSON.stringify({ total, sets: Object.fromEntries(bySet) }, null, 2)}\n`;
}

function rowsOf(
  name: string,
  { total, locales }: SetCoverage,
  words?: ReadonlyMap<string, number>,
): StatusRow[] {
  return [
    { label: logSafe(name), figure: total, words: words && sum(words.values()), heading: true },
    ...Array.from(locales, ([locale, figure]) => {
      return { label: `  ${logSafe(locale)}`, figure, words: words?.get(locale) };
    }),
  ];
}

function shareOf({ figure }: StatusRow): string {
  return `${digits(figure.translated)}/${digits(figure.required)}`;
}

function wordsOf({ words }: StatusRow): string {
  return words === undefined ? '' : count(words, 'word');
}

function sum(amounts: Iterable<number>): number {
  return [...amounts].reduce((total, amount) => total + amount, 0);
}
