import type { Syntax } from '../../messages/syntax.ts';
import { javaPrintf } from '../../messages/syntaxes/java-printf.ts';
import {
  hasNumberedArgument,
  messageFormat,
  messageFormatThroughout,
} from '../../messages/syntaxes/message-format.ts';
import { printf } from '../../messages/syntaxes/printf.ts';
import type { CatalogSet } from '../../model/catalog.ts';
import { textOf } from '../../model/entry.ts';

const ICU_CHOICE = /\{\s*\w{1,99}\s*,\s*(?:plural|select|selectordinal)\s*,/;
const LONE_APOSTROPHE = /\p{L}'\p{L}|(?<!')'\{\d{1,7}\}'(?!')/u;

/**
 * A bundle only hands out strings, so the source texts must show what the program formats them with.
 * None is certain where they show another library: ICU4J, or one that doubles apostrophes itself, as Struts does.
 */
export function syntaxesOfBundle({ reference }: CatalogSet): Syntax[] {
  const texts = reference.entries.values().map(textOf);
  if (texts.some((text) => ICU_CHOICE.test(text))) return [];
  const numbered = texts.filter(hasNumberedArgument);
  const withPrintf = texts.filter((text) => text.includes('%') && printf.scan(text, []).length > 0);
  const lone = loneIn(numbered);
  // One is a slip.
  const takesLoneApostrophes = lone > 1 && lone > doubledIn(numbered);
  if (withPrintf.length > numbered.length)
    return numbered.length > 0 && !takesLoneApostrophes ? [javaPrintf, messageFormat] : [javaPrintf];
  if (takesLoneApostrophes) return [];
  const others = texts.filter((text) => !text.includes('{'));
  return doubledIn(others) > loneIn(others) * 2 ? [messageFormatThroughout] : [messageFormat];
}

function loneIn(texts: readonly string[]): number {
  return texts.filter((text) => text.includes("'") && LONE_APOSTROPHE.test(text)).length;
}

function doubledIn(texts: readonly string[]): number {
  return texts.filter((text) => text.includes("''") && /\p{L}''|''[\p{L}{]/u.test(text)).length;
}
