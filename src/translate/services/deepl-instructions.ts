import { languageOf } from '../../model/language.ts';
import type { Batch } from '../service.ts';

/** DeepL refuses instructions for any other target language, and more or longer ones. */
const LANGUAGES = new Set(['de', 'en', 'es', 'fr', 'it', 'ja', 'ko', 'zh']);
const MOST_INSTRUCTIONS = 10;
const LONGEST_INSTRUCTION = 300;
const MOST_FOR_STYLE = 7;

export function takesInstructions(locale: string): boolean {
  return LANGUAGES.has(languageOf(locale)?.code ?? '');
}

/**
 * The style and terms of a batch as custom instructions. Unlike a glossary of DeepL's, they need nothing in the
 * account. A term that finds no room gets it when its text is asked for again, alone.
 */
export function instructionsFor({ to, style = '', terms = [] }: Batch): string[] | undefined {
  if (!takesInstructions(to)) return undefined;
  const ofStyle = packed(style.split(/(?<=[.!?])\s+|(?<=。)/).flatMap(inShortParts));
  const ofTerms = packed(
    terms
      .map(({ source, translation }) => `Translate "${source}" as "${translation}".`)
      .filter(({ length }) => length <= LONGEST_INSTRUCTION),
  );
  const roomForStyle = Math.max(MOST_FOR_STYLE, MOST_INSTRUCTIONS - ofTerms.length);
  const instructions = [...ofStyle.slice(0, roomForStyle), ...ofTerms].slice(0, MOST_INSTRUCTIONS);
  return instructions.length > 0 ? instructions : undefined;
}

/** Cuts a sentence that is too long, at a space where it has one. */
function inShortParts(sentence: string): string[] {
  const part = new RegExp(`\\S.{0,${LONGEST_INSTRUCTION - 1}}(?=\\s|$)|\\S{1,${LONGEST_INSTRUCTION}}`, 'gu');
  return sentence.match(part) ?? [];
}

function packed(sentences: readonly string[]): string[] {
  const instructions: string[] = [];
  for (const sentence of sentences) {
    const longer = `${instructions.at(-1) ?? ''} ${sentence}`;
    if (instructions.length > 0 && longer.length <= LONGEST_INSTRUCTION) instructions.splice(-1, 1, longer);
    else instructions.push(sentence);
  }
  return instructions;
}
