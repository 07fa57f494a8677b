// Where a missing value leaves nothing behind, programs use one message with and without its first or last part.
import type { Placeholder } from '../../messages/syntax.ts';
import { groupBy, remembered } from '../../model/collections.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import { isKnown } from '../../runtimes/evidence.ts';
import type { Call } from '../ledger.ts';

const MOST_WORDS_OF_LABEL = 2;
/** Fewer calls may be an oversight. */
const FEWEST_BLANKS = 5;
const FEWEST_BLANKS_IF_ALSO_FILLED = 2;

const callsByName = remembered((calls: readonly Call[]) => groupBy(calls, ({ name }) => name));

/** The manifest that names vue-i18n need not lie above the set. */
const hasVueCalls = remembered((calls: readonly Call[]) =>
  calls.some(({ file }) => file.source.path.endsWith('.vue')),
);

/** `Cancel{suffix}`, and `{name} required` if calls often leave it blank. `calls` are all those of the set. */
export function isOptionalPart(
  set: TranslationSet,
  calls: readonly Call[],
  call: Call,
  { start, end, name }: Placeholder,
  text: string,
): boolean {
  if (isKnown(set) ? !set.runtime.code?.arguments?.blanksUnfilled?.(set) : !hasVueCalls(calls)) return false;
  const [before, after] = [text.slice(0, start), text.slice(end)];
  const endsForm = /^(?: ?\||$)/.test(after);
  if (endsForm ? /[a-z]{2}$/i.test(before) : before === '' && /^[A-Z][a-z]/.test(after)) return true;
  const isLabel = endsForm && before.trim().split(/\s+/).length <= MOST_WORDS_OF_LABEL;
  if (before !== '' && !isLabel) return false;
  const own = callsByName(calls).get(call.name) ?? [];
  const bare = own.filter(({ use }) => use.passes?.includes(name) === false);
  const isEverFilled = own.some(({ use }) => use.passes?.includes(name));
  return bare.length >= (isEverFilled ? FEWEST_BLANKS_IF_ALSO_FILLED : FEWEST_BLANKS);
}
