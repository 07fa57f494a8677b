import { TYPE } from '@formatjs/icu-messageformat-parser';
import { quote } from '../../model/wording.ts';
import { EXACT_FORMS, numbersOfFlutterForm } from '../../plurals/flutter.ts';
import type { MessageFault } from '../fault.ts';
import { type Flaw, SHOWN_AS_WRITTEN, type Syntax } from '../syntax.ts';
import { type FlutterMessage, type FlutterReading, parseFlutter } from './flutter-parse.ts';
import { argumentsIn, icu, ICU_CONSTRUCT } from './icu.ts';
import { type ChoiceGrammar, withGrammar } from './icu-grammar.ts';
import { elementsIn } from './icu-parse.ts';
import { icuPluralFaults } from './icu-plurals.ts';

const FAILS = 'The build would fail.';
const ADDS_PARAMETER =
  'gen-l10n would add a parameter for it, so the code that uses the message would not compile.';

/** A "#" that is no part of a word, a number or a placeholder's label. */
const POUND = /(?<![\w&#])#(?![\w{#])/;

export const flutter = syntaxOf(
  'flutter',
  { quoting: 'none', isRelaxed: false, ifFlawed: FAILS },
  ADDS_PARAMETER,
);

/** With `use-escaping`. */
export const flutterEscaping = syntaxOf(
  'flutter-escaping',
  { quoting: 'pairs', isRelaxed: false, ifFlawed: FAILS },
  ADDS_PARAMETER,
);

/** With `relax-syntax`. */
export const flutterRelaxed = syntaxOf(
  'flutter-relaxed',
  { quoting: 'none', isRelaxed: true, ifFlawed: FAILS },
  SHOWN_AS_WRITTEN,
);

export const flutterRelaxedEscaping = syntaxOf(
  'flutter-relaxed-escaping',
  { quoting: 'pairs', isRelaxed: true, ifFlawed: FAILS },
  SHOWN_AS_WRITTEN,
);

/** As intl_utils and intl_translation read it. They take what they cannot parse for text, and names in any case. */
export const dartIntl = syntaxOf(
  'dart-intl',
  {
    quoting: 'braces',
    isRelaxed: true,
    ifFlawed: 'It would be shown as it is written, or the build would fail.',
  },
  'Generating the Dart code would fail.',
  (name) => name.toLowerCase(),
);

export const FLUTTER_SYNTAXES = [flutter, flutterEscaping, flutterRelaxed, flutterRelaxedEscaping, dartIntl];

function syntaxOf(
  name: string,
  reading: FlutterReading,
  unsupplied: string,
  lookUp = (own: string) => own,
): Syntax {
  let latest: { text: string; outcome: FlutterMessage | Flaw } | undefined;
  const read = (text: string) => {
    if (latest?.text !== text) latest = { text, outcome: parseFlutter(text, reading) };
    return latest.outcome;
  };
  const grammar: ChoiceGrammar = {
    parse(text) {
      const outcome = read(text);
      return 'elements' in outcome ? outcome.elements : outcome;
    },
    escape: (prose, inner) => escaped(prose, reading, inner !== undefined),
    numbersOf: numbersOfFlutterForm,
    spellCount: (plural) => `{${plural.value}}`,
    exactForms: EXACT_FORMS,
  };
  const syntax: Syntax = {
    name,
    variantOf: icu,
    signs: reading.quoting === 'pairs' ? "{}'" : '{}',
    choices: {
      areIn: (text) => ICU_CONSTRUCT.test(text),
      pluralFaults: (source, text, locale) => [
        ...poundFaults(source, text, grammar),
        ...renamedCaseFaults(source, text, grammar),
        ...overriddenFaults(text, read(text)),
        ...icuPluralFaults(source, text, locale, grammar),
      ],
    },
    // The template's metadata has a say in the types, so the runtime compares them.
    scan: (text) =>
      argumentsIn(text, grammar.parse(text), syntax).map((one) => ({
        ...one,
        name: lookUp(one.name),
        type: undefined,
      })),
    flaw(text) {
      const outcome = read(text);
      return 'elements' in outcome ? lostApostrophes(text, reading) : outcome;
    },
    unsupplied,
  };
  return withGrammar(syntax, grammar);
}

/** Two apostrophes of prose, as in "l'eau d'ici", make a quotation, and neither is shown. */
function lostApostrophes(text: string, { quoting }: FlutterReading): Flaw | undefined {
  if (quoting !== 'pairs') return undefined;
  for (const { 0: quoted, index } of text.matchAll(/(?:'[^']*')+/g)) {
    const isInWord = /\p{L}/u.test(text.charAt(index - 1)) && /^'\p{L}/u.test(quoted);
    if (!isInWord) continue;
    const reason =
      'With use-escaping, two single apostrophes quote the text between them, and are not shown.';
    return { reason: `${reason} Write each twice.`, offset: index, length: quoted.length };
  }
  return undefined;
}

function escaped(prose: string, { quoting }: FlutterReading, isInChoice: boolean): string {
  if (quoting === 'pairs') return prose.replace(/'|[{}][{}']*/g, quotedInPairs);
  return quoting === 'braces' && isInChoice
    ? prose.replace(/'(?=['{}]|$)/g, "''").replace(/[{}]/g, "'$&'")
    : prose;
}

function quotedInPairs(signs: string): string {
  return signs === "'" ? "''" : signs.replace(/'|[{}]+/g, (part) => (part === "'" ? "''" : `'${part}'`));
}

function overriddenFaults(text: string, outcome: FlutterMessage | Flaw): MessageFault[] {
  const range = 'elements' in outcome ? outcome.overridden[0] : undefined;
  if (!range) return [];
  const problem = `never shows its plural form ${quote(text.slice(range.start, range.end))}`;
  const consequence =
    'A later form replaces it. In Flutter, =0, =1 and =2 are other names for zero, one and two.';
  return [{ rule: 'PLURAL', severity: 'warning', problem, consequence, range }];
}

/** A translator who also translates the name of a case makes it one that the program never passes. */
function renamedCaseFaults(source: string, text: string, grammar: ChoiceGrammar): MessageFault[] {
  if (text === source || !text.includes('select')) return [];
  const casesIn = (message: string) =>
    [...elementsIn(grammar.parse(message))].flatMap((one) =>
      one.type === TYPE.select ? Object.keys(one.options).map((name) => ({ argument: one.value, name })) : [],
    );
  const [meant, own] = [casesIn(source), casesIn(text)];
  const beyond = (cases: typeof own, others: typeof own) =>
    cases.filter(
      (one) => !others.some(({ argument, name }) => argument === one.argument && name === one.name),
    );
  const lacking = beyond(meant, own);
  for (const { argument, name } of beyond(own, meant)) {
    const lost = lacking.find((one) => one.argument === argument);
    if (!lost) continue;
    const problem = `has the case ${quote(name)}, and lacks ${quote(lost.name)}`;
    const consequence = `The program chooses a case by its name, so ${quote(name)} may never be shown.`;
    return [{ rule: 'PLACEHOLDER', severity: 'warning', problem, consequence }];
  }
  return [];
}

/** ICU's sign for the number, in a form that does not show the number otherwise. */
function poundFaults(source: string, text: string, grammar: ChoiceGrammar): MessageFault[] {
  if (!text.includes('#')) return [];
  for (const plural of elementsIn(grammar.parse(text))) {
    if (plural.type !== TYPE.plural) continue;
    for (const { value: parts } of Object.values(plural.options)) {
      if (parts.some((part) => part.type === TYPE.argument && part.value === plural.value)) continue;
      for (const { type, location } of parts) {
        if (type !== TYPE.literal || !location) continue;
        const index = text.slice(location.start.offset, location.end.offset + 1).search(POUND);
        const start = location.start.offset + index;
        if (index !== -1) return [poundFault(start, grammar.spellCount(plural), source.includes('#'))];
      }
    }
  }
  return [];
}

function poundFault(start: number, count: string, isInSource: boolean): MessageFault {
  const fault = { problem: 'has "#" in place of the number', range: { start, end: start + 1 } };
  const consequence = 'Flutter shows a "#" as it is written.';
  return isInSource
    ? { ...fault, rule: 'PLURAL', severity: 'warning', consequence: `${consequence} It may mean ${count}.` }
    : { ...fault, rule: 'PLACEHOLDER', severity: 'error', consequence, repair: count };
}
