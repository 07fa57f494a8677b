import { textIn, valuePlace } from '../model/catalog.ts';
import { textOf } from '../model/entry.ts';
import { excerpt, listSome, quote } from '../model/wording.ts';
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
    const shortCalls = code ? shortCallsOf(set, code) : [];
    if (shortCalls.length === 0) return [];
    const isMessageAtFault = base && baseUsage ? changedMessageTest(base, baseUsage) : () => false;
    return shortCalls.map((short) => ({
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
  const idOf = ({ name, file, use }: Call) => JSON.stringify([name, lineAt(file, use.offset), use.passes]);
  const calls = new Set(usage.calls.map(idOf));
  const undefinedUses = new Set(usage.undefinedUses.map(({ key, line }) => `${key}\0${line}`));
  return ({ call, message: { entry } }) => {
    if (textIn(base.reference, entry.key) === textOf(entry)) return false;
    return calls.has(idOf(call)) || undefinedUses.has(`${call.name}\0${lineAt(call.file, call.use.offset)}`);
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
  return listSome(
    names.map((name) => quote(name, 60)),
    MOST_NAMED,
  );
}
