import type { PairedTokens, TokenRange } from '../tokens.ts';

/** The argument of the call at `open` that has a position, or one of the names. */
export function argumentOf(
  tokens: PairedTokens,
  open: number,
  position: number,
  names: readonly string[],
): TokenRange | undefined {
  const items = tokens.items(open);
  const isNamed = ([start]: TokenRange) => tokens.word(start + 1) === ':';
  const named = items.find((item) => isNamed(item) && names.includes(tokens.word(item[0])));
  if (named) return [named[0] + 2, named[1]];
  const placed = items[position];
  return placed && placed[0] < placed[1] && !isNamed(placed) ? placed : undefined;
}

export function hasSpread(tokens: PairedTokens, open: number): boolean {
  return tokens.items(open).some(([start]) => tokens.word(start) === '.');
}

/** The keys of `[…]`, `array(…)` or `compact(…)`. Nothing unless all are written out. */
export function namesInArray(tokens: PairedTokens, [start, end]: TokenRange): string[] | undefined {
  const maker = tokens.word(start);
  const open = maker === '[' ? start : start + 1;
  if (!['[', 'array', 'compact'].includes(maker) || tokens.partner(open) !== end - 1) return undefined;
  const names: string[] = [];
  for (const [from, to] of tokens.items(open)) {
    if (from === to) continue;
    const token = tokens.all[from];
    const isNamed = maker === 'compact' ? to === from + 1 : tokens.word(from + 1) === '=>';
    if (token?.kind !== 'string' || !isNamed) return undefined;
    // Symfony's keys bring their own marks, as in `%name%` and `{{ name }}`.
    names.push(token.text.replace(/^(?:%|\{\{? ?)(.+?)(?:%| ?\}\}?)$/, '$1'));
  }
  return names;
}
