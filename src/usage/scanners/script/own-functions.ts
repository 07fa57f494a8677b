// A translate function that the project makes itself may change a key, add values, or have texts of its own.
import type { PairedTokens, TokenRange } from '../tokens.ts';
import { type Declaration, isMember } from './declarations.ts';

const LONGEST_RETURN_TYPE = 6;

/** Whether a variable is given a function that is written out. */
export function isFunction(tokens: PairedTokens, { value, path }: Declaration): boolean {
  if (!value || path.length > 0) return false;
  const [start] = value;
  if (/^(?:async|function|useCallback)$/.test(tokens.word(start))) return true;
  return ['=>', ':'].includes(tokens.word(tokens.after(start)));
}

/** The name of the function that `(key, values) => i18n.t(key, values)` hands its parameters to, as they are. */
export function forwardedTo(tokens: PairedTokens, [start, end]: TokenRange): number | undefined {
  const open = tokens.word(end - 1) === ')' ? tokens.partner(end - 1) : undefined;
  const arrow = tokens.after(start);
  if (open === undefined || tokens.word(arrow) !== '=>') return undefined;
  let name = arrow + 1;
  while (isMember(tokens, name + 2)) name += 2;
  const parameters = tokens.word(start) === '(' ? tokens.items(start).map(([at]) => at) : [start];
  const given = tokens.items(open);
  const isSame = ([at, stop]: TokenRange, index: number) =>
    stop === at + 1 && tokens.word(at) === tokens.word(parameters[index] ?? -1);
  return name + 1 === open && given.length > 0 && given.every(isSame) ? name : undefined;
}

/** Whether the script has a function or method of that name. */
export function definesFunction(tokens: PairedTokens, name: string): boolean {
  return tokens.all.some((_, at) => {
    if (tokens.word(at) !== name || tokens.word(at + 1) !== '(' || isMember(tokens, at)) return false;
    if (tokens.word(at - 1) === 'function') return true;
    const next = tokens.after(at + 1);
    if (tokens.word(next) !== ':' || tokens.word(at + 3) !== ':') return tokens.word(next) === '{';
    return tokens.all.slice(next, next + LONGEST_RETURN_TYPE).some(({ text }) => text === '{');
  });
}

/** The opening bracket of the call whose result a variable is given, or is taken from. */
export function callIn(tokens: PairedTokens, { kind, value }: Declaration): number | undefined {
  if (!value || kind === 'import') return undefined;
  let name = tokens.word(value[0]) === 'await' ? value[0] + 1 : value[0];
  while (name + 2 < value[1] && isMember(tokens, name + 2)) name += 2;
  return tokens.all[name]?.kind === 'name' && tokens.word(name + 1) === '(' ? name + 1 : undefined;
}
