import { textIn, valuePlace } from '../model/catalog.ts';
import { groupBy } from '../model/collections.ts';
import { textOf } from '../model/entry.ts';
import { excerpt, list, quote } from '../model/wording.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { lineAt } from '../usage/code.ts';
import type { Call, SetUsage } from '../usage/ledger.ts';
import { type ShortCall, shortCallsOf } from '../usage/short-calls.ts';
import type { Fault, Rule } from './rule.ts';

const MOST_NAMED = 5;

export const argument: Rule = {
  name: 'ARGUMENT',
  summary: 'A call does not pass an argument that its message needs.',
  level: 'warning',
  readsCode: true,
  reportsEachUse: true,
  check(set, { code, base, baseUsage }) {
    if (!code) return [];
    const isMessageAtFault = base && baseUsage ? changedMessageTest(base, baseUsage) : () => false;
    return shortCallsOf(set, code).map((short) => ({
      ...faultOf(set, short),
      call: {
        lacks: short.lacks,
        changedMessage: isMessageAtFault(short) ? valuePlace(short.message) : undefined,
      },
    }));
  },
};

/** Tells whether the base had the very call, and another text for its message or none. */
function changedMessageTest(base: TranslationSet, usage: SetUsage): (short: ShortCall) => boolean {
  const calls = groupBy(usage.calls, ({ name }) => name);
  const undefinedUses = groupBy(usage.undefinedUses, ({ key }) => key);
  return ({ call: { name, file, use }, message: { entry } }) => {
    if (textIn(base.reference, entry.key) === textOf(entry)) return false;
    const line = lineAt(file, use.offset);
    const isTwin = (old: Call) =>
      String(old.use.passes) === String(use.passes) && lineAt(old.file, old.use.offset) === line;
    return (
      calls.get(name)?.some(isTwin) ?? undefinedUses.get(name)?.some((old) => old.line === line) ?? false
    );
  };
}

function faultOf({ reference }: TranslationSet, { call, lacks, message, offset }: ShortCall): Fault {
  const { use, file, name } = call;
  const passed = use.passes?.length ? `only ${quoted(use.passes)}` : 'nothing';
  const text = excerpt(textOf(message.entry), offset);
  return {
    locale: reference.locale.name,
    key: name,
    problem: `is used without the ${lacks.length > 1 ? 'arguments' : 'argument'} ${quoted(lacks)}`,
    detail: `The call passes ${passed}, so the message may be shown incomplete, or fail. Text: ${text}.`,
    place: file.source.placeAt(use.offset),
    about: lineAt(file, use.offset),
  };
}

function quoted(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMED).map((name) => quote(name, 60));
  return list(names.length > MOST_NAMED ? [...shown, `${names.length - MOST_NAMED} more`] : shown);
}
