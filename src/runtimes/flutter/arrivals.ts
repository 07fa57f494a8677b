import { TYPE } from '@formatjs/icu-messageformat-parser';
import { choiceSyntaxOf, type Dialect } from '../../messages/dialect.ts';
import { placeholdersOf } from '../../messages/placeholders.ts';
import { flutter } from '../../messages/syntaxes/flutter.ts';
import { type ChoiceGrammar, grammarOf } from '../../messages/syntaxes/icu-grammar.ts';
import { elementsIn } from '../../messages/syntaxes/icu-parse.ts';
import type { Change } from '../../model/change.ts';
import { UnuhiError } from '../../model/errors.ts';
import { quote } from '../../model/wording.ts';
import { DART_NAME, NEEDS_DART_NAME } from './faults.ts';

/** Why gen-l10n would not show a message as the runtime that it comes from does. */
export function objectionToArrival(key: string, text: string, dialect: Dialect): string | undefined {
  if (!DART_NAME.test(key)) return NEEDS_DART_NAME;
  const flaw = flutter.flaw?.(text);
  if (flaw) return flaw.reason;
  const understood = new Set(flutter.scan(text, []).map(({ start }) => start));
  const lost = placeholdersOf(text, { ...dialect, markers: [] }).find(({ start }) => !understood.has(start));
  if (lost) return `Flutter would show ${quote(lost.text)} as it is written.`;
  const choice = choiceSyntaxOf(dialect);
  return choice && proseOf(text, grammarOf(choice)) !== proseOf(text, grammarOf(flutter))
    ? 'Flutter would show its "#" or its quoting apostrophes as they are written.'
    : undefined;
}

function proseOf(text: string, { parse }: ChoiceGrammar): string {
  return [...elementsIn(parse(text))].map((one) => (one.type === TYPE.literal ? one.value : '')).join('');
}

/** One bad name in the template stops the build of every locale. */
export function requireDartNames(changes: readonly Change[]): void {
  for (const change of changes) {
    const name = 'segments' in change ? change.segments.join('.') : undefined;
    if (name !== undefined && !DART_NAME.test(name))
      throw new UnuhiError(`${quote(name)} cannot name a Flutter message. ${NEEDS_DART_NAME}`);
  }
}
