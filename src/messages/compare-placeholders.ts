import { damageFault, lostSignFault } from './damage.ts';
import { type Dialect, isCertain } from './dialect.ts';
import { gravestOfEachRule, type MessageFault, type Verdict } from './fault.ts';
import { onlyMeaningOf, runsIntoWord } from './only-repair.ts';
import { distinctPlaceholders, isNumbered, quotedList, placeholderId } from './placeholder-lists.ts';
import type { FaultSetting, Placeholder } from './syntax.ts';

/** What one text may and must hold. */
export interface Expected {
  allowed: readonly Placeholder[];
  required: readonly Placeholder[];
  /** Whether the text may leave out the count, as "One song" does. */
  mayOmitCount: boolean;
  /** Whether the runtime supplies a placeholder that no source mentions. */
  isSupplied: (placeholder: Placeholder) => boolean;
  perhapsSupplied: readonly string[];
  dialect: Dialect;
}

type SettingOf = (placeholder: Placeholder) => FaultSetting;

const NAME_OF_COUNT = /^\W*(?:count|n)\W*$/i;

const MOST_JUDGED = 20;

const NOT_SHOWN: Verdict = { severity: 'warning', consequence: 'Its value would not be shown.' };
const NOT_INCLUDED: Verdict = {
  severity: 'warning',
  consequence: 'Unless the translation says it in its own words, that text may be lost.',
};
const WRONG_TYPE: Verdict = {
  severity: 'error',
  consequence: 'The argument is of another type, so formatting would fail or print garbage.',
};

export function isCount({ name, syntax }: Placeholder): boolean {
  return syntax.countNames?.includes(name) ?? NAME_OF_COUNT.test(name);
}

export function placeholderFault(
  text: string,
  outermost: readonly Placeholder[],
  expected: Expected,
): MessageFault | undefined {
  const { isSupplied } = expected;
  const written = withInner(outermost);
  const allowed = withInner(expected.allowed);
  const required = withInner(expected.required);
  const types = new Map<string, (string | undefined)[]>();
  for (const one of allowed)
    types.set(placeholderId(one), [...new Set([...(types.get(placeholderId(one)) ?? []), one.type])]);
  const present = new Set(written.map(placeholderId));
  // Where the number has two names, either does.
  if (written.some((one) => one.syntax.countNames && isCount(one) && isSupplied(one)))
    for (const one of required.filter(isCount)) present.add(placeholderId(one));
  const unknown = written.filter(
    (one) => !types.has(placeholderId(one)) && one.type !== 'literal' && !isSupplied(one),
  );
  const absent = distinctPlaceholders(
    required.filter((one) => !one.optional && !present.has(placeholderId(one))),
  );
  const misfits = written.filter(
    (one) => one.type && types.get(placeholderId(one))?.every((type) => type && type !== one.type),
  );
  const settingOf: SettingOf = ({ syntax }) => ({
    isCertain: isCertain(expected.dialect, syntax),
    allowed,
    text,
    written,
  });
  if (unknown.length > 0) return unknownFault(unknown, absent, expected, settingOf);
  const mayBeDamaged = absent.length > 0 || written.length < required.length;
  // A translation may include another message than its source does, as for another case of a noun.
  const includesAnother = written.some((one) => isReference(one) && !types.has(placeholderId(one)));
  const dropped = includesAnother ? absent.filter((one) => !isReference(one)) : absent;
  const [found] = gravestOfEachRule(
    [
      misfits.length > 0 ? typeFault(misfits, allowed, settingOf) : undefined,
      mayBeDamaged ? damageFault(text, outermost, expected.required) : undefined,
      expected.mayOmitCount ? lostSignFault(text, absent) : undefined,
      droppedFault(expected.mayOmitCount ? withoutCount(dropped, allowed) : dropped, settingOf),
    ].filter((fault) => fault !== undefined),
  );
  return found;
}

function isReference({ refersTo }: Placeholder): boolean {
  return refersTo !== undefined;
}

function withInner(placeholders: readonly Placeholder[]): readonly Placeholder[] {
  return placeholders.some(({ inner }) => inner)
    ? placeholders.flatMap((one) => [one, ...(one.inner ?? [])])
    : placeholders;
}

function droppedFault(dropped: Placeholder[], settingOf: SettingOf): MessageFault | undefined {
  const [first] = dropped;
  if (!first) return undefined;
  return {
    rule: 'PLACEHOLDER',
    problem: `lacks the placeholder ${quotedList(dropped)}`,
    meant: first.text,
    syntax: first.syntax,
    ...(first.syntax.judgeDropped?.(dropped, settingOf(first)) ??
      (dropped.every(isReference) ? NOT_INCLUDED : NOT_SHOWN)),
  };
}

/** The count is the placeholder named so, else a whole number, else any one. */
function withoutCount(absent: Placeholder[], allowed: readonly Placeholder[]): Placeholder[] {
  const isNumber = ({ type }: Placeholder) => type?.endsWith('number') ?? false;
  const couldBeCount = [isCount, isNumber].find((test) => allowed.some(test)) ?? (() => true);
  const count = absent.find(couldBeCount);
  return absent.filter((one) => one !== count);
}

function unknownFault(
  unknown: Placeholder[],
  absent: Placeholder[],
  expected: Expected,
  settingOf: SettingOf,
): MessageFault {
  const isDoubtful = ({ name }: Placeholder) => expected.perhapsSupplied.includes(name);
  const [earliest] = unknown as [Placeholder];
  const first = unknown.find((one) => !isDoubtful(one)) ?? earliest;
  const { syntax } = first;
  const fault = {
    rule: 'PLACEHOLDER',
    kind: 'unknown',
    problem: `has the unknown placeholder ${quotedList(distinctPlaceholders(unknown))}`,
    range: first,
    syntax,
  } as const;
  const [meant] = absent;
  if (!meant && isDoubtful(first)) {
    const consequence =
      'Its source lacks it, but another message uses it, so the program may pass it here too.';
    return { ...fault, severity: 'warning', consequence };
  }
  const { severity, consequence } = syntax.judgeUnknown?.(first, settingOf(first)) ?? {
    severity: 'error',
    consequence: syntax.unsupplied,
  };
  const spare = unknown.length === 1 && absent.length === 1 ? meant : undefined;
  const repair =
    severity === 'error' && !isDoubtful(first)
      ? onlyMeaningOf(first, spare, settingOf(first).written, expected)?.text
      : undefined;
  return {
    ...fault,
    meant: meant?.text,
    severity,
    consequence:
      consequence + (meant && (repair === undefined || !spare) ? ` It lacks ${quotedList(absent)}.` : ''),
    repair,
  };
}

/** Nothing when the runtime takes each of them in its stride. */
function typeFault(
  misfits: Placeholder[],
  allowed: readonly Placeholder[],
  settingOf: SettingOf,
): MessageFault | undefined {
  const judged = misfits.slice(0, MOST_JUDGED).flatMap((written) => {
    const meant = allowed.find((one) => placeholderId(one) === placeholderId(written)) ?? written;
    const verdict = written.syntax.judgeType?.(written, meant, settingOf(written)) ?? WRONG_TYPE;
    return verdict === 'harmless' ? [] : { written, meant, ...verdict };
  });
  const gravest = judged.find(({ severity }) => severity === 'error') ?? judged[0];
  if (!gravest) return undefined;
  const { written, meant, severity, consequence } = gravest;
  const { syntax } = written;
  const isOrder = misfits.length > 1 && isNumbered(written);
  const advice = isOrder ? ' To change the order, number the arguments, as in %2$s.' : '';
  const isOnlyArgument =
    !syntax.choices &&
    !runsIntoWord(settingOf(written).text, written) &&
    (!isNumbered(written) || allowed.every(({ name }) => name === written.name));
  return {
    rule: 'PLACEHOLDER',
    severity,
    problem: `has ${quotedList([written])} where its source has ${quotedList([meant])}`,
    consequence: consequence + advice,
    range: written,
    meant: meant.text,
    repair: severity === 'error' && misfits.length === 1 && isOnlyArgument ? meant.text : undefined,
    syntax,
  };
}
