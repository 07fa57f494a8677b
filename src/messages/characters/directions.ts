/** A character that sets the direction of what follows it, until another ends that. */
export interface Opener {
  character: string;
  at: number;
  kind: 'override' | 'embedding' | 'isolate';
}

export const END_OF_EMBEDDING = '\u202c';
export const END_OF_ISOLATE = '\u2069';

const DIRECTIONAL = /[\u202a-\u202e\u2066-\u2069]/g;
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
 * The openers that are left open by mistake. In a right-to-left text, an embedding that starts a line only gives the
 * line the direction of its language, and one that follows a final colon is for the value after that label.
 */
export function strayOpenersIn(text: string): Opener[] {
  const open = leftOpenIn(text);
  if (open.length === 0 || !RIGHT_TO_LEFT_LETTER.test(text)) return open;
  return open.filter(({ character, at, kind }) => {
    const startsLine = character === '\u202b' && (at === 0 || text.charAt(at - 1) === '\n');
    const followsLabel = kind === 'embedding' && at === text.length - 1 && /:\s?.$/.test(text.slice(-3));
    return !startsLine && !followsLabel;
  });
}
