import { COUNT, unfilledIn } from '../messages/arguments.ts';
import type { Placeholder } from '../messages/syntax.ts';
import type { Holding } from '../model/catalog.ts';
import { groupBy, remembered } from '../model/collections.ts';
import { isBlank } from '../model/entry.ts';
import { roleOf } from '../project/allowances.ts';
import { needsOf } from '../project/needs.ts';
import { originalOf, sourceOf } from '../project/sources.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import { mayBeExample } from './arguments/examples.ts';
import { isOptionalPart } from './arguments/optional-parts.ts';
import { defaultArgumentTest, isFilledNearCall, isInTable, isReplacedIn } from './arguments/other-fillers.ts';
import type { CodeFile } from './code.ts';
import type { Call, SetUsage } from './ledger.ts';

/** A call that does not pass all that its message needs. */
export interface ShortCall {
  call: Call;
  /** The names that it should pass as well. */
  lacks: string[];
  /** The source text that needs the first of them, and where in it. */
  message: Holding;
  offset: number;
}

interface Need {
  name: string;
  message: Holding;
  offset: number;
}

/** All files that were scanned, and what they make of each set. */
export interface ScannedCode {
  files: readonly CodeFile[];
  usage: ReadonlyMap<TranslationSet, SetUsage>;
}

export function shortCallsOf(set: TranslationSet, code: ScannedCode): ShortCall[] {
  const calls = code.usage.get(set)?.calls ?? [];
  const unmet = calls.flatMap((call) => sureNeedsOf(set, call, code).map((need) => ({ ...need, call })));
  if (unmet.length === 0) return [];
  const isDefault = defaultArgumentTest(set, calls, code.files, unmet);
  const byCall = groupBy(
    unmet.filter(({ name }) => !isDefault(name)),
    ({ call }) => call,
  );
  return [...byCall.values()].flatMap((needs) => {
    const lacks = [...new Set(needs.map(({ name }) => name))];
    return needs.slice(0, 1).map(({ call, message, offset }) => ({ call, lacks, message, offset }));
  });
}

/** A call that may mean several messages lacks what all of them need, and is reported for the first. */
function sureNeedsOf(set: TranslationSet, call: Call, code: ScannedCode): Need[] {
  if (!call.isAmbiguous) return unmetNeedsOf(set, call, code);
  const [first, ...others] = readingsOf(code.usage).get(call.use) ?? [];
  if (first?.call !== call || others.length === 0) return [];
  return unmetNeedsOf(set, call, code).filter(({ name }) =>
    others.every((other) => unmetNeedsOf(other.set, other.call, code).some((need) => need.name === name)),
  );
}

const readingsOf = remembered((usage: ScannedCode['usage']) =>
  groupBy(
    [...usage].flatMap(([set, { calls }]) =>
      calls.filter(({ isAmbiguous }) => isAmbiguous).map((call) => ({ set, call })),
    ),
    ({ call }) => call.use,
  ),
);

function unmetNeedsOf(set: TranslationSet, call: Call, code: ScannedCode): Need[] {
  const { passes } = call.use;
  if (!passes) return [];
  const choosesVariant = set.runtime.code?.arguments?.choosesVariant;
  if (choosesVariant !== undefined && passes.includes(choosesVariant)) return [];
  const { plain, forms } = textsOf(set, call);
  const hasCount = passes.includes(COUNT);
  const shown = plain && (!hasCount || forms.length === 0) ? [plain] : forms;
  const needs = shown.flatMap((message) => {
    const original = originalOf(set, message.entry, undefined, set.reference);
    const unfilled = unfilledIn(original, passes, set.dialect).filter((one) => isFilledByCalls(set, one));
    const mayBeKept = passes.length === 0 || isInTable(call);
    const isTemplate = mayBeKept && unfilled.some((one) => isReplacedIn(code.files, one));
    return (isTemplate ? [] : unfilled)
      .filter((one) => !isFilledNearCall(set, call, one, original.text))
      .filter((one) => !mayBeExample(set, call, one, original.text))
      .filter((one) => !isOptionalPart(set, code.usage.get(set)?.calls ?? [], call, one, original.text))
      .map(({ name, start }) => ({ name, message, offset: start }));
  });
  // No form is chosen without a number, whether or not a form shows it.
  const general = plain || hasCount ? undefined : forms.at(-1);
  return general ? [...needs, { name: COUNT, message: general, offset: 0 }] : needs;
}

/** The source texts that a call can show: that of the key itself, and its plural forms. Nothing for a group. */
function textsOf(set: TranslationSet, { name, keys }: Call): { plain?: Holding; forms: Holding[] } {
  const pluralForms = needsOf(set).get(set.reference)?.forms;
  const forms = keys.flatMap((key) => {
    const entry = set.reference.entries.get(key);
    const plural = entry && pluralForms?.get(entry)?.plural;
    return key !== name && plural?.key === name ? (sourceTextOf(set, key) ?? []) : [];
  });
  const plain = sourceTextOf(set, name);
  return plain ? { plain, forms } : { forms };
}

/** Where keys are sentences, only the translations may have an entry. */
function sourceTextOf(set: TranslationSet, key: string): Holding | undefined {
  const catalog = [set.reference, ...set.catalogs].find(({ entries }) => entries.has(key));
  const entry = catalog?.entries.get(key);
  const source = catalog && entry && sourceOf(set, catalog, entry);
  return source && !isBlank(source.entry) && !roleOf(set, source.entry) ? source : undefined;
}

/** What is written in another syntax than the runtime's is filled in by other code, unless it replaces the runtime's. */
function isFilledByCalls(
  { runtime, dialect, reference }: TranslationSet,
  { syntax, name }: Placeholder,
): boolean {
  const commonOf = (one: typeof syntax) => one.variantOf ?? one;
  const isOwn = (one: typeof syntax) => runtime.syntaxes.includes(commonOf(one));
  // Transloco takes such a name for the key of another message.
  if (name.includes('.') && reference.entries.has(name)) return false;
  if (isOwn(syntax)) return true;
  const takesOthers = runtime.hasReplaceableSyntax ?? runtime.syntaxes.length === 0;
  return takesOthers && !dialect.syntaxes.some(isOwn);
}
