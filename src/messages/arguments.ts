import { type Dialect, dialectOfMessage, isCertain, pipeRulesOf, standingOf } from './dialect.ts';
import { splitPipes } from '../plurals/pipes.ts';
import type { Original } from './original.ts';
import { placeholdersOf } from './placeholders.ts';
import type { Placeholder } from './syntax.ts';

/** The name under which a scanner lists the number that picks a plural form. */
export const COUNT = 'count';

/** Whether a call that passes these names gives a value to a placeholder of `text`. */
export function isFilled(
  placeholder: Placeholder,
  text: string,
  passes: readonly string[],
  dialect: Dialect,
): boolean {
  const { syntax, name } = placeholder;
  if (syntax.countNames?.includes(name) && passes.some((one) => syntax.countNames?.includes(one)))
    return true;
  if (passes.some((one) => syntax.isFilledBy?.(one, placeholder, text))) return true;
  if (syntax.isFilledBy && isCertain(dialect, syntax)) return false;
  return passes.some((one) => rootOf(one) === rootOf(name));
}

/** `user` for `user.name`, `%user%` and `{{ user }}`. */
export function rootOf(name: string): string {
  return /[\p{L}\p{M}\p{N}_$-]+/u.exec(name)?.[0] ?? name;
}

/** The placeholders of a text that take their value from the call by a name. */
export function namedArgumentsOf(text: string, dialect: Dialect): Placeholder[] {
  return placeholdersOf(text, dialect)
    .flatMap((one) => [one, ...(one.inner ?? [])])
    .filter(
      ({ syntax, refersTo, type }) =>
        refersTo === undefined &&
        type !== 'literal' &&
        !syntax.isPositional &&
        !syntax.ownsTag &&
        dialect.syntaxes.includes(syntax) &&
        standingOf(dialect, syntax) !== 'foreign',
    );
}

/** The placeholders of a message that get no value from a call. */
export function unfilledIn(original: Original, passes: readonly string[], ofSet: Dialect): Placeholder[] {
  const { text } = original;
  const dialect = dialectOfMessage(ofSet, original);
  const needed = namedArgumentsOf(text, dialect).filter(({ isConditional }) => !isConditional);
  const tags = dialect.syntaxes.flatMap((syntax) => syntax.tagArgumentsOf?.(text) ?? []);
  const unfilled = [...needed, ...tags].filter((one) => !isFilled(one, text, passes, dialect));
  return unfilled.filter((one) => isInShownForm(one, text, passes, dialect));
}

/** Without a number, a runtime that splits every message shows one form, which need not be the one with the placeholder. */
function isInShownForm(placeholder: Placeholder, text: string, passes: readonly string[], dialect: Dialect) {
  const { syntax } = placeholder;
  const rules = syntax.splitsEveryMessage ? pipeRulesOf(dialect) : undefined;
  if (!rules || passes.some((name) => syntax.countNames?.includes(name))) return true;
  const forms = splitPipes(text, rules);
  const formForOne = forms[forms.length > 2 ? 1 : 0];
  return formForOne?.text.includes(placeholder.text) ?? true;
}
