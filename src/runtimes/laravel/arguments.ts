import { laravel } from '../../messages/syntaxes/laravel.ts';
import type { ArgumentConventions, CallSite } from '../argument-conventions.ts';
import { argumentsOfOwnRule, argumentsOfValidator } from './framework.ts';

/** `'title.max' => __(`, as in the `messages()` of a request. */
const MESSAGE_FOR_RULE = /['".](\w{1,40})['"]\s{0,40}=>\s{0,80}[\w\\:]{1,20}\(\s{0,80}['"]?$/;

const IN_ATTRIBUTE = /\s([\w:.-]{1,80})=["']\{(?:\{|!!)\s{0,9}\w{1,20}\(['"]?$/;
const SHOWN_ATTRIBUTE = /^(?:alt|aria-\w+|content|label|placeholder|title|value)$/;

/** A word between colons is the name of an emoji. A script fills in what is all of an element with an id. */
const NOT_FOR_CALLS = /(?<=(?:^|\s):)\w+(?=:(?:\s|$))|(?<=\sid=["'][\w-]{1,80}["']>:)\w+(?=<\/)/g;

export const laravelArguments: ArgumentConventions = {
  suppliedAt: (site) => [...(site.text.match(NOT_FOR_CALLS) ?? []), ...filledLater(site)],
};

/** A program hands translated texts to the validator, which then fills in its own values. */
function filledLater({ key, text, before, passes }: CallSite): readonly string[] {
  const names = laravel.scan(text, []).map(({ name }) => name);
  // The text is the validator's, and a rule of the program's own may bring any replacer.
  if (names.includes('attribute')) return names;
  const attribute = IN_ATTRIBUTE.exec(before)?.[1];
  // A script reads such an attribute, and fills the text in.
  if (passes.length === 0 && attribute !== undefined && !SHOWN_ATTRIBUTE.test(attribute)) return names;
  if (key.startsWith('validation.')) return argumentsOfValidator(key);
  const rule = MESSAGE_FOR_RULE.exec(before)?.[1];
  if (rule === undefined) return ['input'];
  const isForField = before.includes(`.${rule}`);
  return (
    argumentsOfOwnRule(`validation.${rule}`) ?? (isForField ? argumentsOfValidator(`validation.${rule}`) : [])
  );
}
