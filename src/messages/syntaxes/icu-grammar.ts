import {
  type MessageFormatElement,
  type PluralElement,
  type SelectElement,
  TYPE,
} from '@formatjs/icu-messageformat-parser';
import { numbersOfOption } from '../../plurals/icu.ts';
import type { Flaw, Syntax } from '../syntax.ts';
import { parseIcu } from './icu-parse.ts';

/**
 * How a relative of ICU writes its choices. This is no member of `Syntax`, whose declarations are published and may
 * name no type of a bundled package.
 */
export interface ChoiceGrammar {
  parse: (text: string) => MessageFormatElement[] | Flaw;
  /** Prose as a message must write it. `inner` is the choice that it stands in. */
  escape: (prose: string, inner: PluralElement | SelectElement | undefined) => string;
  /** The numbers that reach a form. */
  numbersOf: (plural: PluralElement, form: string, locale: string) => number[] | undefined;
  /** What shows the number in a plural's forms. */
  spellCount: (plural: PluralElement) => string;
  /** The exact forms that are only other names for a category, by that category. */
  exactForms?: ReadonlyMap<string, string>;
}

export const icuGrammar: ChoiceGrammar = {
  parse: parseIcu,
  // An apostrophe is plain text, except before a sign or at the end, where a placeholder may follow.
  escape(prose, inner) {
    const signs = inner?.type === TYPE.plural ? /[{}#]+/g : /[{}]+/g;
    return prose.replace(/'(?=[{}#<>']|$)|(?<=[{}#'])'/g, "''").replace(signs, "'$&'");
  },
  numbersOf: numbersOfOption,
  spellCount: () => '#',
};

const grammars = new WeakMap<Syntax, ChoiceGrammar>();

export function withGrammar(syntax: Syntax, grammar: ChoiceGrammar): Syntax {
  grammars.set(syntax, grammar);
  return syntax;
}

/** ICU's, unless the syntax has its own. */
export function grammarOf(syntax: Syntax | undefined): ChoiceGrammar {
  return (syntax && grammars.get(syntax)) ?? icuGrammar;
}
