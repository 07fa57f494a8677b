// Most of Apple's plurals have no variables and no devices, and the same specifiers in every form and locale.
import { isForm, partOf } from '../../formats/apple/parts.ts';
import { MessageChecker } from '../../messages/checker.ts';
import type { Outline } from '../../messages/outline.ts';
import { appleVariables } from '../../messages/syntaxes/apple-variables.ts';
import { type Catalog, speaksSourceLanguage } from '../../model/catalog.ts';
import { remembered } from '../../model/collections.ts';
import { type Entry, isBlank, textOf } from '../../model/entry.ts';
import type { RuntimeSet } from '../runtime.ts';
import { isVariant, partsOf, textsOfMessage } from './messages.ts';

const NAMES_VARIABLE = /#@|%arg/;

/**
 * The messages that may vary, here or in the source. Those are left out whose texts only repeat such a plural, and so
 * have no fault that a comparison by argument would find.
 */
export function messagesInDoubt(catalog: Catalog, { reference }: RuntimeSet): Set<string> {
  const { entries } = catalog;
  const { outlines, mayVary } = simplePluralsOf(reference);
  const mayNameVariables = namesVariables(catalog.source);
  const inDoubt = entries.where((slot) => {
    const outline = outlines[slot];
    if (outline) return !outline.isFollowedBy(entries.textAt(slot) ?? '');
    return mayVary[slot] === 1 || (mayNameVariables && entries.textAt(slot)?.includes('#@') === true);
  });
  return new Set(inDoubt.map((entry) => partOf(entry).message));
}

/** All locales of a string catalog share one text. */
const namesVariables = remembered(({ text }: Catalog['source']) => text.includes('#@'));

/** By slot: the outline of each form of such a plural, and which keys belong to a message that varies anywhere. */
const simplePluralsOf = remembered((reference: Catalog) => {
  const { table } = reference.entries;
  const outlines = table.models.map((): Outline | undefined => undefined);
  const mayVary = Uint8Array.from(table.models, (model) => Number(isVariant(model)));
  const checker = new MessageChecker({ syntaxes: [appleVariables], standings: {}, markers: [] });
  let latest: Outline | undefined;
  const outlineOf = (source: Entry) => {
    const text = textOf(source);
    if (!isPlainForm(source) || isBlank(source) || NAMES_VARIABLE.test(text)) return undefined;
    return latest?.isFollowedBy(text) ? latest : (latest = checker.outlineOf({ text }));
  };
  for (const [message, slots] of partsOf(reference)) {
    const whole = table.slotOf(message);
    if (whole !== undefined) mayVary[whole] = 1;
    const [first, ...others] = textsOfMessage(reference, message).map(outlineOf);
    if (!first || !speaksSourceLanguage(reference) || !others.every((other) => other?.equals(first)))
      continue;
    for (const slot of slots) if (isPlainForm(table.models[slot] as Entry)) outlines[slot] = first;
  }
  return { outlines, mayVary };
});

function isPlainForm(entry: Entry): boolean {
  const { steps } = partOf(entry);
  return steps.length === 1 && isForm(steps[0]);
}
