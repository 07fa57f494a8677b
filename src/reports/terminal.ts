import pc from 'picocolors';
import { groupBy } from '../model/collections.ts';
import type { Notice } from '../model/finding.ts';
import { formatPlace } from '../model/place.ts';
import { isListed, type Result, resultOf } from '../model/result.ts';
import { count, digits } from '../model/wording.ts';
import { type Cause, type CauseSpot, compareText, tallyByRule } from './causes.ts';
import { assumptionSentence, updatePhrase, updatesOf } from './gaps.ts';
import { logSafe } from './log-text.ts';
import { nextStep } from './next-step.ts';
import { sentenceOf, shortfallSentence } from './sentences.ts';
import { listedCauses, summarise, type Summary } from './summary.ts';
import { gapLines } from './terminal-gaps.ts';

type Colours = ReturnType<typeof pc.createColors>;

export interface TerminalOptions {
  colour: boolean;
  /** List everything, however long that gets. */
  all?: boolean | undefined;
  /** Leave out all but errors, and say nothing when there are none. */
  errorsOnly?: boolean | undefined;
}

/** A report is cut so that it fits two screens of a terminal. These count the rows that lines take when they wrap. */
const COLUMNS = 120;
const ROWS_FOR_CAUSES = 32;
const ROWS_FOR_UNCUT_CAUSES = 50;
const MOST_NOTICES = 4;
const MOST_SPOTS = 3;
const MOST_UPDATES = 8;

export function terminalReport(whole: Result, { colour, all = false, errorsOnly }: TerminalOptions): string {
  const result = errorsOnly ? errorsOf(whole) : whole;
  if (errorsOnly && result.batches.length + result.shortfalls.length === 0 && result.passed) return '';
  const colours = pc.createColors(colour);
  const summary = summarise(result);
  const causes = listedCauses(result, all).map((cause) =>
    all ? { ...cause, translations: undefined } : cause,
  );
  const shown = all ? causes : thoseThatFit(causes);
  const foldsGaps = summary.hasManyGaps && !all;
  const blocks = [
    firstOf(
      result.notices.map((notice) => noticeLine(notice, colours)),
      all ? Infinity : MOST_NOTICES,
      'notice',
    ),
    ...shown.map((cause) => causeLines(cause, all, colours)),
    shown.length < causes.length ? restLines(causes, causes.length - shown.length) : [],
    foldsGaps ? gapLines(result, summary, colours) : [],
    summary.shortfalls.map((short) => `${colours.red('error')} ${logSafe(shortfallSentence(short))}`),
    firstOf(
      updatesOf(result).map((update) => logSafe(`${update.locale}: ${updatePhrase(update)}`)),
      all ? Infinity : MOST_UPDATES,
      'locale',
    ),
    [
      ...verdictLines(result, summary, colours),
      ...(errorsOnly ? [] : nextStep(result, foldsGaps || shown.length < causes.length)),
    ],
  ];
  const filled = blocks.filter((lines) => lines.length > 0);
  return `${filled.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function errorsOf(result: Result): Result {
  const { passed, failOn, sets, coverage, assumption, base } = result;
  return resultOf({
    passed,
    failOn,
    sets,
    coverage,
    assumption,
    batches: result.batches.filter((batch) => batch.severity === 'error' && isListed(batch, result)),
    shortfalls: result.shortfalls.filter((shortfall) => isListed(shortfall, result)),
    notices: [],
    base: base && { coverage: base.coverage, fixed: [] },
  });
}

function firstOf(lines: string[], most: number, noun: string): string[] {
  if (lines.length <= most + 1) return lines;
  return [
    ...lines.slice(0, most),
    `… and ${count(lines.length - most, `more ${noun}`)}. --all lists everything.`,
  ];
}

/** Errors get the room first. Their rules take turns, so that a noisy one cannot hide the others. */
function thoseThatFit(causes: Cause[]): Cause[] {
  const plain = pc.createColors(false);
  const rowsOf = (cause: Cause) =>
    causeLines(cause, false, plain).reduce((rows, line) => rows + Math.ceil(line.length / COLUMNS), 1);
  const fitsUncut =
    causes.length <= ROWS_FOR_UNCUT_CAUSES &&
    causes.reduce((rows, cause) => rows + rowsOf(cause), 0) <= ROWS_FOR_UNCUT_CAUSES;
  if (fitsUncut) return causes;
  const inTurns = [...groupBy(causes, ({ rule, severity }) => `${rule} ${severity}`).values()]
    .flatMap((own) => own.slice(0, ROWS_FOR_CAUSES).map((cause, turn) => ({ cause, turn })))
    .sort((a, b) => compareText(a.cause.severity, b.cause.severity) || a.turn - b.turn);
  const chosen = new Set<Cause>();
  let rows = 0;
  for (const { cause } of inTurns) {
    rows += rowsOf(cause);
    if (rows > ROWS_FOR_CAUSES && chosen.size > 0) break;
    chosen.add(cause);
  }
  return causes.filter((cause) => chosen.has(cause));
}

function restLines(causes: Cause[], left: number): string[] {
  const byRule = tallyByRule(causes).map(([rule, amount]) => `${rule} ${digits(amount)}`);
  return [
    `… and ${count(left, 'more finding')}. --all lists everything.`,
    logSafe(`By rule: ${byRule.join(', ')}`),
  ];
}

function noticeLine({ level, message, place }: Notice, colours: Colours): string {
  const label = level === 'warning' ? colours.yellow(level) : colours.blue(level);
  return `${label} ${logSafe(place ? `${formatPlace(place)} ${message}` : message)}`;
}

function causeLines(cause: Cause, all: boolean, colours: Colours): string[] {
  const paint = cause.severity === 'error' ? colours.red : colours.yellow;
  const origin = colours.dim(logSafe(`(${cause.rule}, ${cause.set})`));
  const spots = all ? cause.spots : cause.spots.slice(0, MOST_SPOTS);
  const left = cause.spots.length - spots.length;
  return [
    `${paint(cause.severity)} ${logSafe(sentenceOf(cause))} ${origin}`,
    ...spots.map((spot) => spotLine(spot, cause.spots.length > 1, colours)),
    ...(left > 0 ? [`  … and ${count(left, 'more place')}`] : []),
  ];
}

function spotLine({ place, locales, detail }: CauseSpot, nameLocales: boolean, colours: Colours): string {
  const words = [
    ...(nameLocales
      ? [`(${locales.length > MOST_SPOTS ? count(locales.length, 'locale') : locales.join(', ')})`]
      : []),
    ...(detail ? [detail] : []),
  ];
  return `  ${[colours.cyan(logSafe(formatPlace(place))), ...words.map(logSafe)].join(' ')}`;
}

function verdictLines(
  result: Result,
  { mood, headline, remarks, gaps }: Summary,
  colours: Colours,
): string[] {
  const paint = { failed: colours.red, warned: colours.yellow, clean: colours.green }[mood];
  const verdict = colours.bold(paint(`${result.passed ? 'Passed' : 'Failed'}: ${headline}`));
  const now = result.coverage.total.percent;
  const before = result.base?.coverage.total.percent ?? now;
  const scope = result.sets.length > 0 ? ` in ${count(result.sets.length, 'set')}` : '';
  const assumed =
    result.assumption && gaps.length > 0
      ? [logSafe(assumptionSentence(result.assumption, (level) => `--untranslated=${level}`))]
      : [];
  return [
    ...remarks,
    ...assumed,
    `${verdict}${gaps.length > 0 ? '' : scope}. Coverage ${now}%${before === now ? '' : ` (was ${before}%)`}.`,
  ];
}
