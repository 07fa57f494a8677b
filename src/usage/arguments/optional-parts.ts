// Where a missing value leaves nothing behind, programs leave parts of a message blank on purpose.
// The reader can tell such a blank from an oversight only if it leaves a gap.
import { rootOf } from '../../messages/arguments.ts';
import type { Placeholder } from '../../messages/syntax.ts';
import { getOrCreate, groupBy, remembered } from '../../model/collections.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import { isKnown } from '../../runtimes/evidence.ts';
import type { Call } from '../ledger.ts';
import { hasEmptyValues, isContinued, isLabel, isPreceded } from './around-call.ts';

const MOST_WORDS_OF_LABEL = 2;
/** Fewer calls may be an oversight. */
const FEWEST_BLANKS = 5;
const FEWEST_BLANKS_IF_ALSO_FILLED = 2;
const NUMBER_NAMES = ['count', 'n'];
/** No label ends in one of these signs, and no longer phrase in one of these words. */
const OPEN_SIGN = /[,:：#=/@([“«-]$/;
const OPEN_WORD = /\b(?:a|an|the|and|or|is|are|as|at|by|for|from|in|of|on|to|with)$/i;
/** `{kind} {name}` and `{kind} "{name}"`. */
const VALUE_AFTER = /^ ?["'“]?\{ ?(\w+) ?\}/;
const VALUE_BEFORE = /\{ ?(\w+) ?\} ?$/;

const callsByName = remembered((calls: readonly Call[]) => groupBy(calls, ({ name }) => name));
const sharedParts = remembered<readonly Call[], Map<string, boolean>>(() => new Map());

/** The manifest that names vue-i18n need not lie above the set. */
const hasVueCalls = remembered((calls: readonly Call[]) =>
  calls.some(({ file }) => file.source.path.endsWith('.vue')),
);

/** Whether the text reads as a whole without the value, and the call may mean that. `calls` are all those of the set. */
export function isOptionalPart(
  set: TranslationSet,
  calls: readonly Call[],
  call: Call,
  { start, end, name }: Placeholder,
  text: string,
): boolean {
  const { passes = [] } = call.use;
  const blanks = isKnown(set)
    ? set.runtime.code?.arguments?.blanksUnfilled?.(set, passes.length > 0 || hasEmptyValues(call))
    : hasVueCalls(calls);
  if (!blanks || passes.some((one) => isStray(one, text))) return false;
  const before = text.slice(0, start).replace(/^[^]*\| */, '');
  const after = text.slice(end).replace(/ ?\|[^]*/, '');
  if (isAffix(before, after)) return true;
  const neighbours = [VALUE_BEFORE.exec(before), VALUE_AFTER.exec(after)];
  if (neighbours.some((found) => passes.includes(found?.[1] ?? ''))) return true;
  const isMeant = () => isLabel(call) || isShared(callsByName(calls).get(call.name) ?? [], name);
  if (before === '') return isPreceded(call) || isMeant();
  return after === '' && (isContinued(call) || (!breaksOff(before.trim()) && isMeant()));
}

/** A value for which the text has no place was meant for the blank. */
function isStray(passed: string, text: string): boolean {
  const names = Array.from(text.matchAll(/\{\s{0,9}([^{}\s]+)/g), ([, name = '']) => rootOf(name));
  return !NUMBER_NAMES.includes(passed) && !names.includes(rootOf(passed));
}

/** `Cancel{suffix}` and `{prefix}Days`. */
function isAffix(before: string, after: string): boolean {
  if (after === '') return /(?:[a-z]{2}|\))$/i.test(before);
  return before === '' && /^[A-Z][a-z]/.test(after);
}

function breaksOff(phrase: string): boolean {
  return (
    OPEN_SIGN.test(phrase) || (phrase.split(/\s+/).length > MOST_WORDS_OF_LABEL && OPEN_WORD.test(phrase))
  );
}

/** Whether calls make a habit of leaving a value out. One call that does so has more likely forgotten it. */
function isShared(own: readonly Call[], name: string): boolean {
  return getOrCreate(sharedParts(own), name, () => {
    const blanks = own.filter(({ use }) => use.passes?.includes(name) === false).length;
    return blanks >= (blanks < own.length ? FEWEST_BLANKS_IF_ALSO_FILLED : FEWEST_BLANKS);
  });
}
