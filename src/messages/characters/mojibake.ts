import { scriptOf } from '../../model/language.ts';
import { type Range, replaceRanges } from '../range.ts';
import { type CodePage, fitsAnyPage, pagesThatFit, USUAL_PAGES } from './code-pages.ts';
import { isMisread, type Writing, writingOf } from './evidence.ts';
import { type Run, runsIn } from './sequences.ts';

export interface Mojibake {
  /** From the first garbled character to the last. */
  range: Range;
  /** The first garbled characters. */
  sample: string;
  /** The code page in which UTF-8 was read. Absent where too little is left to tell. */
  page?: string;
  /** What `range` said, where that is certain. */
  repair?: string | undefined;
}

interface Reading {
  page: CodePage;
  runs: Run[];
  /** The text with those runs read as UTF-8. */
  text: string;
  /** How many characters it explains. */
  explained: number;
  /** How many capitals it puts among small letters. */
  oddCapitals: number;
  isComplete: boolean;
}

const MOST_LAYERS = 4;
const BEYOND_ASCII = /[^\0-\x7f]/;
const ACCENTS_ONLY = /(?=[\xa1-\xff]?[\xc0-\xff])(?!([^])\1\1)[\xa1-\xff]{4,}/;
const ODD_CAPITAL = /(?<=\p{Ll})(?![A-Z])\p{Lu}|(?<=\p{Lu})(?![A-Z])\p{Lu}(?=\p{Ll})/gu;

/**
 * Mojibake that has lost a byte: a no-break space became a space, or a byte that the code page lacks was dropped.
 * The last two are what Shift JIS makes of kana, and GBK of U+FFFD.
 */
export const REMAINS =
  /â€|(?<=[a-z])[ÃÂÄÅ](?![^ ?])|[ÃÄÅ]\?[a-z]|ã\?[^\0-\x7f]|(?<=[a-z] )Ã(?= {2})|[縺繧繝][^\0-\x7f]{1,2}[縺繧繝]|锟斤拷/;

/** Whether a text reads as UTF-8 in some page, whatever its source. Sound text that only fits one does not. */
export function hasMisreadRuns(text: string, locale: string): boolean {
  return fitsAnyPage(text) && bestReading(text, writingOf(locale), '') !== undefined;
}

/** Another script's own code page, read as Latin-1, gives whole words of accented letters: "Ïðèâåò" for "Привет". */
export function misreadWordIn(text: string, locale: string): Range | undefined {
  const match = ACCENTS_ONLY.exec(text);
  if (!match || scriptOf(locale) === 'Latn' || !writingOf(locale).ownScript) return undefined;
  return { start: match.index, end: match.index + match[0].length };
}

/** UTF-8 that was read in another encoding, once or several times. Runs that the source has too are passed over. */
export function mojibakeIn(text: string, locale: string, source: string): Mojibake | undefined {
  const writing = writingOf(locale);
  const first = bestReading(text, writing, source);
  const [firstRun, lastRun] = [first?.runs[0], first?.runs.at(-1)];
  if (!first || !firstRun || !lastRun) return remainsIn(text, source);
  let last = first;
  let isCertain = first.isComplete;
  for (let layer = 1; ; layer++) {
    const deeper = bestReading(last.text, writing, source);
    if (!deeper) break;
    isCertain &&= deeper.isComplete && layer < MOST_LAYERS;
    if (!isCertain) break;
    last = deeper;
  }
  // Letters that still read as UTF-8 may be one more layer.
  isCertain &&= !runsIn(last.text, first.page).some(({ meant }) => /[\xc0-\u017f\u1e00-\u1eff]/.test(meant));
  const range = { start: firstRun.start, end: lastRun.end };
  const [head, tail] = [text.slice(0, range.start), text.slice(range.end)];
  isCertain &&= last.oddCapitals === 0 && last.text.startsWith(head) && last.text.endsWith(tail);
  // A byte-order mark that was read as text was never part of it.
  const repair = last.text.slice(head.length, last.text.length - tail.length).replace(/^\ufeff/, '');
  return { range, sample: firstRun.written, page: first.page.name, repair: isCertain ? repair : undefined };
}

function remainsIn(text: string, source: string): Mojibake | undefined {
  const match = REMAINS.exec(text);
  if (!match || source.includes(match[0])) return undefined;
  return { range: { start: match.index, end: match.index + match[0].length }, sample: match[0] };
}

function bestReading(text: string, writing: Writing, source: string): Reading | undefined {
  const [best, ...others] = pagesThatFit(text)
    .flatMap((page) => readingIn(text, page, writing, source) ?? [])
    .sort(compareReadings);
  if (!best) return undefined;
  // What is ş and ğ by way of Windows-1252 is ž and ľ by way of ISO-8859-15.
  const isExpected = writing.hasTurkicLetters || !/[şğ]/.test(best.text);
  if (USUAL_PAGES.includes(best.page.name) && isExpected) return best;
  // Capitals tell nothing against a reading that is garbled once more.
  const isLayer = (other: Reading) =>
    other.explained === best.explained && runsIn(other.text, other.page).length > 0;
  const layered = others.find((other) => USUAL_PAGES.includes(other.page.name) && isLayer(other));
  if (layered) return layered;
  const hasRival = others.some((other) => compareReadings(best, other) === 0 && other.text !== best.text);
  return hasRival ? { ...best, isComplete: false } : best;
}

function compareReadings(a: Reading, b: Reading): number {
  return b.explained - a.explained || a.oddCapitals - b.oddCapitals;
}

function readingIn(text: string, page: CodePage, writing: Writing, source: string): Reading | undefined {
  const all = runsIn(text, page);
  const rest = replaceRanges(text, all, () => ' ');
  const isAll = !BEYOND_ASCII.test(rest);
  const suspicious = all.filter((run) => isMisread(text, run, writing, isAll));
  if (suspicious.length === 0) return undefined;
  const ofSource = new Set(runsIn(source, page).map(({ written }) => written));
  const misread = suspicious.filter(({ written }) => !ofSource.has(written));
  if (misread.length === 0) return undefined;
  // Where the whole text is UTF-8, one run that proves it speaks for the others.
  const runs = isAll ? all : misread;
  const repaired = replaceRanges(text, runs, ({ meant }) => meant);
  return {
    page,
    runs,
    text: repaired,
    explained: runs.reduce((sum, { written }) => sum + written.length, 0),
    oddCapitals: repaired.match(ODD_CAPITAL)?.length ?? 0,
    isComplete: isAll || (runs.length === all.length && isRestSound(text, rest, runs)),
  };
}

/** Whether what stands between the runs is sound text, and not more mojibake that has lost a byte. */
function isRestSound(text: string, rest: string, runs: readonly Run[]): boolean {
  const starts = new Set(runs.map(({ written }) => written.charAt(0)));
  const isOtherScript = runs.some(({ meant }) => /(?!\p{sc=Latin})\p{L}/u.test(meant));
  return (
    !(isOtherScript && /[\xc2-\xf4]/.test(rest)) &&
    !/[ÃÂ](?!\p{Lu})|[\xc2-\xf4][^\0-\x7f]?\?|[ÄÅ] |â€|ðŸ|[\x80-\x9f\ufffd]/u.test(rest) &&
    !Array.from(rest).some((character) => starts.has(character)) &&
    runs.every(({ start, end }) => !BEYOND_ASCII.test(text.charAt(start - 1) + text.charAt(end)))
  );
}
