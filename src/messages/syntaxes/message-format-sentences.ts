import type { Unpacked } from '../syntax.ts';
import { type Argument, branchesOf, partsOf } from './message-format-parse.ts';

/** Choices multiply, and each further one also doubles the quoting of those inside it. */
const MOST_SENTENCES = 16;
const TOO_MANY = `Its choices make more than ${MOST_SENTENCES} sentences.`;

/** A choice moves to the outside, so that each of its branches is a whole sentence. A second one stands in each branch. */
export function unpackPattern(text: string, spell = doubled, room = MOST_SENTENCES): Unpacked | string {
  const [choice] = choicesIn(text);
  if (!choice)
    return {
      sentences: [inProse(text, undoubled)],
      pack: ([sentence = '']) => inProse(sentence, spell),
    };
  const branches = branchesOf(choice.style);
  if (typeof branches === 'string') return `The source cannot be parsed. ${branches}`;
  const share = room / Math.max(branches.length, 2);
  const [before, after] = [text.slice(0, choice.start), text.slice(choice.end)];
  const parts: (Unpacked & { limit: string; first: number })[] = [];
  const sentences: string[] = [];
  for (const { limit, text: own } of branches) {
    const pattern = before + (own.includes('{') ? own : doubled(own)) + after;
    const part = share < 1 && room < MOST_SENTENCES ? TOO_MANY : unpackPattern(pattern, spell, share);
    if (typeof part === 'string') return part;
    parts.push({ ...part, limit, first: sentences.length });
    sentences.push(...part.sentences);
  }
  return {
    sentences,
    pack(translations) {
      const written = parts.map((part) => {
        const own = translations.slice(part.first, part.first + part.sentences.length);
        const pattern = part.pack(own);
        // Only a branch with a brace is read as a pattern again.
        return part.limit + asBranch(pattern.includes('{') ? pattern : (own[0] ?? ''));
      });
      return `{${choice.index},choice,${written.join('|')}}`;
    },
  };
}

function choicesIn(text: string): Argument[] {
  return partsOf(text, true)
    .filter((part) => part.kind === 'argument')
    .filter(({ type }) => type === 'choice');
}

function asBranch(pattern: string): string {
  // A brace without a partner would end the choice too soon, or never.
  const isBalanced = pattern.split('{').length === pattern.split('}').length;
  return doubled(pattern).replace(isBalanced ? /[|#<≤][|#<≤']*/g : /[|#<≤{}][|#<≤{}']*/g, "'$&'");
}

/** Changes what lies between arguments and quoted braces. */
function inProse(text: string, change: (prose: string) => string): string {
  let result = '';
  let at = 0;
  for (const { start, end } of partsOf(text, true)) {
    result += change(text.slice(at, start)) + text.slice(start, end);
    at = end;
  }
  return result + change(text.slice(at));
}

function doubled(prose: string): string {
  return prose.replaceAll("'", "''");
}

function undoubled(prose: string): string {
  return prose.replaceAll("''", "'");
}
