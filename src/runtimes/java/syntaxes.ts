import type { Original } from '../../messages/original.ts';
import type { Syntax } from '../../messages/syntax.ts';
import { braces } from '../../messages/syntaxes/braces.ts';
import { isRare } from '../../messages/syntaxes/detect.ts';
import { javaPrintf } from '../../messages/syntaxes/java-printf.ts';
import {
  hasNumberedArgument,
  messageFormat,
  messageFormatInDoubt,
  messageFormatThroughout,
} from '../../messages/syntaxes/message-format.ts';
import { printf } from '../../messages/syntaxes/printf.ts';
import type { CatalogSet } from '../../model/catalog.ts';
import { textOf } from '../../model/entry.ts';

const ICU_CHOICE = /\{\s*\w{1,99}\s*,\s*(?:plural|select|selectordinal)\s*,/;
/** `%0` and `%1` are none of Java's, so the program fills them in by itself. */
const OWN_ARGUMENT = /%\d(?![\w$])/;
const MOST_SLIPS = 9;
const LONE_APOSTROPHE = /\p{L}'\p{L}|(?<!')'\{\d{1,7}\}'(?!')/u;

/**
 * A bundle only hands out strings, so the source texts must show what the program formats them with.
 * None is certain where they show ICU4J.
 */
export function syntaxesOfBundle({ reference, catalogs }: CatalogSet): Syntax[] {
  const texts = reference.entries.values().map(textOf);
  if (texts.some((text) => ICU_CHOICE.test(text))) return [];
  const numbered = texts.filter(hasNumberedArgument);
  const withPrintf = texts.filter(hasPrintfArgument);
  const variant = neverDoubles(catalogs) ? messageFormatInDoubt : variantFor(numbered, texts);
  // A few may be prose, as where a text explains the placeholders of a command.
  if (isRare(withPrintf.length, numbered.length)) return [variant];
  return numbered.length > 0 ? [javaPrintf, variant] : [javaPrintf];
}

/** A text gets one formatter at most, and Java fills in no names, so a word in braces may be prose. */
export function whatDoesNotApply(source: string): Omit<Original, 'text'> | undefined {
  if (OWN_ARGUMENT.test(source) && !hasPrintfArgument(source))
    return { foreignSyntaxes: [printf.name, braces.name] };
  if (!source.includes('{')) return { foreignSyntaxes: [braces.name] };
  return hasNumberedArgument(source) && !hasPrintfArgument(source)
    ? { unusedSyntaxes: [printf.name] }
    : undefined;
}

/** One text that departs from the usual way is a slip. */
function variantFor(numbered: readonly string[], all: readonly string[]): Syntax {
  if (loneIn(numbered) > Math.max(doubledIn(numbered), 1)) return messageFormatInDoubt;
  const others = all.filter((text) => !text.includes('{'));
  return doubledIn(others) > Math.max(loneIn(others) * 2, 1) ? messageFormatThroughout : messageFormat;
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
