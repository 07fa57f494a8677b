// Most of Apple's plurals have no variables and no devices, and the same specifiers in every form and locale.
import { isForm, partOf } from '../../formats/apple/parts.ts';
import { MessageChecker } from '../../messages/checker.ts';
import type { Outline } from '../../messages/outline.ts';
import { appleVariables } from '../../messages/syntaxes/apple-variables.ts';
import { type Catalog, speaksSourceLanguage } from '../../model/catalog.ts';
import { remembered } from '../../model/collections.ts';
import { type Entry, isBlank, textOf } from '../../model/entry.ts';
import type { RuntimeSet } from '../runtime.ts';
import { textsOfMessage, variantsIn } from './messages.ts';

const NAMES_VARIABLE = /#@|%arg/;

/** Whether the texts of a message are such a plural, and so have no fault that a comparison by argument would find. */
export function repeatsSimplePlural(message: string, texts: readonly Entry[], set: RuntimeSet): boolean {
  const outline = outlinesOfSimplePlurals(set.reference).get(message);
  return (
    outline !== undefined && texts.every((entry) => isPlainForm(entry) && outline.isFollowedBy(textOf(entry)))
  );
}

const outlinesOfSimplePlurals = remembered((reference: Catalog): ReadonlyMap<string, Outline> => {
  const outlines = new Map<string, Outline>();
  if (!speaksSourceLanguage(reference)) return outlines;
  const checker = new MessageChecker({ syntaxes: [appleVariables], standings: {}, markers: [] });
  const outlineOf = (source: Entry) =>
    isPlainForm(source) && !isBlank(source) && !NAMES_VARIABLE.test(textOf(source))
      ? checker.outlineOf({ text: textOf(source) })
      : undefined;
  for (const message of variantsIn(reference).keys()) {
    const [first, ...others] = textsOfMessage(reference, message).map(outlineOf);
    if (first && others.every((other) => other?.equals(first))) outlines.set(message, first);
  }
  return outlines;
});

function isPlainForm(entry: Entry): boolean {
  const { steps } = partOf(entry);
  return steps.length === 1 && isForm(steps[0]);
}
