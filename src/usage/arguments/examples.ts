// A help text may show its reader a placeholder, where the runtime leaves one alone that gets no value.
import type { Placeholder } from '../../messages/syntax.ts';
import type { TranslationSet } from '../../project/translation-set.ts';
import { isKnown } from '../../runtimes/evidence.ts';
import { isOfScripts } from '../files/languages.ts';
import type { Call } from '../ledger.ts';

const CODE = /`[^`]{1,500}`|<code>[^<]{1,500}<\/code>/g;
/** `${code}` belongs to another program's template, and `${price}` is a sum in dollars. */
const MONEY = /price|amount|cost|total|sum|fee|balance|value|credit|usd|dollar/i;
const ABOUT_PLACEHOLDERS =
  /\b(?:variables|placeholders?|expressions|wildcards?|syntax|examples?|for instance|e\.g\b|(?:use|insert|include|contain) \{)/i;

/** Whether a script's call without values may be meant to show the placeholder itself. */
export function mayBeExample(
  set: TranslationSet,
  { use, file }: Call,
  placeholder: Placeholder,
  text: string,
): boolean {
  if (!isOfScripts(file.source.path)) return false;
  // No script passes a value whose name starts with a dot, as those of Go's templates do.
  if (/^\{\{-? ?\./.test(placeholder.text)) return true;
  if (use.passes?.some((name) => name !== 'ns' && name !== 'defaultValue')) return false;
  if (isKnown(set) && !set.runtime.code?.arguments?.showsUnfilled?.(set)) return false;
  const isOfOtherTemplate =
    /^\{\w+\}$/.test(placeholder.text) &&
    text[placeholder.start - 1] === '$' &&
    !MONEY.test(placeholder.name);
  const isInCode = text.match(CODE)?.some((code) => code.includes(placeholder.text)) ?? false;
  return isInCode || isOfOtherTemplate || ABOUT_PLACEHOLDERS.test(text.replaceAll(placeholder.text, '{'));
}
