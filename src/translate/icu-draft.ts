import {
  type MessageFormatElement,
  type PluralElement,
  type SelectElement,
  TYPE,
} from '@formatjs/icu-messageformat-parser';
import { choiceSyntaxOf } from '../messages/dialect.ts';
import type { Piece } from '../messages/pieces.ts';
import { unquotedElementsOf } from '../messages/syntaxes/angular.ts';
import { type ChoiceGrammar, grammarOf } from '../messages/syntaxes/icu-grammar.ts';
import { elementsIn } from '../messages/syntaxes/icu-parse.ts';
import { coversOneNumber, pluralRulesOf, sampleOf } from '../plurals/cldr.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Draft } from './draft.ts';
import { piecesToSend } from './pieces.ts';
import { Rejection } from './shield.ts';

const MOST_SENTENCES = 64;
const TOO_MANY = `Its choices combine to more than ${MOST_SENTENCES} sentences.`;

/** An element, with the plural form that it stands in. */
interface Part {
  element: MessageFormatElement;
  within?: { plural: PluralElement; sample: number } | undefined;
}

type Writer = (translations: Piece[][]) => string;

/** Choices move to the outside, so that each of their combinations is translated as a whole sentence. */
export function icuDraft(text: string, locale: string, { dialect, settings }: TranslationSet): Draft {
  const unquoted = unquotedElementsOf(choiceSyntaxOf(dialect), text);
  const grammar = grammarOf(choiceSyntaxOf(dialect));
  const elements = unquoted ?? grammar.parse(text);
  const escape: ChoiceGrammar['escape'] = unquoted ? (prose) => prose : grammar.escape;
  if (!Array.isArray(elements)) throw new Rejection(`The source cannot be parsed. ${elements.reason}`);
  if ([...elementsIn(elements)].filter((element) => 'options' in element).length > MOST_SENTENCES)
    throw new Rejection(TOO_MANY);
  const sentences: Piece[][] = [];
  const inProse = { ...dialect, syntaxes: dialect.syntaxes.filter(({ choices }) => !choices) };

  function piecesFor({ element, within }: Part, inner: PluralElement | SelectElement | undefined): Piece[] {
    if (element.type === TYPE.literal) {
      return piecesToSend(element.value, inProse, settings.protect.terms).map((piece) =>
        typeof piece === 'string' ? piece : { ...piece, raw: escape(piece.raw, inner) },
      );
    }
    if (element.type !== TYPE.pound) {
      const raw = text.slice(element.location?.start.offset, element.location?.end.offset);
      return [
        element.value === within?.plural.value
          ? { raw, sample: within.sample + within.plural.offset }
          : { raw },
      ];
    }
    if (!within || within.plural === inner) return [{ raw: '#', sample: within?.sample ?? 2 }];
    if (within.plural.offset !== 0)
      throw new Rejection('A plural with an offset stands beside another choice.');
    return [{ raw: `{${within.plural.value}, number}`, sample: within.sample }];
  }

  function expand(parts: Part[], inner: PluralElement | SelectElement | undefined): Writer {
    const at = parts.findIndex(({ element }) => 'options' in element);
    const part = parts[at];
    if (!part || !('options' in part.element)) {
      const index = sentences.push(merged(parts.flatMap((one) => piecesFor(one, inner)))) - 1;
      if (index >= MOST_SENTENCES) throw new Rejection(TOO_MANY);
      return (translations) => written(translations[index] ?? [], (prose) => escape(prose, inner));
    }
    const choice = part.element;
    const options = optionsOf(choice, locale, grammar).map(({ name, from, sample }) => {
      const within = choice.type === TYPE.plural ? { plural: choice, sample } : part.within;
      const own = choice.options[from]?.value.map((element) => ({ element, within })) ?? [];
      return { name, write: expand([...parts.slice(0, at), ...own, ...parts.slice(at + 1)], choice) };
    });
    return (translations) =>
      `{${headOf(choice)} ${options.map(({ name, write }) => `${name} {${write(translations)}}`).join(' ')}}`;
  }

  const assemble = expand(
    elements.map((element) => ({ element })),
    undefined,
  );
  return { sentences, assemble };
}

function optionsOf(
  choice: PluralElement | SelectElement,
  locale: string,
  { numbersOf, exactForms }: ChoiceGrammar,
): { name: string; from: string; sample: number }[] {
  const names = Object.keys(choice.options);
  if (choice.type === TYPE.select) return names.map((name) => ({ name, from: name, sample: 0 }));
  // Angular lets a plural do without `other`, and then shows nothing for the rest.
  if (!names.includes('other')) throw new Rejection('Its plural has no form "other" to translate from.');
  const exact = names.filter((name) => name.startsWith('='));
  const forms =
    pluralRulesOf(locale, choice.pluralType === 'ordinal')?.needed ??
    names.filter((name) => !exact.includes(name));
  // Where `=1` is another name for `one`, a message states only one of the two.
  const aliases = forms.map((name) => exactForms?.get(name));
  return [...exact.filter((name) => !aliases.includes(name)), ...forms].flatMap((name) => {
    const numbers = numbersOf(choice, name, locale);
    if (name !== 'other' && numbers?.length === 0) return [];
    return {
      name,
      from: name in choice.options && coversOneNumber(numbers) ? name : 'other',
      sample: sampleOf(numbers),
    };
  });
}

function headOf(choice: PluralElement | SelectElement): string {
  if (choice.type === TYPE.select) return `${choice.value}, select,`;
  return `${choice.value}, ${choice.pluralType === 'ordinal' ? 'selectordinal' : 'plural'},${choice.offset ? ` offset:${choice.offset}` : ''}`;
}

function merged(pieces: Piece[]): Piece[] {
  return pieces.reduce<Piece[]>((all, piece) => {
    const last = all.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') all[all.length - 1] = last + piece;
    else all.push(piece);
    return all;
  }, []);
}

function written(pieces: Piece[], escape: (prose: string) => string): string {
  return pieces.map((piece) => (typeof piece === 'string' ? escape(piece) : piece.raw)).join('');
}
