import type { KeyUse } from '../../scanner.ts';
import { namesIn } from '../script/passes.ts';
import type { PairedTokens, TokenRange } from '../tokens.ts';

/** What goes into the pipes at one depth of brackets. */
interface Operand {
  start: number;
  /** Known from the first pipe on. */
  keys?: KeyUse[];
}

/** Angular's pipes and Vue 2's filters: `'key' | translate: { name }`. */
export function pipeUses(tokens: PairedTokens, pipes: readonly string[]): KeyUse[] {
  const uses: KeyUse[] = [];
  const outer: Operand[] = [];
  let operand: Operand = { start: 0 };
  for (let at = 0; at < tokens.all.length; at++) {
    const word = tokens.word(at);
    const partner = tokens.partner(at) ?? at;
    if (partner > at) outer.push(operand);
    if (partner < at) operand = outer.pop() ?? operand;
    // A pipe takes only the branch of a choice that it stands in.
    else if (partner > at || /^[,;=]$/.test(word) || (/^[?:]$/.test(word) && !operand.keys))
      operand = { start: at + 1 };
    else if (word === '|') {
      const keys = operand.keys ?? tokens.keysOf([operand.start, at]);
      const name = tokens.word(at + 1);
      const isTranslated = pipes.includes(name);
      const passes = isTranslated ? passedTo(tokens, at + 1) : undefined;
      if (isTranslated) for (const use of keys) uses.push({ ...use, passes });
      operand.keys = isTranslated ? [] : changedBy(name, operand.keys ? keys.slice(0, 1) : keys);
    }
  }
  return uses;
}

/** What is still known of keys that went through another pipe. */
function changedBy(pipe: string, keys: KeyUse[]): KeyUse[] {
  return keys.map((use) => {
    if (pipe === 'uppercase') return { ...use, key: use.key.toUpperCase() };
    if (pipe === 'lowercase') return { ...use, key: use.key.toLowerCase() };
    return { ...use, isPrefix: true };
  });
}

function passedTo(tokens: PairedTokens, pipe: number): string[] | undefined {
  // A later pipe may fill in the rest, and an argument of any other shape is not written out.
  const isLast = (at: number) => /^[,;)\]}]$/.test(tokens.word(at));
  if (isLast(pipe + 1)) return [];
  if (tokens.word(pipe + 1) !== ':') return undefined;
  const first: TokenRange = [pipe + 2, (tokens.partner(pipe + 2) ?? pipe) + 1];
  return isLast(first[1]) ? namesIn(tokens, first) : undefined;
}
