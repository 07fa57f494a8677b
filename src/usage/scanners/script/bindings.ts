import { GAP } from '../../matching/patterns.ts';
import type { KeyUse } from '../../scanner.ts';
import type { PairedTokens, TokenRange } from '../tokens.ts';
import { type Declaration, Declarations, isMember } from './declarations.ts';
import { concatenated, isWhole, LONGEST_VALUE, type Text, Texts } from './texts.ts';

/** What a translate function was made for. */
export interface Binding {
  namespaces?: string[] | undefined;
  /** What it puts before each key, as the pieces of a `Text`. */
  prefix?: readonly string[] | undefined;
  /** Whether it may find a key in a place that the code does not tell. */
  isVague?: boolean;
  /** Whether it was not seen where it comes from. */
  isUnbound?: boolean;
  /** Whether it has a prefix of which nothing is known. */
  hasUnknownPrefix?: boolean;
}

export const UNBOUND: Binding = { isUnbound: true };
/** The objects whose `t` has no namespace or prefix of its own. */
const INSTANCES = /^(?:\$?i18n(?:ext)?(?:Instance)?|global)$/i;
/** The functions that take a key prefix, as those of next-intl and next-international do. */
const PREFIX_MAKERS = /^(?:(?:use|get)(?:Translations|ScopedI18n)|createTranslator)$/;
const NAMESPACE_MAKERS = /^(?:(?:use|get|with)Translation|withNamespaces|useTranslate)$/;
const MOST_NAMESPACES = 100;
const DEEPEST_ALIAS = 10;

/** Follows each translate function of a script to where it was made. */
export class Bindings {
  readonly tokens: PairedTokens;
  readonly declarations: Declarations;
  readonly texts: Texts;
  /** The namespaces and prefixes that the script names. */
  readonly scopes = new Set<string>();
  /** What the `t` in a component's properties is bound to. */
  readonly #ofProperties: Binding;
  readonly #madeAt = new Map<number, Binding>();
  readonly #declared = new Map<Declaration, Map<string, Binding | undefined>>();

  constructor(tokens: PairedTokens) {
    this.tokens = tokens;
    this.declarations = new Declarations(tokens);
    this.texts = new Texts(tokens, this.declarations);
    for (const at of tokens.all.keys()) {
      const made = tokens.word(at + 1) === '(' ? this.#make(at) : undefined;
      if (made) this.#madeAt.set(at, made);
      for (const namespace of made?.namespaces ?? []) this.scopes.add(namespace);
      if (made?.prefix?.length === 1) this.addScope(made.prefix.join(''));
    }
    const wrappers = [...this.#madeAt].filter(([at]) => tokens.word(at).startsWith('with'));
    this.#ofProperties = wrappers.length === 1 ? (wrappers[0]?.[1] ?? UNBOUND) : UNBOUND;
  }

  addScope(text: string): void {
    if (/^[\w./-]+$/.test(text)) this.scopes.add(text.replace(/\.$/, ''));
  }

  /** The binding of the name at an index, if it is a translate function. */
  at(index: number, depth = 0): Binding | undefined {
    const { tokens } = this;
    const name = tokens.word(index);
    if (isMember(tokens, index)) return name === 't' ? this.#ofOwner(index - 2, depth) : undefined;
    const declaration = this.declarations.of(index);
    const followed = declaration && this.#ofDeclaration(declaration, '', depth);
    if (followed) return followed;
    if (name !== 't' && declaration?.path.at(-1) !== 't') return undefined;
    if (declaration?.kind === 'import')
      return INSTANCES.test(this.declarations.moduleOf(index)) ? {} : UNBOUND;
    return this.#ofProperties;
  }

  withNamespace(binding: Binding, stated: TokenRange | undefined): Binding {
    if (!stated || /^(?:null|undefined)$/.test(this.tokens.word(stated[0]))) return binding;
    const namespaces = this.texts.wholeOf(stated)?.filter(Boolean);
    if (!namespaces || namespaces.length > MOST_NAMESPACES)
      return { ...binding, namespaces: undefined, isVague: true };
    return namespaces.length > 0 ? { ...binding, namespaces } : binding;
  }

  withPrefix(binding: Binding, stated: TokenRange | undefined): Binding {
    if (!stated) return binding;
    const [text, other] = this.texts.of(stated);
    const pieces = text && !other ? text.pieces : ['', ''];
    if (pieces.length === 1)
      return { ...binding, prefix: pieces[0] ? concatenated(pieces, ['.']) : undefined };
    if (pieces[0]) return { ...binding, prefix: concatenated(pieces, ['.']) };
    return { ...binding, prefix: undefined, isVague: true, isUnbound: true, hasUnknownPrefix: true };
  }

  #ofOwner(owner: number, depth: number): Binding {
    const { tokens } = this;
    const name = tokens.word(owner);
    const declaration = this.declarations.of(owner);
    const followed =
      name === ')'
        ? this.#madeAt.get((tokens.partner(owner) ?? 0) - 1)
        : declaration && this.#ofDeclaration(declaration, 't', depth);
    if (followed) return followed;
    if (name === 'props') return this.#ofProperties;
    return INSTANCES.test(name) ? {} : UNBOUND;
  }

  #ofDeclaration(declaration: Declaration, member: string, depth: number): Binding | undefined {
    const { kind, value, path } = declaration;
    if (!value || kind === 'import' || depth > DEEPEST_ALIAS) return undefined;
    const known = this.#declared.get(declaration) ?? new Map<string, Binding | undefined>();
    if (!known.has(member)) {
      this.#declared.set(declaration, known.set(member, undefined));
      known.set(member, this.#ofValue(value, member ? [...path, member] : path, depth + 1));
    }
    return known.get(member);
  }

  /** The binding of the member that `path` picks from an expression. */
  #ofValue([first, last]: TokenRange, path: readonly string[], depth: number): Binding | undefined {
    const { tokens } = this;
    const start = tokens.word(first) === 'await' ? first + 1 : first;
    if (depth > DEEPEST_ALIAS || last - first > LONGEST_VALUE) return undefined;
    if (tokens.word(start) === '(' && tokens.partner(start) === last - 1)
      return this.#ofValue([start + 1, last - 1], path, depth + 1);
    if (tokens.all[start]?.kind !== 'name') return undefined;
    let name = start;
    while (name + 2 < last && isMember(tokens, name + 2)) name += 2;
    const word = tokens.word(name);
    const endsAt = (at: number) => at >= last || tokens.word(at) === 'as';
    if (endsAt(name + 1)) {
      if (path.length === 0) return this.at(name, depth);
      return path.join() === 't' && INSTANCES.test(word) ? {} : undefined;
    }
    const close = tokens.word(name + 1) === '(' ? tokens.partner(name + 1) : undefined;
    if (close === undefined) return undefined;
    const made = this.#madeAt.get(name);
    if (made) {
      const taken = isMember(tokens, close + 2) ? [tokens.word(close + 2), ...path] : path;
      return ['', 't', '0', 'tc', 'tm'].includes(taken.join()) ? made : undefined;
    }
    if (word === 'bind' && path.length === 0) return this.at(name - 2, depth);
    if (word === 'use') return this.#ofValue([name + 2, close], path, depth + 1);
    if (word !== 'all' || tokens.word(name + 2) !== '[') return undefined;
    const items = tokens.items(name + 2);
    const item = items.some(([at]) => tokens.word(at) === '...') ? undefined : items[Number(path[0])];
    return item && this.#ofValue(item, path.slice(1), depth + 1);
  }

  #make(at: number): Binding | undefined {
    const { tokens } = this;
    const name = tokens.word(at);
    if (!/^(?:use|get|with|create)[FINST]/.test(name) || tokens.word(at - 1) === 'function') return undefined;
    const items = tokens.items(at + 1);
    const [first, second, third] = items;
    if (name === 'getFixedT') return this.withPrefix(this.withNamespace({}, second), third);
    if (name === 'useI18n') return this.#ofVueComposer(first);
    if (PREFIX_MAKERS.test(name) && !second) {
      if (!first || tokens.word(first[0]) !== '{') return this.withPrefix({}, first);
      const isSpread = tokens.items(first[0]).some(([start]) => tokens.word(start) === '...');
      return this.withPrefix(isSpread ? UNBOUND : {}, this.option(first, 'namespace'));
    }
    if (NAMESPACE_MAKERS.test(name) && (!second || tokens.word(second[0]) === '{'))
      return this.withPrefix(this.withNamespace({}, first), this.option(second, 'keyPrefix'));
    if (!PREFIX_MAKERS.test(name) && !NAMESPACE_MAKERS.test(name)) return undefined;
    // A project's own function of that name, such as `useTranslation(language, 'cart')`.
    for (const text of items.flatMap((item) => tokens.literals(item))) this.addScope(text);
    return { isUnbound: true, isVague: items.every((item) => tokens.literals(item).length === 0) };
  }

  #ofVueComposer(options: TokenRange | undefined): Binding {
    if (!options) return {};
    if (this.tokens.word(options[0]) === '{')
      return { isVague: this.option(options, 'messages') !== undefined };
    for (const text of this.tokens.literals(options)) this.addScope(text);
    return UNBOUND;
  }

  /** The value of a member of an object literal, also where `{ name }` stands for `{ name: name }`. */
  option(object: TokenRange | undefined, name: string): TokenRange | undefined {
    const value = this.tokens.property(object, name);
    return value && value[0] === value[1] ? [value[0] - 1, value[0]] : value;
  }
}

/** The use of a key by a function with that binding. An empty text names no key. */
export function boundUses(texts: readonly Text[], binding: Binding): KeyUse[] {
  const { namespaces, prefix = [''], isVague, isUnbound, hasUnknownPrefix } = binding;
  return texts
    .filter((text) => !isWhole(text) || text.pieces[0] !== '')
    .map(({ pieces, offset, isIndirect, isSelected }) => {
      const [path = '', ...rest] = concatenated(prefix, pieces);
      // i18next takes the first level of a selector for a namespace, if it is one of several that are bound.
      const selected = isSelected
        ? namespaces?.slice(1).find((one) => path.startsWith(`${one}.`))
        : undefined;
      const key = selected === undefined ? path : path.slice(selected.length + 1);
      const pattern = patternOf(hasUnknownPrefix ? concatenated(['', '.'], pieces) : [key, ...rest]);
      return {
        key,
        offset,
        isPrefix: rest.length > 0,
        namespaces: selected === undefined ? namespaces : [selected],
        ...(pattern !== undefined && { pattern }),
        ...(isUnbound && { isUnbound }),
        ...((isVague === true || isIndirect === true) && { isOptional: true }),
      };
    });
}

/** For a key whose start is unknown, if more than separators is written out. */
function patternOf([start, ...rest]: readonly string[]): string | undefined {
  if (start !== '' || !/[a-z\d]/i.test(rest.join(''))) return undefined;
  // What stands before a colon is a namespace, which is no part of the key.
  return ['', ...rest].join(GAP).replace(/^\*:/, '');
}
