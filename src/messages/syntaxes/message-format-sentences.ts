import type { Unpacked } from '../syntax.ts';
import { type Argument, branchesOf, partsOf } from './message-format-parse.ts';

/** A choice moves to the outside, so that each of its branches is a whole sentence. */
export function unpackPattern(text: string, spell = doubled): Unpacked | string {
  const [choice, another] = choicesIn(text);
  if (!choice)
    return {
      sentences: [inProse(text, undoubled)],
      pack: ([sentence = '']) => inProse(sentence, spell),
    };
  const branches = branchesOf(choice.style);
  if (typeof branches === 'string') return `The source cannot be parsed. ${branches}`;
  if (another || branches.some((branch) => choicesIn(branch.text).length > 0))
    return 'It has more than one choice.';
  const [before, after] = [text.slice(0, choice.start), text.slice(choice.end)];
  return {
    sentences: branches.map(({ text: own }) =>
      [
        inProse(before, undoubled),
        own.includes('{') ? inProse(own, undoubled) : own,
        inProse(after, undoubled),
      ].join(''),
    ),
    pack(sentences) {
      const written = branches.map(({ limit }, index) => limit + asBranch(sentences[index] ?? '', spell));
      return `{${choice.index},choice,${written.join('|')}}`;
    },
  };
}

function choicesIn(text: string): Argument[] {
  return partsOf(text, true)
    .filter((part) => part.kind === 'argument')
    .filter(({ type }) => type === 'choice');
}

function asBranch(sentence: string, spell: (prose: string) => string): string {
  const pattern = sentence.includes('{') ? inProse(sentence, spell) : sentence;
  return doubled(pattern).replace(/[|#<≤][|#<≤']*/g, "'$&'");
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
