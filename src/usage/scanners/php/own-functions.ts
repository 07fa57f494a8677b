// A project's own functions may translate what they are given, below a start that only the running program knows.
import { GAP } from '../../matching/patterns.ts';
import type { KeyUse, Scan } from '../../scanner.ts';
import type { PairedTokens } from '../tokens.ts';

const END_OF_KEY = /^\.?[a-z_][\w.-]{0,99}$/i;

const takingKey = (name: string) => `function ${name} ends a key`;

/** The names of the functions and methods that a file has. */
export function declaredNames(tokens: PairedTokens): Set<string> {
  return new Set(tokens.all.flatMap(({ text }, at) => (tokens.word(at - 1) === 'function' ? text : [])));
}

/** The functions that translate `$start . $key`, and what a text means that is given to one of them. */
export function ownFunctionsOf(
  tokens: PairedTokens,
  uses: readonly KeyUse[],
): Required<Pick<Scan, 'declarations' | 'dependentUses'>> {
  const isOpenAt = new Map(
    uses.map(({ offset, key, isPrefix }) => [offset, isPrefix === true && key === '']),
  );
  const declarations = new Set<string>();
  const dependentUses: Scan['dependentUses'] = [];
  let current: string | undefined;
  for (const [at, { kind, text, offset }] of tokens.all.entries()) {
    if (kind === 'name' && tokens.word(at - 1) === 'function')
      current = tokens.word(at + 2) === ')' ? undefined : text;
    const isOpen = isOpenAt.get(offset);
    if (isOpen && current !== undefined && isJoined(tokens, at)) declarations.add(takingKey(current));
    if (isOpen !== undefined || kind !== 'string' || tokens.word(at - 1) !== '(' || !END_OF_KEY.test(text))
      continue;
    // The start may be all or a part of the file's name.
    const name = text.replace(/^\./, '');
    for (const pattern of [name, `${GAP}.${name}`]) {
      const use = { key: '', offset, isPrefix: true, pattern };
      dependentUses.push({ declaration: takingKey(tokens.word(at - 2)), use });
    }
  }
  return { declarations: [...declarations], dependentUses };
}

/** Whether the first argument of a call, which starts here, is put together from parts. */
function isJoined(tokens: PairedTokens, start: number): boolean {
  const [argument] = tokens.word(start - 1) === '(' ? tokens.items(start - 1) : [];
  return (
    argument !== undefined && (tokens.word(start) === 'sprintf' || tokens.split(argument, ['.']).length > 1)
  );
}
