import { distinctPlaceholders, isNumbered, placeholderId } from './placeholder-lists.ts';
import type { Range } from './range.ts';
import type { Placeholder } from './syntax.ts';

// A repair is applied unasked, so it is offered only where a person would have no other to choose.

/** Whether two placeholders differ in nothing but signs, spaces and letter case. */
export function isSameWord(one: string, other: string): boolean {
  return lettersOf(one) === lettersOf(other);
}

function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
}

/** The one placeholder that an unknown one can stand for. `spare` is the only absent one, if it is the only unknown. */
export function onlyMeaningOf(
  unknown: Placeholder,
  spare: Placeholder | undefined,
  written: readonly Placeholder[],
  expected: Record<'allowed' | 'required', readonly Placeholder[]>,
): Placeholder | undefined {
  const twins = distinctPlaceholders(expected.allowed.filter(({ text }) => isSameWord(text, unknown.text)));
  const meant = twins.length === 1 ? twins[0] : spare;
  return meant && canOnlyMean(unknown, meant, written, expected) ? meant : undefined;
}

function canOnlyMean(
  unknown: Placeholder,
  meant: Placeholder,
  written: readonly Placeholder[],
  { allowed, required }: Record<'allowed' | 'required', readonly Placeholder[]>,
): boolean {
  if (isNumbered(meant) || meant.syntax.ownsTag) return false;
  // The head of a choice, such as `{n, plural`, is neither a whole placeholder nor the head of another kind of choice.
  const isHead = ({ text }: Placeholder) => text.startsWith('{') && !text.endsWith('}');
  if (isHead(unknown) !== isHead(meant) || (isHead(meant) && unknown.type !== meant.type)) return false;
  if (isSameWord(unknown.text, meant.text)) return true;
  if (unknown.syntax !== meant.syntax) return false;
  if ((unknown.refersTo === undefined) !== (meant.refersTo === undefined)) return false;
  const others = distinctPlaceholders(allowed.filter((one) => placeholderId(one) !== placeholderId(meant)));
  // A translator who counts from one has every number wrong, not just the last.
  if (/^\d+$/.test(meant.name) && others.length > 0) return false;
  return others.every((one) => usesOf(one, written) >= Math.max(usesOf(one, required), 1));
}

function usesOf(placeholder: Placeholder, all: readonly Placeholder[]): number {
  return all.filter((one) => placeholderId(one) === placeholderId(placeholder)).length;
}

/** Whether a part of a text is surely `meant` mistyped, with all of it and no prose. */
export function isSurelyMistyped(text: string, { start, end }: Range, meant: Placeholder): boolean {
  const part = text.slice(start, end);
  // A bare word may be prose, and whether the space in ": name" belongs before the placeholder is a guess.
  if (/^[a-z]+$/.test(part) || part.startsWith(': ')) return false;
  // The first letter of "s[2]s" may be the mistyped sign.
  if (!part.startsWith(meant.text.charAt(0)) && /[a-z]/i.test(text.charAt(start - 1))) return false;
  // The sign before "{name}" may be a currency, or be meant as a part of the placeholder.
  if (/^[$#]\{[^{}]+\}$/.test(text.slice(Math.max(start - 1, 0), end))) return false;
  // The sign in "{{share} %" belongs to the sentence.
  if (timesIn(part, /[%％]/g) > timesIn(meant.text, /%/g)) return false;
  const repaired = text.slice(0, start) + meant.text + text.slice(end);
  return loneBraces(repaired) === 0 || loneBraces(repaired) < loneBraces(text);
}

function loneBraces(text: string): number {
  return Math.abs(timesIn(text, /\{/g) - timesIn(text, /\}/g));
}

/** Whether a placeholder's last letter may be the first of a word, as in "50%der". */
export function runsIntoWord(text: string, { end }: Range): boolean {
  return /^[a-z]\p{Script=Latin}/iu.test(text.slice(end - 1, end + 1));
}

function timesIn(text: string, sign: RegExp): number {
  return text.match(sign)?.length ?? 0;
}
