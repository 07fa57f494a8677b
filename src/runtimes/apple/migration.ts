import {
  keyOfPart,
  type Part,
  partNamed,
  partOf,
  statedPartOf,
  variableOf,
  variablesIn,
} from '../../formats/apple/parts.ts';
import { groupBy } from '../../model/collections.ts';
import type { Entry } from '../../model/entry.ts';
import type { Migration } from '../runtime.ts';
import { specifiersIn, type Use, usesIn, variableNameOf } from './arguments.ts';
import { conditionOf, formOf } from './messages.ts';

export const appleMigration: Migration = {
  loads: ['strings', 'stringsdict', 'xcstrings'],
  merge: asCatalogEntries,
  objections: {
    strings: (key, value) =>
      partNamed(key).steps.length > 0 || variablesIn(value).length > 0
        ? 'A .strings file has no plurals and no other variants.'
        : undefined,
    stringsdict: (_key, value) => (value.includes('%arg') ? 'Only a string catalog knows %arg.' : undefined),
  },
};

/** One locale's table as a string catalog has it. A message of the .stringsdict wins, and takes the other's comment. */
function asCatalogEntries(entries: readonly Entry[], refuse: (key: string, reason: string) => void): Entry[] {
  return [...groupBy(entries, (entry) => partOf(entry).message)].flatMap(([message, all]) => {
    const stated = all.filter(statedPartOf);
    if (stated.length === 0) return all;
    const objection = objectionTo(stated);
    if (objection !== undefined) {
      refuse(message, `${objection} Add it in Xcode.`);
      return [];
    }
    const comment = all.find((entry) => entry.comment !== undefined)?.comment;
    const texts = needsVariable(stated) ? withVariable(stated) : stated;
    const uses = usesIn(texts);
    return texts.flatMap((entry) => asSubstitution({ ...entry, comment }, uses) ?? []);
  });
}

function objectionTo(texts: readonly Entry[]): string | undefined {
  if (texts.some((entry) => conditionOf(entry).includes('choice=')))
    return 'It chooses its text by something else than a number, a device or a width.';
  if (texts.some((entry) => formOf(entry) !== undefined && variablesIn(entry.value).length > 0))
    return 'One of its plural forms names a variable.';
  const hasVariable = texts.some((entry) => variableOf(partOf(entry)) !== undefined);
  if (hasVariable && texts.every((entry) => variableOf(partOf(entry)) !== undefined))
    return 'No text names its variables.';
  return texts.some((entry) => conditionOf(entry) !== '') && (hasVariable || needsVariable(texts))
    ? 'It has both variables and a text for each device or width.'
    : undefined;
}

/** A catalog's plain plural states no argument and no type, so its forms must print the number, and nothing else. */
function needsVariable(texts: readonly Entry[]): boolean {
  const forms = texts.filter(
    (entry) => formOf(entry) !== undefined && variableOf(partOf(entry)) === undefined,
  );
  const printed = forms.flatMap(({ value }) => specifiersIn(value));
  const isNumber = ({ name, type }: (typeof printed)[number]) =>
    name === '#1' && (type === 'whole number' || type === 'fraction');
  return forms.length > 0 && (printed.length === 0 || !printed.every(isNumber));
}

function withVariable(texts: readonly Entry[]): Entry[] {
  const forms = texts.filter((entry) => variableOf(partOf(entry)) === undefined);
  const [first] = forms;
  if (!first) return [];
  const { message, variable = 'count' } = partOf(first);
  const asPart = (entry: Entry, part: Part) => ({
    ...entry,
    key: keyOfPart(message, part.steps),
    native: part,
  });
  return [
    asPart({ ...first, value: `%#@${variable}@` }, { message, steps: [] }),
    ...forms.map((form) => asPart(form, { ...partOf(form), steps: [`@${variable}`, ...partOf(form).steps] })),
  ];
}

/** A variable's form with its argument stated. Nothing for that of a variable which no text names. */
function asSubstitution(entry: Entry, uses: readonly Use[]): Entry | undefined {
  const part = partOf(entry);
  if (variableOf(part) === undefined) return entry;
  const argument = uses.find(({ variable }) => variable === variableNameOf(entry))?.position;
  if (argument === undefined) return undefined;
  const own = uses.filter((use) => use.entry.key === entry.key);
  const isNumber = ({ position, written }: Use) =>
    position === argument && written.text.replace(/^%(?:\d+\$)?/, '') === part.specifier;
  // `%arg` gets a position, after which the others could no longer be counted off.
  const isRespelled = own.every((use) => isNumber(use) || use.written.text.includes('$'));
  const value = (isRespelled ? own.filter(isNumber) : []).reduceRight(
    (text, { written }) => `${text.slice(0, written.start)}%arg${text.slice(written.end)}`,
    entry.value,
  );
  return { ...entry, value, native: { ...part, argument } satisfies Part };
}
