import { isFilled, namedArgumentsOf } from '../messages/arguments.ts';
import { getOrCreate, remembered } from '../model/collections.ts';
import { type Entry, textOf } from '../model/entry.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Call, SetUsage } from './ledger.ts';

/** The placeholders of a translation to which every call of its key gives a value. Nothing for a key without a call. */
export function passedByEveryCall(set: TranslationSet, usage: SetUsage, entry: Entry): string[] {
  const calls = callsByKey(usage).get(entry.key);
  if (!calls) return [];
  const { dialect } = set;
  const text = textOf(entry);
  return namedArgumentsOf(text, dialect)
    .filter((one) => calls.every(({ use: { passes } }) => passes && isFilled(one, text, passes, dialect)))
    .map(({ name }) => name);
}

/** A test for a key's existence shows no text. */
const callsByKey = remembered(({ calls }: SetUsage) => {
  const byKey = new Map<string, Call[]>();
  for (const call of calls) {
    if (call.use.isOptional && !call.use.passes) continue;
    for (const key of call.keys) getOrCreate(byKey, key, () => []).push(call);
  }
  return byKey;
});
