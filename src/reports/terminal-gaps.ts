import type pc from 'picocolors';
import { countFindings } from '../model/batches.ts';
import { groupBy } from '../model/collections.ts';
import type { Result } from '../model/result.ts';
import { count, digits, quote } from '../model/wording.ts';
import { bar } from './bar.ts';
import { compareText } from './causes.ts';
import { logSafe } from './log-text.ts';
import type { Summary } from './summary.ts';

const MOST_ROWS = 5;
const BAR_WIDTH = 10;

/** Many gaps as one sentence, and the coverage of the locales that have the most. */
export function gapLines(
  { coverage }: Result,
  { gaps, gapsInWords }: Summary,
  colours: ReturnType<typeof pc.createColors>,
): string[] {
  const label = gaps.some(({ severity }) => severity === 'error')
    ? colours.red('error')
    : colours.yellow('warning');
  const rules = [...new Set(gaps.map(({ rule }) => rule))].sort();
  const byLocale = Array.from(
    groupBy(gaps, ({ locale }) => locale),
    ([name, own]) => ({ name, own, amount: countFindings(own) }),
  ).sort((a, b) => b.amount - a.amount || compareText(a.name, b.name));
  const shown = byLocale.slice(0, MOST_ROWS);
  const width = Math.max(...shown.map(({ name }) => logSafe(name).length));
  const rows = shown.map(({ name, own }) => {
    const percent = coverage.locales.get(name)?.percent ?? 0;
    const kinds = Array.from(
      groupBy(own, ({ gap = '' }) => gap),
      ([kind, ofKind]) => `${digits(countFindings(ofKind))} ${kind.replace('-', ' ')}`,
    );
    const example = own.find(({ key }) => key !== '')?.key;
    const figures = `${bar({ percent }, BAR_WIDTH)} ${`${percent.toFixed(2)}%`.padStart(7)}`;
    return `  ${logSafe(name).padEnd(width)}  ${figures}  ${kinds.join(', ')}${example ? logSafe(`, such as ${quote(example, 40)}`) : ''}`;
  });
  const left = byLocale.length - shown.length;
  return [
    `${label} ${gapsInWords}. ${colours.dim(`(${rules.join(', ')})`)}`,
    ...rows,
    ...(left > 0 ? [`  … and ${count(left, 'more locale')}. unuhi status shows them all.`] : []),
  ];
}
