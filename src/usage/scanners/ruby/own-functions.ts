// A project's own methods may translate what they are given, below a scope that only the running program knows.
import { GAP } from '../../matching/patterns.ts';
import type { DependentUse, KeyUse } from '../../scanner.ts';
import { type Calls, useOf } from './calls.ts';
import type { RubyCode } from './expressions.ts';
import type { LazyLookup } from './lazy-lookup.ts';

const REPLACES_HELPER = /^(?:t|translate)$/;
const END_OF_KEY = /^\.?[a-z_][\w.]*$/i;
const ALIAS = /^alias(?:_method)?$/;

const takingKey = (method: string) => `method ${method} takes a key`;
const replacing = (method: string, owner = 'helpers') => `${owner} replace ${method}`;

export function isOpenKey({ key, isPrefix, pattern }: KeyUse): boolean {
  return isPrefix === true && key === '' && pattern === undefined;
}

/** The methods that hand a key on, and those that take the place of Rails's own. */
export function declaredMethods(code: RubyCode, lazy: LazyLookup, called: readonly KeyUse[]): string[] {
  const around = called.filter(isOpenKey).flatMap(({ offset }) => lazy.methodAt(offset) ?? []);
  const wrappers = new Set(around.filter(({ hasParameters }) => hasParameters).map(({ name }) => name));
  const replaced: string[] = [];
  for (const at of code.all.keys()) {
    const isAlias = ALIAS.test(code.word(at));
    if (!isAlias && code.word(at) !== 'def') continue;
    const [name = '', original = ''] = code.all
      .slice(at + 1, at + 5)
      .flatMap(({ kind, text }) => (kind === 'mark' ? [] : text));
    if (isAlias && wrappers.has(original)) wrappers.add(name);
    if (REPLACES_HELPER.test(name)) replaced.push(name);
  }
  // The method of any other class is that class's alone.
  const isLent = lazy.component !== undefined || lazy.hasRailsHelper || !code.hasWord('class');
  return [
    ...Array.from(wrappers, takingKey),
    ...(isLent ? replaced.map((name) => replacing(name, lazy.component)) : []),
  ];
}

/** What the calls of a file mean if another file declares their methods. */
export function usesOfOwnMethods(
  code: RubyCode,
  { component }: LazyLookup,
  { plainCalls }: Calls,
  called: readonly KeyUse[],
): DependentUse[] {
  const offsets = new Set(called.map(({ offset }) => offset));
  const handedOn = endsOfKeys(code).flatMap(({ at, use }) => {
    const method = offsets.has(use.offset) ? undefined : methodTaking(code, at);
    return method === undefined ? [] : { declaration: takingKey(method), use };
  });
  const rescoped = called.flatMap((use) => {
    const name = plainCalls.get(use.offset);
    if (name === undefined) return [];
    const below = `${GAP}.${use.pattern ?? use.key + (use.isPrefix ? GAP : '')}`;
    const fallbacks = [...(use.fallbacks ?? []), below];
    const own = component === undefined ? { ...use, fallbacks } : { ...use, isOptional: true };
    return [own, useOf(below, use.offset)].map((one) => ({
      declaration: replacing(name, component),
      use: one,
    }));
  });
  return [...handedOn, ...rescoped];
}

/** For each text that is no name of an option, a use of all keys that end in it. */
export function endsOfKeys(code: RubyCode): { at: number; use: KeyUse }[] {
  return code.all.flatMap(({ kind, text, offset }, at) =>
    kind === 'string' && END_OF_KEY.test(text) && code.word(at + 1) !== '=>'
      ? { at, use: useOf(`${GAP}.${text}`, offset) }
      : [],
  );
}

/** The method of which a token is the first argument, or the second after a plain one. */
function methodTaking(code: RubyCode, at: number): string | undefined {
  const first = code.word(at - 1) === ',' ? at - 2 : at;
  const method = code.all[first - (code.word(first - 1) === '(' ? 2 : 1)];
  return method?.kind === 'name' ? method.text : undefined;
}
