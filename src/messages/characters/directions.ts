import { scriptOf } from '../../model/language.ts';

/** A character that sets the direction of what follows it, until another ends that. */
export interface Opener {
  character: string;
  at: number;
  kind: 'override' | 'embedding' | 'isolate';
}

export const END_OF_EMBEDDING = '\u202c';
export const END_OF_ISOLATE = '\u2069';

const DIRECTIONAL = /[\u202a-\u202e\u2066-\u2069]/g;
const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Syrc', 'Thaa', 'Nkoo', 'Adlm'];
const RIGHT_TO_LEFT_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** The openers that nothing ends, paired as Unicode's bidirectional algorithm pairs them. */
export function leftOpenIn(text: string): Opener[] {
  const open: Opener[] = [];
  const isolateDepths: number[] = [];
  for (const { 0: character, index: at } of text.matchAll(DIRECTIONAL)) {
    if (character === END_OF_ISOLATE) open.length = isolateDepths.pop() ?? open.length;
    else if (character === END_OF_EMBEDDING) {
      if (open.at(-1)?.kind !== 'isolate') open.pop();
    } else {
      const kind = kindOf(character);
      if (kind === 'isolate') isolateDepths.push(open.length);
      open.push({ character, at, kind });
    }
  }
  return open;
}

function kindOf(character: string): Opener['kind'] {
  if (character >= '\u2066') return 'isolate';
  return character >= '\u202d' ? 'override' : 'embedding';
}

/**
 * The openers that are left open by mistake. In a right-to-left text, U+202B before a line or a plural form, or after
 * the last word, only gives the direction of the language. An embedding after a final colon is for that label's value.
 */
export function strayOpenersIn(text: string, locale: string): Opener[] {
  const open = leftOpenIn(text);
  if (open.length === 0) return open;
  if (!RIGHT_TO_LEFT_LETTER.test(text) && !RIGHT_TO_LEFT_SCRIPTS.includes(scriptOf(locale) ?? ''))
    return open;
  const last = text.trimEnd().length - 1;
  return open.filter(({ character, at, kind }) => {
    const isAtEdge = at === 0 || at === last || /[\n{|]/.test(text.charAt(at - 1));
    const followsLabel = at === last && /:[\s\u200e\u200f]{0,2}$/.test(text.slice(Math.max(at - 3, 0), at));
    return !(character === '\u202b' && isAtEdge) && !(kind === 'embedding' && followsLabel);
  });
}
