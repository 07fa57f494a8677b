// A message may get a value from elsewhere than its call: from the runtime, from the program's defaults, from a
// wrapper of the function, or from code that works on the text which the call returns.
import { rootOf } from '../../messages/arguments.ts';
import type { Placeholder } from '../../messages/syntax.ts';
import { getOrCreate, groupBy, remembered } from '../../model/collections.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import type { CodeFile } from '../code.ts';
import type { Call } from '../ledger.ts';
import { defaultArgumentsIn, wrapperArgumentsIn } from './default-arguments.ts';

const REACH = 300;
const REPLACING = /replace|strtr\b|\bg?sub\b|\bsplit\b|\bexplode\b/i;
const REPLACEMENT = /(?:replace(?:All)?|strtr|\.g?sub!?|\.split)\([^;]{0,200}/g;
const VALUE_IN_TABLE = /['"]\s{0,40}=>\s{0,80}[\w\\:]{1,20}\(\s{0,80}$/;
const STARTS_OF_LITERAL = ["'", '"', '`', '/'];
/** A text that is only compared with its key is never shown. */
const COMPARED_AFTER = /^[^()\n]{0,200}\)\s{0,9}[!=]=/;
/** Ruby's `%` and `format` fill in what `t` leaves. */
const FORMATTED_AFTER = /^[^()\n]{0,200}\)\s{0,9}%\s{0,9}[{\w@]/;
const FORMATTED_BEFORE = /\b(?:format|sprintf)\(\s{0,40}[\w.]{1,20}\(\s{0,9}['":]?$/;
/** One that stands in for a tag of the message may show a value of its own, and drop what the tag holds. */
const OWN_COMPONENTS = /\bcomponents=\{[^<]{0,200}<[A-Z]/;
/** An oversight is not made in this many messages while no call gets it right. */
const FEWEST_MESSAGES_OF_A_HABIT = 5;

/** Whether the runtime fills the placeholder in itself, or the code around the call does. */
export function isFilledNearCall(
  set: TranslationSet,
  call: Call,
  placeholder: Placeholder,
  text: string,
): boolean {
  const { offset, key, passes = [] } = call.use;
  const code = call.file.source.text;
  const lead = code.slice(Math.max(offset - REACH, 0), offset);
  const rest = code.slice(offset, offset + key.length + REACH);
  if (call.use.isOptional && COMPARED_AFTER.test(rest)) return true;
  const before = lead.split('\n').slice(-2).join('\n');
  const sideFiles = [...(set.sideFiles?.values() ?? [])];
  const supplied = set.runtime.code?.arguments?.suppliedAt?.({ key, text, before, passes, sideFiles });
  if (supplied?.includes(placeholder.name)) return true;
  if (placeholder.text.startsWith('%') && passes.length === 0) {
    if (FORMATTED_AFTER.test(rest) || FORMATTED_BEFORE.test(before)) return true;
  }
  // A key that is a sentence holds the placeholder itself.
  const around = `${lead}\n${rest.replace(key, '')}`;
  if (OWN_COMPONENTS.test(around) && text.includes(`>${placeholder.text}</`)) return true;
  return REPLACING.test(around) && around.replaceAll('\\', '').includes(placeholder.text);
}

/** A server may fill in a part of a text, and hand it to its scripts in a table. */
export function isInTable({ file, use: { offset } }: Call): boolean {
  return VALUE_IN_TABLE.test(file.source.text.slice(Math.max(offset - REACH, 0), offset));
}

/** Whether any code replaces the placeholder. A call without arguments may then fetch the text as a template for it. */
export function isReplacedIn(code: readonly CodeFile[], { text }: Placeholder): boolean {
  const { replacements, answers } = replacementsIn(code);
  return getOrCreate(answers, text, () =>
    STARTS_OF_LITERAL.some((sign) => replacements.includes(sign + text)),
  );
}

const replacementsIn = remembered((code: readonly CodeFile[]) => ({
  replacements: code
    .filter(({ kind }) => kind !== 'data')
    .flatMap(({ source }) => source.text.match(REPLACEMENT) ?? [])
    .join('\n')
    .replaceAll('\\', ''),
  answers: new Map<string, boolean>(),
}));

/** Tells whether all messages may get an argument. `lacks` has a row for each call that does not pass one. */
export function defaultArgumentTest(
  set: TranslationSet,
  calls: readonly Call[],
  code: readonly CodeFile[],
  lacks: readonly { name: string; call: Call }[],
): (name: string) => boolean {
  const options = set.runtime.code?.arguments?.defaultsOptions;
  const defaults = options && defaultArgumentsIn(code, options);
  const passing = groupBy(
    calls.flatMap(({ use }) => use.passes ?? []),
    rootOf,
  );
  const likely = new Set<string>();
  for (const [root, own] of groupBy(lacks, ({ name }) => rootOf(name))) {
    const passed = passing.get(root)?.length ?? 0;
    const isHabit =
      passed === 0 && new Set(own.map(({ call }) => call.name)).size >= FEWEST_MESSAGES_OF_A_HABIT;
    const isGiven = defaults?.names.has(root) === true || wrapperArgumentsIn(code).has(root);
    if (isHabit || isGiven || (defaults?.areOpen && passed <= own.length)) likely.add(root);
  }
  return (name) => likely.has(rootOf(name));
}
