import { GAP } from '../../matching/patterns.ts';
import type { KeyUse } from '../../scanner.ts';
import { isOneOf, type TokenRange } from '../tokens.ts';
import { joined, type RubyCode } from './expressions.ts';
import type { LazyLookup, Lookup } from './lazy-lookup.ts';

const TRANSLATES = ['t', 't!', 'translate', 'translate!'];
const LOCALIZES = ['l', 'localize'];
const VIEW_RECEIVER = /^@?(?:h|helpers|view|view_context|template|context|controller|self)$/;
/** The i18n gem takes these for itself. */
const OPTIONS =
  /^(?:cascade|deep_interpolation|default|exception_handler|fallback|locale|raise|resolve|scope|separator|throw)$/;

interface Call {
  at: number;
  values: TokenRange[];
  options: Map<string, TokenRange>;
  /** Whether there may be options that are not written out. */
  isOpen: boolean;
}

/** How much is known of the function that a call names. */
type Kind = 'i18n' | 'helper' | 'test' | 'wrapper' | 'unknown';

/** A use of a key that may have gaps. */
export function useOf(text: string, offset: number, more: Partial<KeyUse> = {}): KeyUse {
  // The i18n gem drops empty levels.
  const key = text.replace(/\.{2,}/g, '.').replace(/^\.|\.$/g, '');
  const gap = key.indexOf(GAP);
  if (gap === -1) return { key, offset, ...more };
  if (gap === key.length - 1) return { key: key.slice(0, gap), offset, isPrefix: true };
  return { key: '', offset, isPrefix: true, ...(/[^*._]/.test(key) && { pattern: key }) };
}

export class Calls {
  /** Where the scopes start that belong to a call which was read. */
  readonly scopeStarts = new Set<number>();
  /** The offsets of the keys that are given to a plain `t` or `translate`, with that name. */
  readonly plainCalls = new Map<number, string>();
  /** The modules, such as `Spree`, whose own `t` is called. Each is likely to look below its name. */
  readonly owners = new Set<string>();
  /** The keys whose existence is asked for. */
  readonly tested = new Set<string>();
  /** Whether there is a call of which neither the key nor the scope is known. */
  hasOpenScope = false;
  readonly #code: RubyCode;
  readonly #lazy: LazyLookup;
  readonly #functions: readonly string[];
  readonly #definesOwn: boolean;
  readonly #hasScopedBlock: boolean;
  readonly #rescuesLack: boolean;

  constructor(code: RubyCode, lazy: LazyLookup, functions: readonly string[]) {
    [this.#code, this.#lazy, this.#functions] = [code, lazy, functions];
    this.#definesOwn = code.all.some((_, at) => code.word(at) === 'def' && code.word(at + 1) === 't');
    this.#rescuesLack = code.hasWord('MissingTranslationData');
    this.#hasScopedBlock = code.all.some(
      (_, at) => code.word(at) === 'with_options' && this.#callAt(at)?.options.has('scope'),
    );
  }

  usesAt(at: number): KeyUse[] {
    const name = this.#code.word(at);
    const kind = this.#kindAt(at);
    const call = kind || LOCALIZES.includes(name) ? this.#callAt(at) : undefined;
    if (!call) return [];
    const uses = kind ? this.#translations(call, kind) : this.#localizations(call);
    if (kind === 'test') for (const { key } of uses) this.tested.add(key);
    return uses;
  }

  #kindAt(at: number): Kind | undefined {
    const code = this.#code;
    const name = code.word(at);
    const receiver = ['.', '::'].includes(code.word(at - 1)) ? code.word(at - 2) : undefined;
    if (isOneOf(code.tokens, at, this.#functions)) return 'helper';
    if (name === 'exists?' && receiver === 'I18n') return 'test';
    if (!TRANSLATES.includes(name)) return undefined;
    if (receiver === 'I18n')
      return code.word(at - 3) === '::' && /^[A-Z]/.test(code.word(at - 4)) ? 'wrapper' : 'i18n';
    if (receiver !== undefined && !VIEW_RECEIVER.test(receiver)) return name === 't' ? 'unknown' : undefined;
    if (this.#definesOwn || this.#hasScopedBlock) return 'unknown';
    if (receiver !== undefined || this.#lazy.hasRailsHelper) return 'helper';
    return name === 't' ? 'wrapper' : 'unknown';
  }

  #callAt(at: number): Call | undefined {
    const code = this.#code;
    const [own, next] = [code.all[at], code.all[at + 1]];
    if (!own || !next || code.word(code.word(at - 1) === '.' ? at - 3 : at - 1) === 'def') return undefined;
    const isSpaced = next.offset > own.offset + own.text.length;
    // In `t (a ? :b : :c), name: x` the brackets hold only the first argument.
    const hasBrackets =
      code.word(at + 1) === '(' && !(isSpaced && code.word(code.tokens.after(at + 1)) === ',');
    if (!hasBrackets && next.kind === 'mark' && !(/[[(]/.test(next.text) && isSpaced)) return undefined;
    const items = hasBrackets ? code.tokens.items(at + 1) : code.split(code.restFrom(at + 1), ',');
    const call: Call = { at, values: [], options: new Map(), isOpen: false };
    for (const [index, item] of items.entries()) {
      for (const [start, end] of (index > 0 && code.itemsOf(item, '{')) || [item]) {
        const label = code.all[start];
        if (label?.kind === 'string' && code.word(start + 1) === '=>')
          call.options.set(label.text, [start + 2, end]);
        else if (start < end) call.values.push([start, end]);
      }
    }
    return { ...call, isOpen: call.values.length > 1 };
  }

  #translations(call: Call, kind: Kind): KeyUse[] {
    const code = this.#code;
    const [first] = call.values;
    if (!first) return [];
    const [scope, fallback] = [call.options.get('scope'), call.options.get('default')];
    if (scope) this.scopeStarts.add(scope[0]);
    const scopes = scope ? code.textsOf(scope) : [''];
    const isOptional =
      ['test', 'unknown'].includes(kind) ||
      code.word(code.restFrom(call.at)[1]) === 'rescue' ||
      (this.#rescuesLack && (code.word(call.at).endsWith('!') || call.options.has('raise'))) ||
      ['default', 'separator', 'cascade'].some((name) => call.options.has(name));
    const passes = call.isOpen || kind === 'unknown' ? undefined : this.#passedBy(call);
    const [name, isPlain] = [code.word(call.at), code.word(call.at - 1) !== '.'];
    const owner = !isPlain && kind === 'unknown' ? code.word(call.at - 2) : '';
    const isOwned = /^[A-Z]/.test(owner);
    if (isOwned) this.owners.add(owner.replace(/\B[A-Z]/g, '_$&').toLowerCase());
    const usesOf = (range: TokenRange, more: Partial<KeyUse>) => {
      const texts = code.textsOf(range);
      // What a file assigns to a variable is only one of the values that it may have.
      const isGuess = [...texts, ...scopes].some((text) => text.includes(GAP));
      const offset = code.all[range[0]]?.offset ?? 0;
      if (isPlain && !texts.some((text) => text.startsWith('.'))) this.plainCalls.set(offset, name);
      return texts.flatMap((text) => {
        const lookup = this.#lookupOf(text, offset, kind, call);
        const scoped = (keys: string[]) => (scope ? joined([scopes, keys], '.') : keys);
        // A function of the project's own puts its scope before that of the call.
        const below = kind === 'unknown' ? joined([[GAP], scoped([text])], '.') : [];
        const others = [...scoped(lookup.others), ...below];
        const fallbacks = [...others, ...scoped(lookup.fallbacks)];
        const isOpen = (key: string) => /^[*.]+$/.test(key) && (key !== GAP || name === 'translate');
        this.hasOpenScope ||= [...scoped([lookup.key]), ...below].some(isOpen);
        const own = { ...more, ...(fallbacks.length > 0 && { fallbacks }) };
        if (isGuess || lookup.isOptional) Object.assign(own, { isOptional: true, passes: undefined });
        return [
          ...scoped([lookup.key]).map((key) => useOf(key, offset, own)),
          ...others.map((key) => useOf(key, offset, { isOptional: true })),
          ...(isOwned && text === GAP ? [{ ...useOf(GAP, offset), isUnbound: true }] : []),
        ];
      });
    };
    const defaults = fallback ? (code.itemsOf(fallback, '[') ?? [fallback]) : [];
    return [
      ...(code.itemsOf(first, '[') ?? [first]).flatMap((key) =>
        usesOf(key, { ...(isOptional && { isOptional }), ...(passes && { passes }) }),
      ),
      ...defaults
        .filter(([start]) => code.isSymbol(start))
        .flatMap((key) => usesOf(key, { isOptional: true })),
      ...[first, ...defaults].flatMap((range) => this.#endsOfMadeKey(range)),
    ];
  }

  /** In `t(key_for(:title))`, the method is likely to put a scope before what it is given. */
  #endsOfMadeKey([start, end]: TokenRange): KeyUse[] {
    const code = this.#code;
    if (code.all[start]?.kind !== 'name' || code.word(start + 1) !== '(') return [];
    return (code.itemsOf([start + 1, end], '(') ?? []).flatMap(([at, stop]) => {
      const { kind, text = '', offset = 0 } = code.all[at] ?? {};
      return kind === 'string' && stop === at + 1 ? useOf(`${GAP}.${text}`, offset) : [];
    });
  }

  #lookupOf(text: string, offset: number, kind: Kind, { isOpen, options }: Call): Lookup {
    const below = `${GAP}.${text.replace(/^\./, '')}`;
    if (text.startsWith('.') && kind !== 'i18n' && kind !== 'test') return this.#lazy.resolve(text, offset);
    const mayBeScoped = kind === 'wrapper' || (isOpen && !options.has('scope'));
    return { key: text, others: [], fallbacks: mayBeScoped ? [below] : [] };
  }

  /** A call without values returns the text with its placeholders, which other code may fill in. */
  #passedBy({ at, options }: Call): string[] | undefined {
    const code = this.#code;
    const names = [...options.keys()].filter((name) => !OPTIONS.test(name));
    const start = code.word(at - 1) === '.' ? at - 2 : at;
    const isKept = code.word(start - 1) === '=' && code.word(start - 2) !== ']';
    const isHandedOn =
      code.word(start - 1) === '=>' &&
      !/^(?:notice|alert|subject|title)$/.test(code.all[start - 2]?.text ?? '');
    // Outside a view, a longer text that is put together from such calls may be a template too.
    const isPart = this.#lazy.viewScope === undefined && code.startsInterpolation(start);
    // Without a count, a plural comes back as a hash of its forms.
    const isPickedFrom = code.word(code.tokens.after(at + 1)) === '[';
    return names.length === 0 && (isKept || isHandedOn || isPart || isPickedFrom) ? undefined : names;
  }

  /** Rails's `l` takes a date, so one that is given a symbol is the project's own name for `t`. */
  #localizations(call: Call): KeyUse[] {
    const code = this.#code;
    const [first] = call.values;
    const format = call.options.get('format');
    const offset = code.all[call.at]?.offset ?? 0;
    if (format) return formatUses(code.textsOf(format), offset);
    const isPlain = code.word(call.at) === 'l' && code.word(call.at - 1) !== '.';
    const isKey = first && code.textsOf(first).some((text) => text !== GAP);
    return isPlain && isKey ? this.#translations(call, 'helper') : [];
  }
}

/** `l` looks below `date` or `time`, by the class of its value. */
export function formatUses(names: string[], offset: number): KeyUse[] {
  const keys = joined([['date.formats', 'time.formats'], names], '.');
  return keys.map((key) => useOf(key, offset, { isOptional: true }));
}
