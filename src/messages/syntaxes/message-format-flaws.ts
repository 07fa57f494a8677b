import { LIMITS } from '../../model/limits.ts';
import { quote } from '../../model/wording.ts';
import type { Flaw } from '../syntax.ts';
import { type Argument, branchesOf, partsOf, type Quotation, quotesBrace } from './message-format-parse.ts';

export const INDEX = /^\+?\d{1,7}$/;
const TYPES = ['', 'number', 'date', 'time', 'choice'];
const TYPES_SINCE_JAVA_23 = /^(?:list|dtf_(?:date|time|datetime)|(?:basic_)?iso_\w+|rfc_1123_date_time)$/;
const DATE_STYLE = /^\s*(?:short|medium|long|full)\s*$/i;
const NO_DATE_LETTER = /(?![GyMdkHmsSEDFwWahKzZYuXL])[A-Za-z]/;

/** The gravest reason why MessageFormat throws on a pattern, or shows less than it says. */
export function flawOfPattern(text: string, depth = 0): Flaw | undefined {
  let mildest: Flaw | undefined;
  for (const part of partsOf(text)) {
    const flaw = part.kind === 'argument' ? flawOfArgument(text, part, depth) : flawOfQuotation(text, part);
    if (flaw && flaw.severity !== 'warning') return flaw;
    mildest ??= flaw;
  }
  return mildest;
}

function flawOfQuotation(text: string, { start, end, isClosed }: Quotation): Flaw | undefined {
  const quoted = text.slice(start, end);
  const hidden = /\{\d{1,7}(?:,[^{}]{0,40})?\}|\{\d{1,7},/.exec(quoted)?.[0];
  if (isClosed && (quotesBrace(text, start) || (hidden === undefined && /[{}]/.test(quoted))))
    return undefined;
  if (hidden === undefined && quotesBrace(text, start)) return undefined;
  const place = { offset: start, length: isClosed ? end - start : 1 };
  const doubled = isClosed ? `'${quoted}'` : "''";
  const isInWord = /\p{L}'\p{L}/u.test(text.slice(Math.max(start - 1, 0), start + 2));
  const repair = hidden === undefined || !/\{(?!\d{1,7}\})/.test(quoted) ? doubled : undefined;
  if (hidden === undefined) {
    const reason = 'MessageFormat drops an apostrophe that is not doubled.';
    return { ...place, reason, repair, severity: isInWord ? 'error' : 'warning' };
  }
  const reason = `An apostrophe that is not doubled starts a quotation, so MessageFormat shows ${quote(hidden)} in place of its value.`;
  if (isInWord || !isClosed) return { ...place, reason, repair };
  const consequence = `${reason} Unless that is meant, double both apostrophes.`;
  return { ...place, reason, repair, inSource: { severity: 'warning', consequence, repair: undefined } };
}

function flawOfArgument(text: string, argument: Argument, depth: number): Flaw | undefined {
  const { start, end, isClosed, index, type, style } = argument;
  const place = { offset: start, length: end - start };
  if (!isClosed) {
    const cause = text.includes("'", start) ? ', or an apostrophe in it is not doubled' : '';
    return {
      offset: start,
      reason: `This "{" is not closed${cause}. MessageFormat throws, or drops the rest.`,
    };
  }
  if (!INDEX.test(index)) {
    // The digits of other scripts are numbers to Java.
    if (/^\p{Nd}{1,7}$/u.test(index)) return undefined;
    const consequence =
      'MessageFormat takes only numbers in braces, and throws unless the program fills this in first.';
    return {
      ...place,
      reason: 'MessageFormat takes only a number in braces, without spaces, and throws on this.',
      repair: /^\s*\d{1,7}\s*$/.test(index) && type === '' ? `{${index.trim()}}` : undefined,
      inSource: /^\s*\d+\s*$/.test(index) ? undefined : { severity: 'warning', consequence },
    };
  }
  if (TYPES_SINCE_JAVA_23.test(type)) return undefined;
  if (!TYPES.includes(type))
    return {
      ...place,
      reason: `MessageFormat has no type ${quote(type)}, and throws. It has number, date, time and choice.`,
    };
  if (type === 'choice') {
    const flaw = flawOfChoice(style, depth);
    return flaw && { ...flaw, ...place, repair: undefined };
  }
  const letter =
    /^(?:date|time)$/.test(type) &&
    !DATE_STYLE.test(style) &&
    NO_DATE_LETTER.exec(style.replace(/'[^']*'/g, ''));
  return letter
    ? { ...place, reason: `A date pattern has no letter ${quote(letter[0])}, so Java throws.` }
    : undefined;
}

function flawOfChoice(style: string, depth: number): Omit<Flaw, 'offset'> | undefined {
  const branches = branchesOf(style);
  if (typeof branches === 'string') return { reason: branches };
  const sign = branches.find(({ bareSign }) => bareSign)?.bareSign;
  if (sign !== undefined) {
    const reason = `Java 17 throws on a "${sign}" in the text of a branch, though Java 25 does not. Both read '${sign}'.`;
    return { reason, inSource: { severity: 'warning', consequence: reason } };
  }
  if (/\p{L}'\p{L}/u.test(style)) return { reason: 'A choice drops an apostrophe that is not doubled.' };
  if (depth >= LIMITS.messageNesting) return undefined;
  for (const { text } of branches) {
    const flaw = text.includes('{') ? flawOfPattern(text, depth + 1) : undefined;
    if (!flaw) continue;
    const advice = text.includes("'")
      ? " A branch with a brace is read twice, so one apostrophe is written ''''."
      : '';
    return { ...flaw, reason: flaw.reason + advice };
  }
  return undefined;
}
