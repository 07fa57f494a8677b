import { isCount } from '../messages/compare-placeholders.ts';
import { holdsStrftime } from '../messages/date-patterns.ts';
import { choiceSyntaxOf, dialectOfMessage, pipeRulesOf } from '../messages/dialect.ts';
import type { Original } from '../messages/original.ts';
import { type FixedPart, joined, type Piece } from '../messages/pieces.ts';
import { templatePartsIn } from '../messages/templates.ts';
import { coversOneNumber, sampleOf } from '../plurals/cldr.ts';
import { numbersOfPipe, type PipeForm, type PipeRules, pluralPipes } from '../plurals/pipes.ts';
import type { TranslationSet } from '../project/translation-set.ts';
import type { Draft } from './draft.ts';
import { icuDraft } from './icu-draft.ts';
import { piecesToSend } from './pieces.ts';
import { Rejection } from './shield.ts';

/** Throws `Rejection` for a message that cannot be taken apart. */
export function draftOf(original: Original, locale: string, set: TranslationSet): Draft {
  const { text } = original;
  const { syntaxes } = dialectOfMessage(set.dialect, original);
  const unpacked = syntaxes.find((one) => one.unpack && one.isFormatted?.(text) !== false)?.unpack?.(text);
  if (unpacked === undefined) return plainDraft(original, locale, set);
  if (typeof unpacked === 'string') throw new Rejection(unpacked);
  const sentences = unpacked.sentences.map((sentence) =>
    piecesToSend(sentence, { ...set.dialect, syntaxes }, set.settings.protect.terms),
  );
  return { sentences, assemble: (translations) => unpacked.pack(translations.map(joined)) };
}

function plainDraft(original: Original, locale: string, set: TranslationSet): Draft {
  const { settings, runtime } = set;
  const dialect = dialectOfMessage(set.dialect, original);
  const pipes = holdsFilter(original.text) ? undefined : pipeRulesOf(dialect);
  if (choiceSyntaxOf(dialect)) return icuDraft(original.text, locale, set);
  const sentence = ({ text, plural }: Original): Piece[] => {
    // "One song" will not do for a form that also serves 21.
    const source = plural && !coversOneNumber(plural.numbers) ? (plural.forms.at(-1) ?? text) : text;
    const pieces = piecesToSend(source, dialect, [...settings.protect.terms, ...(original.terms ?? [])]);
    const count = plural && countIn(pieces);
    return pieces.map((piece) => (piece === count ? { ...count, sample: sampleOf(plural?.numbers) } : piece));
  };
  const write = (pieces: Piece[], source: Piece[]) => {
    if (pipes && pieces.some((piece) => typeof piece === 'string' && piece.includes('|')))
      throw new Rejection('The reply holds a "|", which would split the message.');
    // The fields of a date are named by their letters, and each language has its order.
    if (holdsStrftime(original.text)) return joined(pieces);
    return joined(inWorkingOrder(pieces, source, runtime.numbersPrintfArguments?.(set) ?? false));
  };
  const sources = pipes && pluralPipes(original.text, pipes);
  const forms = sources ? pipeForms(sources, locale, pipes) : [{ prefix: '', original }];
  const sentences = forms.map((form) => sentence(form.original));
  const separator = / ?\| ?/.exec(original.text)?.[0] ?? '|';
  return {
    sentences,
    assemble: (translations) =>
      translations
        .map((pieces, index) => (forms[index]?.prefix ?? '') + write(pieces, sentences[index] ?? []))
        .join(separator),
  };
}

/** Whether a "|" belongs to a template's code, and so parts no plural forms. */
function holdsFilter(text: string): boolean {
  return templatePartsIn(text).some(({ start, end }) => text.slice(start, end).includes('|'));
}

function countIn(pieces: readonly Piece[]): FixedPart | undefined {
  const tokens = pieces
    .filter((piece) => typeof piece !== 'string')
    .filter(({ placeholder }) => placeholder && !placeholder.refersTo);
  const named = tokens.find(
    ({ placeholder }) => placeholder && (isCount(placeholder) || placeholder.type?.endsWith('number')),
  );
  return named ?? (tokens.length === 1 ? tokens[0] : undefined);
}

/** Stated ranges are kept. Without them, the target language decides how many forms there are. */
function pipeForms(
  sources: PipeForm[],
  locale: string,
  rules: PipeRules,
): { prefix: string; original: Original }[] {
  const texts = sources.map(({ text }) => text.trim());
  const needed = sources.some(({ prefix }) => prefix) ? undefined : rules.formsNeeded(locale);
  const forms =
    needed === undefined
      ? sources
      : Array.from({ length: needed }, () => ({ prefix: '', text: '', start: 0 }));
  return forms.map(({ prefix }, index) => {
    const numbers = numbersOfPipe(forms, index, locale, rules);
    const text =
      needed === undefined
        ? texts[index]
        : numbers?.includes(1) && coversOneNumber(numbers)
          ? texts[0]
          : texts.at(-1);
    return {
      prefix: prefix.trimStart(),
      original: {
        text: text ?? '',
        plural: { forms: needed === undefined && !prefix ? [text ?? ''] : texts, numbers },
      },
    };
  });
}

/** Arguments without a number are filled from left to right, so moving them would swap their values. */
function inWorkingOrder(pieces: Piece[], source: Piece[], mayNumber: boolean): Piece[] {
  const isUnnumbered = (piece: Piece): piece is FixedPart =>
    typeof piece !== 'string' &&
    /%(?![\d.]*[$[%({])[-+#.\d]*[a-z@]|\{[:!}]/i.test(piece.raw) &&
    (piece.placeholder?.syntax.takesArgumentsInOrder ?? !piece.placeholder);
  const [before, after] = [source.filter(isUnnumbered), pieces.filter(isUnnumbered)];
  if (before.every((token, index) => token === after[index])) return pieces;
  if (!mayNumber || before.some(({ placeholder }) => !placeholder?.syntax.isPositional))
    throw new Rejection('The reply changed the order of arguments that have no numbers.');
  return pieces.map((piece) =>
    isUnnumbered(piece) ? { raw: `%${piece.placeholder?.name.slice(1) ?? ''}$${piece.raw.slice(1)}` } : piece,
  );
}
