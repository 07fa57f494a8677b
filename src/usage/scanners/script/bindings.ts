import { posix } from 'node:path';
import type { PairedTokens, TokenRange } from '../tokens.ts';
import { type Declaration, Declarations, isMember } from './declarations.ts';
import { callIn, definesFunction, forwardedTo, isFunction } from './own-functions.ts';
import { concatenated, LONGEST_VALUE, Texts } from './texts.ts';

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
  /** The project's own function or module that it comes from. */
  maker?: string;
}

export const UNBOUND: Binding = { isUnbound: true };
export const VAGUE: Binding = { isUnbound: true, isVague: true };
/** As `tCart` and `cartT` are. */
const TRANSLATING_NAME = /^(?:t[A-Z]\w*|(?!use|get|create)[a-z]\w*[a-z]T|tt)$/;
const TRANSLATING_MAKER = /^(?:use|get|create)\w*(?:Translat(?:ions?|or|e)|I18n|Locali[sz]e|T)$/;
/** The objects whose `t` has no namespace or prefix of its own. */
const INSTANCES = /^(?:\$?i18n(?:ext)?(?:Instance)?|global)$/i;
/** The functions that take a key prefix, as those of next-intl and next-international do. */
const PREFIX_MAKERS = /^(?:(?:use|get)(?:Translations|ScopedI18n)|createTranslator)$/;
const NAMESPACE_MAKERS = /^(?:(?:use|get|with)Translation|withNamespaces|useTranslate)$/;
const OWN_MODULE = /^(?:[.~]|@\/)/;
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
  readonly #definesT: boolean;
  readonly #madeAt = new Map<number, Binding>();
  readonly #declared = new Map<Declaration, Map<string, Binding | undefined>>();

  constructor(tokens: PairedTokens) {
    this.tokens = tokens;
    this.declarations = new Declarations(tokens);
    this.texts = new Texts(tokens, this.declarations);
    this.#definesT = definesFunction(tokens, 't');
    for (const at of tokens.all.keys()) {
      const made = tokens.word(at + 1) === '(' ? this.#make(at) : undefined;
      const from = made ? this.declarations.moduleOf(at) : '';
      if (made)
        this.#madeAt.set(at, OWN_MODULE.test(from) ? { ...made, maker: posix.parse(from).name } : made);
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
    if (declaration?.kind === 'import') {
      const from = this.declarations.moduleOf(index);
      return INSTANCES.test(from) ? {} : { isUnbound: true, maker: posix.parse(from).name };
    }
    if (declaration ? isFunction(tokens, declaration) : this.#definesT) return VAGUE;
    return this.#ofOwnMaker(declaration) ?? this.#ofProperties;
  }

  /** For a function that is not named `t`, and of which only its name or that of its maker says that it translates. */
  likelyAt(index: number): Binding | undefined {
    const declaration = this.declarations.of(index);
    const made = this.#ofOwnMaker(declaration);
    const isByMaker = declaration?.path.length === 0 && TRANSLATING_MAKER.test(made?.maker ?? '');
    return isByMaker || TRANSLATING_NAME.test(this.tokens.word(index)) ? VAGUE : undefined;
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

  /** `const { t } = useShopTexts('cart')` */
  #ofOwnMaker(declaration: Declaration | undefined): Binding | undefined {
    const open = declaration && callIn(this.tokens, declaration);
    return open === undefined ? undefined : { isUnbound: true, maker: this.tokens.word(open - 1) };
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
    if (name === 'this' && this.#definesT) return VAGUE;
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
    const forwarded = path.length === 0 ? forwardedTo(tokens, [start, last]) : undefined;
    if (forwarded !== undefined) return this.at(forwarded, depth);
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
    if (!/^(?:use|get|with|create)[EFINST]/.test(name) || tokens.word(at - 1) === 'function')
      return undefined;
    const items = tokens.items(at + 1);
    const [first, second, third] = items;
    if (name === 'getFixedT') return this.withPrefix(this.withNamespace({}, second), third);
    if (/^(?:use|get)Extracted$/.test(name)) return { isVague: true };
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
      return { isVague: ['messages', 'sharedMessages'].some((name) => this.option(options, name)) };
    for (const text of this.tokens.literals(options)) this.addScope(text);
    return UNBOUND;
  }

  /** The value of a member of an object literal, also where `{ name }` stands for `{ name: name }`. */
  option(object: TokenRange | undefined, name: string): TokenRange | undefined {
    const value = this.tokens.property(object, name);
    return value && value[0] === value[1] ? [value[0] - 1, value[0]] : value;
  }
}
