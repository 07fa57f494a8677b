import { partOf, variableOf, variablesIn } from '../../formats/apple/parts.ts';
import type { Placeholder } from '../../messages/syntax.ts';
import { appleVariables } from '../../messages/syntaxes/apple-variables.ts';
import { type Entry, textOf } from '../../model/entry.ts';

/** One use of one of the arguments that the app passes. */
export interface Use {
  entry: Entry;
  written: Placeholder;
  /** From 1. */
  position: number;
  type: string | undefined;
  /** For a use that chooses a variable's form, and prints nothing itself. */
  variable: string | undefined;
}

export function specifiersIn(text: string, known: readonly Placeholder[] = []): Placeholder[] {
  return text.includes('%') ? appleVariables.scan(text, known) : [];
}

export function typeOfSpecifier(specifier: string | undefined): string | undefined {
  return specifier === undefined ? undefined : specifiersIn(`%1$${specifier}`)[0]?.type;
}

export function variableNameOf(entry: Entry): string | undefined {
  const part = partOf(entry);
  return variableOf(part) ?? part.variable;
}

/**
 * The uses in all texts of one message. In a variable's form, specifiers without a number count from the variable's
 * own argument. The forms of a variable that no text names are never shown, and so use nothing.
 */
export function usesIn(texts: readonly Entry[], known: readonly Placeholder[] = []): Use[] {
  const uses: Use[] = [];
  const queue = texts
    .filter((one) => variableOf(partOf(one)) === undefined)
    .map((entry) => ({ entry, first: 1 }));
  const seen = new Set(queue.map(({ entry }) => entry));
  for (const { entry, first } of queue) {
    for (const written of specifiersIn(textOf(entry), known)) {
      const [variable] = variablesIn(written.text);
      const forms = variable === undefined ? [] : texts.filter((one) => variableNameOf(one) === variable);
      const stated = forms[0] && partOf(forms[0]);
      const counted = Number(written.name.slice(1));
      const isOwnNumber = written.text === '%arg';
      const implied = isOwnNumber ? first : (stated?.argument ?? first + counted - 1);
      const position = /^%\d+\$/.test(written.text) ? counted : implied;
      const specifier = isOwnNumber ? partOf(entry).specifier : stated?.specifier;
      uses.push({ entry, written, position, variable, type: typeOfSpecifier(specifier) ?? written.type });
      for (const form of forms.filter((one) => !seen.has(one))) {
        seen.add(form);
        queue.push({ entry: form, first: position });
      }
    }
  }
  return uses;
}
