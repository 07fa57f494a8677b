import type { Original } from '../../messages/original.ts';
import type { Syntax } from '../../messages/syntax.ts';
import { braces } from '../../messages/syntaxes/braces.ts';
import { isRare } from '../../messages/syntaxes/detect.ts';
import { javaPrintf } from '../../messages/syntaxes/java-printf.ts';
import {
  hasNumberedArgument,
  messageFormat,
  messageFormatAlways,
  messageFormatInDoubt,
  messageFormatOfWicket,
  messageFormatOrNls,
  messageFormatThroughout,
} from '../../messages/syntaxes/message-format.ts';
import { printf } from '../../messages/syntaxes/printf.ts';
import type { Catalog, CatalogSet } from '../../model/catalog.ts';
import { remembered } from '../../model/collections.ts';
import { textOf } from '../../model/entry.ts';
import type { RuntimeSet } from '../runtime.ts';
import { hostOf } from './hosts.ts';

const ICU_CHOICE = /\{\s*\w{1,99}\s*,\s*(?:plural|select|selectordinal)\s*,/;
/** `%0` and `%1` are none of Java's, so the program fills them in by itself. */
const OWN_ARGUMENT = /%\d(?![\w$])/;
/** The names that Bean Validation fills in. */
const OF_VALIDATION = /\{(?:min|max|value|regexp|integer|fraction|validatedValue)\}/;
const MOST_SLIPS = 9;
const LONE_APOSTROPHE = /\p{L}'\p{L}|(?<!')'\{\d{1,7}\}'(?!')/u;

/**
 * A bundle only hands out strings, so the source texts must show what the program formats them with.
 * None is certain where they show ICU4J.
 */
export function syntaxesOfBundle(set: RuntimeSet): Syntax[] {
  const { formatsAll, eclipseFiles, isWicket } = hostOf(set);
  if (formatsAll) return [messageFormatAlways];
  const { reference, catalogs, settings } = set;
  const texts = reference.entries.values().map(textOf);
  if (texts.some((text) => ICU_CHOICE.test(text))) return [];
  const numbered = texts.filter(hasNumberedArgument);
  const withPrintf = texts.filter(hasPrintfArgument);
  const usual = isWicket
    ? messageFormatOfWicket
    : eclipseFiles === undefined
      ? messageFormat
      : messageFormatOrNls;
  const shown = neverDoubles(catalogs) ? messageFormatInDoubt : (variantFor(numbered, texts) ?? usual);
  const variant = settings.syntax && shown !== messageFormatThroughout ? messageFormat : shown;
  const forNames = texts.some((text) => text.includes('${')) ? [braces] : [];
  // A few may be prose, as where a text explains the placeholders of a command.
  if (isRare(withPrintf.length, numbered.length)) return [variant, ...forNames];
  return numbered.length > 0 ? [javaPrintf, variant, ...forNames] : [javaPrintf, ...forNames];
}

/** A text gets one formatter at most, and Java fills in no names, so a word in braces may be prose. */
export function whatDoesNotApply(source: string, set: RuntimeSet): Omit<Original, 'text'> | undefined {
  if (OWN_ARGUMENT.test(source) && !hasPrintfArgument(source))
    return { foreignSyntaxes: [printf.name, braces.name] };
  if (!source.includes('{')) return { foreignSyntaxes: [braces.name] };
  if (hasNumberedArgument(source))
    return hasPrintfArgument(source) ? undefined : { unusedSyntaxes: [printf.name] };
  const hasVariable = source.includes('${');
  const isFilledIn =
    OF_VALIDATION.test(source) || (hasVariable ? hostOf(set).isWicket : prefersNames(set.reference));
  return {
    // To MessageFormat, `'{min}'` and `'${label}'` would be quotations.
    ...(/\{\p{L}/u.test(source) && { unusedSyntaxes: [messageFormat.name] }),
    ...(!isFilledIn && { foreignSyntaxes: [braces.name] }),
  };
}

/** Where most arguments have numbers, `{name}` is more likely an example for the reader than an argument. */
const prefersNames = remembered(({ entries }: Catalog) => {
  const texts = entries.values().map(textOf);
  const positional = texts.filter((text) => hasNumberedArgument(text) || hasPrintfArgument(text));
  return texts.filter((text) => /\{\p{L}/u.test(text)).length >= positional.length;
});

/** One text that departs from the usual way is a slip. */
function variantFor(numbered: readonly string[], all: readonly string[]): Syntax | undefined {
  if (loneIn(numbered) > Math.max(doubledIn(numbered), 1)) return messageFormatInDoubt;
  const others = all.filter((text) => !text.includes('{'));
  return doubledIn(others) > Math.max(loneIn(others) * 2, 1) ? messageFormatThroughout : undefined;
}

/** Whether many texts with arguments have lone apostrophes, and no locale has a doubled one. */
function neverDoubles(catalogs: CatalogSet['catalogs']): boolean {
  if (catalogs.some(({ source }) => /\p{L}''\p{L}|''\{\d/u.test(source.text))) return false;
  const texts = catalogs
    .filter(({ source }) => source.text.includes("'"))
    .flatMap(({ entries }) => entries.values().map(textOf));
  return loneIn(texts.filter(hasNumberedArgument)) > MOST_SLIPS;
}

function hasPrintfArgument(text: string): boolean {
  return text.includes('%') && printf.scan(text, []).length > 0;
}

function loneIn(texts: readonly string[]): number {
  return texts.filter((text) => text.includes("'") && LONE_APOSTROPHE.test(text)).length;
}

function doubledIn(texts: readonly string[]): number {
  return texts.filter((text) => text.includes("''") && /\p{L}''|''[\p{L}{]/u.test(text)).length;
}
