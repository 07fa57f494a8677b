// Keys that are put together away from a call, and reach it through a table, a property or a return value.
import type { KeyUse } from '../../scanner.ts';
import type { PairedTokens } from '../tokens.ts';
import type { Bindings } from './bindings.ts';
import { boundUses } from './bound-uses.ts';
import { isMember } from './declarations.ts';
import { callIn } from './own-functions.ts';
import { isWhole } from './texts.ts';

/** A word and a separator, as in `state.`, `error_` and `errors.http`. */
const START_OF_KEY = /^[a-z][\w-]{1,99}[.:_-][\w.:-]{0,200}$/i;

/** The template strings that start as a key does, outside the calls that are in `named`. */
export function looseUses({ tokens, texts }: Bindings, named: readonly KeyUse[]): KeyUse[] {
  const seen = new Set(named.map(({ offset }) => offset));
  return tokens.all.flatMap(({ kind, offset }, at) => {
    if (kind !== 'head' || seen.has(offset)) return [];
    const built = texts
      .of([at, (tokens.partner(at + 1) ?? at) + 1])
      .filter(({ pieces }) => START_OF_KEY.test(pieces[0] ?? '') && !/[\s/]/.test(pieces.join('')));
    return boundUses(built, { isVague: built.some(isWhole) });
  });
}

/** next-intl hands out all texts as an object: `const messages = useMessages()`, then `messages.errors[code]`. */
export function memberUses({ tokens, declarations }: Bindings): KeyUse[] {
  return tokens.all.flatMap(({ offset }, at) => {
    const declaration = declarations.of(at);
    const open = declaration && callIn(tokens, declaration);
    if (open === undefined || !/^(?:use|get)Messages$/.test(tokens.word(open - 1))) return [];
    const levels = [...(declaration?.path ?? [])];
    for (let next = at + 2; isMember(tokens, next) && tokens.word(next + 1) !== '('; next += 2)
      levels.push(tokens.word(next));
    return levels.length === 0 ? [] : { key: levels.join('.'), offset, isOptional: true };
  });
}

/** The names of members, in a file that lists an object's names. Any of them may become a key. */
export function listedMembers(tokens: PairedTokens): string[] {
  const isListing = (at: number) =>
    (tokens.word(at) === 'Object' && /^(?:keys|entries)$/.test(tokens.word(at + 2))) ||
    (tokens.word(at) === 'for' && tokens.word(at + 4) === 'in');
  if (!tokens.all.some((_, at) => isListing(at))) return [];
  return tokens.all
    .filter(
      ({ kind }, at) => kind === 'name' && tokens.word(at + 1) === ':' && /^[{,]$/.test(tokens.word(at - 1)),
    )
    .map(({ text }) => text);
}

/** A call with `` `${group}.${name}` `` may take any word of its file for the group. */
export function possibleGroups(tokens: PairedTokens, named: readonly KeyUse[]): string[] {
  const open = new Set(named.filter(({ key }) => key === '').map(({ offset }) => offset));
  const separators = tokens.all.flatMap(({ offset, rest = [] }) =>
    open.has(offset) && /^[._]$/.test(rest.join('')) ? rest.join('') : [],
  );
  const words = tokens.all.filter(({ kind, text }) => kind === 'string' && /^[\w-]+$/.test(text));
  return [...new Set(separators)].flatMap((separator) => words.map(({ text }) => text + separator));
}
