// Each locale gives a message its own shape, so its texts are compared with the source's together, by argument.
import { keyOfPart, partOf, variableOf } from '../../formats/apple/parts.ts';
import { appleVariables } from '../../messages/syntaxes/apple-variables.ts';
import { type Catalog, speaksSourceLanguage } from '../../model/catalog.ts';
import { getOrCreate, groupBy, remembered } from '../../model/collections.ts';
import { type Entry, isBlank } from '../../model/entry.ts';
import { list, quote } from '../../model/wording.ts';
import { coversOneNumber, pluralRulesOf } from '../../plurals/cldr.ts';
import type { EntryFault, RuntimeSet } from '../runtime.ts';
import { typeOfSpecifier, type Use, usesIn, variableNameOf } from './arguments.ts';
import { conditionOf, counterpartOf, formOf, isVariant, textsOfMessage } from './messages.ts';
import { applePlurals, judgeLack, neededForms } from './plurals.ts';
import { messagesInDoubt } from './simple-plurals.ts';
import { plainText, sourceTextsOf } from './sources.ts';

/** No real message has as many texts, and the comparison is quadratic in them. */
const MOST_TEXTS = 200;

const usesOfSources = remembered<RuntimeSet, Map<string, Use[]>>(() => new Map());

export function varies(message: string, catalog: Catalog, { reference }: RuntimeSet): boolean {
  return [reference, catalog].some((one) => textsOfMessage(one, message).some(isVariant));
}

export function* faultsOfVariants(catalog: Catalog, set: RuntimeSet): Iterable<EntryFault> {
  for (const message of messagesInDoubt(catalog, set)) {
    const texts = textsOfMessage(catalog, message).slice(0, MOST_TEXTS);
    const [first] = texts;
    if (!first || partOf(first).isUntranslatable || !varies(message, catalog, set)) continue;
    const isSource = catalog === set.reference && speaksSourceLanguage(catalog);
    const sources = isSource ? [] : sourceTextsOf(first, set).slice(0, MOST_TEXTS);
    const meant = sources[0] ? getOrCreate(usesOfSources(set), message, () => usesIn(sources)) : [];
    const uses = usesIn(
      texts,
      meant.map(({ written }) => written),
    );
    yield* undefinedVariables(texts, uses);
    if (textsOfMessage(set.reference, message).length > 0 || sources.length > 0)
      yield* lackingForms(texts, catalog, set);
    if (sources.length === 0) continue;
    const named = new Set(uses.map(({ variable }) => variable).concat(undefined));
    const shown = texts.filter(
      (entry) => !isBlank(entry) && isReached(entry, catalog) && named.has(variableOf(partOf(entry))),
    );
    yield* misfits(
      uses.filter(({ entry }) => shown.includes(entry)),
      [...meant, ...usesIn([plainText(message, message)])],
      sources,
    );
    if (!texts.some(isBlank)) for (const entry of shown) yield* dropped(entry, uses, meant, sources, catalog);
  }
}

function isReached(entry: Entry, { locale }: Catalog): boolean {
  const form = formOf(entry);
  return form === undefined || form === 'zero' || (pluralRulesOf(locale.name)?.all.includes(form) ?? true);
}

function* undefinedVariables(texts: readonly Entry[], uses: readonly Use[]): Iterable<EntryFault> {
  const [first] = texts;
  if (first && texts.every((entry) => variableOf(partOf(entry)) !== undefined)) {
    const consequence =
      'The app would show none of its forms. Add the text, which in a .stringsdict is NSStringLocalizedFormatKey.';
    yield {
      at: first,
      rule: 'MESSAGE_SYNTAX',
      severity: 'error',
      problem: 'has no text that names its variable',
      consequence,
    };
  }
  const defined = new Set(texts.map(variableNameOf));
  for (const { entry, written, variable } of uses) {
    if (variable === undefined || defined.has(variable)) continue;
    yield {
      at: entry,
      rule: 'MESSAGE_SYNTAX',
      severity: 'error',
      problem: `names the variable ${quote(variable)}, which has no forms`,
      consequence: 'The app would have no text to put there.',
      range: written,
    };
  }
}

/** For the plurals that only this locale has. Those of the source are compared as in any other runtime. */
function* lackingForms(texts: readonly Entry[], catalog: Catalog, set: RuntimeSet): Iterable<EntryFault> {
  if (!set.reference.locale.base) return;
  for (const [plural, forms] of groupBy(texts, (entry) => applePlurals.formOf(entry)?.key)) {
    const at = forms.at(-1);
    if (plural === undefined || !at) continue;
    const has = ({ entries }: Catalog, form: string) => entries.has(keyOfPart(plural, [form]));
    if (applePlurals.possibleForms.some((form) => has(set.reference, form))) continue;
    if (set.reference.entries.has(plural) && (has(catalog, 'other') || has(catalog, 'many'))) continue;
    const lacking = neededForms(catalog).filter((form) => !has(catalog, form));
    const gravest = lacking.at(-1);
    if (gravest === undefined) continue;
    const problem = `lacks the plural form ${list(lacking.map((form) => quote(form)))}`;
    yield { at, rule: 'PLURAL', problem, ...judgeLack(plural, gravest, catalog) };
  }
}

function* misfits(
  uses: readonly Use[],
  meant: readonly Use[],
  sources: readonly Entry[],
): Iterable<EntryFault> {
  // A plural that is all of its message goes by the first argument, even if no form prints it.
  const counted = sources.find(
    (entry) => formOf(entry) !== undefined && variableOf(partOf(entry)) === undefined,
  );
  const countType = counted && typeOfSpecifier(partOf(counted).specifier);
  const last = meant.reduce((most, { position }) => Math.max(most, position), counted ? 1 : 0);
  for (const { entry, written, position, type, variable } of uses) {
    const fault = { at: entry, rule: 'PLACEHOLDER', severity: 'error', range: written } as const;
    if (position > last) {
      const problem = `has the unknown placeholder ${quote(written.text)}`;
      yield { ...fault, problem, consequence: appleVariables.unsupplied };
      continue;
    }
    // A variable prints nothing itself, so it may choose by any argument that one of the source does.
    if (
      variable !== undefined &&
      meant.some((one) => one.position === position && one.variable !== undefined)
    )
      continue;
    const twins = meant.filter((one) => one.position === position && one.type !== undefined);
    const types = [...twins.map((one) => one.type), ...(position === 1 && countType ? [countType] : [])];
    if (type === undefined || types.length === 0 || types.includes(type)) continue;
    yield {
      ...fault,
      problem: `has ${quote(written.text)} where its source has ${twins[0] ? quote(twins[0].written.text) : 'a number'}`,
      consequence: `Argument ${position} is of another type, so the app would print garbage or crash.`,
    };
  }
}

/** What the source prints, and neither this text nor the rest of its message does. */
function* dropped(
  entry: Entry,
  uses: readonly Use[],
  meant: readonly Use[],
  sources: readonly Entry[],
  { locale }: Catalog,
): Iterable<EntryFault> {
  const ownUses = uses.filter((use) => use.entry === entry);
  if (ownUses.some(({ variable }) => variable !== undefined)) return;
  if (meant.every(({ position }) => ownUses.some((use) => use.position === position))) return;
  const form = formOf(entry);
  const plural = applePlurals.formOf(entry)?.key;
  const isShownWith = (other: Entry) =>
    other === entry ||
    (form !== undefined && applePlurals.formOf(other)?.key !== plural && isUnder(other, conditionOf(entry)));
  const printed = new Set(
    uses
      .filter((use) => use.variable === undefined && isShownWith(use.entry))
      .map(({ position }) => position),
  );
  const numbers = pluralRulesOf(locale.name)?.numbers.get(form ?? '');
  const isForOneNumber = form !== undefined && form !== 'other' && coversOneNumber(numbers);
  const twin = sources.find(({ key }) => key === entry.key);
  const counterpart = counterpartOf(entry, sources);
  const own = uses.find(({ variable }) => variable !== undefined && variable === variableNameOf(entry));
  const lost = meant.find(({ entry: source, variable, position, type }) => {
    if (variable !== undefined || printed.has(position) || !counterpart) return false;
    if (isForOneNumber && twin)
      return source === twin && type !== 'whole number' && !isOnlyArgument(position, meant);
    // "One file" needs no number, and each variable answers for its own.
    if (isForOneNumber || (own && own.position !== position && type === 'whole number')) return false;
    return (formOf(source) ?? 'other') === 'other' && isUnder(source, conditionOf(counterpart));
  });
  if (!lost) return;
  const problem = `lacks the placeholder ${quote(lost.written.text)}`;
  yield {
    at: entry,
    rule: 'PLACEHOLDER',
    severity: 'warning',
    problem,
    consequence: 'Its value would not be shown.',
  };
}

function isOnlyArgument(position: number, meant: readonly Use[]): boolean {
  return meant.every((use) => use.variable !== undefined || use.position === position);
}

function isUnder(entry: Entry, condition: string): boolean {
  return conditionOf(entry) === '' || conditionOf(entry) === condition;
}
