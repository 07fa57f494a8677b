import type { KeyUse } from '../../scanner.ts';
import { isOneOf, type PairedTokens, type TokenRange } from '../tokens.ts';
import { type Binding, type Bindings, UNBOUND, VAGUE } from './bindings.ts';
import { boundUses } from './bound-uses.ts';
import { isMember } from './declarations.ts';
import { passedBy, passedWithNumber } from './passes.ts';
import type { Text } from './texts.ts';

/** How a function treats its key. */
interface Callee {
  binding: Binding;
  /** `test` asks whether the key exists, and `raw` leaves the message unfilled, or may fill it in its own way. */
  kind: 'fill' | 'count' | 'raw' | 'test';
}

const BY_NAME = new Map<string, Callee['kind']>([
  ['$t', 'fill'],
  ['$_', 'fill'],
  ['$format', 'fill'],
  ['tc', 'count'],
  ['$tc', 'count'],
  ['$tm', 'raw'],
  ['$json', 'raw'],
  ['te', 'test'],
  ['$te', 'test'],
]);
/** next-intl's variants of `t`. */
const METHODS = new Map<string, Callee['kind']>([
  ['rich', 'fill'],
  ['markup', 'fill'],
  ['raw', 'raw'],
  ['has', 'test'],
]);
/** Those of ngx-translate and Transloco. */
const SERVICES = new Set(['TranslateService', 'TranslocoService']);
const SERVICE_NAME = /^[_#]?(?:translate|transloco)(?:Service)?$/;
const SERVICE_METHOD =
  /^(?:instant|get|stream|getStreamOnTranslationChange|(?:selectT|t)ranslate(?:Object)?)$/;
const ANGULAR_FUNCTION = /^(?:_|marker|translate(?:Object)?(?:Signal)?)$/;
const ANGULAR_MODULE = /ngx-translate|transloco/;
/** Functions of these names mostly take a key, but may do anything with it. */
const USUAL_WRAPPER = /^(?:translate|trans|tr|_t|__|i18n|localize)$/;
const OTHER_LIBRARY = /^(?:intl|i18n)\.(?:get|getHTML|getMessage|translate|_{1,2})$/i;
const SVELTE_STORE = /^(?:_|t|format)$/;
/** i18next's, FormatJS's, svelte-i18n's, and Polyglot's. */
const DEFAULT_OPTION = /^(?:defaultValue(?:_\w+)?|defaultMessage|default|_)$/;
const LONGEST_TYPE_ARGUMENTS = 20;

export function callUses(bindings: Bindings, functions: readonly string[]): KeyUse[] {
  const { tokens } = bindings;
  const services = serviceNames(tokens);
  const tested = new Set<string>();
  // `t(key) === key` is a test too.
  const compared = new Set(
    tokens.all.flatMap(({ kind, text }, at) =>
      kind === 'name' && /^[!=]==?$/.test(tokens.word(at - 1)) ? text : [],
    ),
  );
  const uses = tokens.all.flatMap(({ kind }, at) => {
    if (kind !== 'name' || tokens.word(at - 1) === 'function') return [];
    const method = isMember(tokens, at + 2) ? METHODS.get(tokens.word(at + 2)) : undefined;
    const open = openingAfter(tokens, method ? at + 2 : at);
    const callee = open === undefined ? undefined : calleeAt(bindings, at, services, functions);
    if (open === undefined || !callee || isSignature(tokens, open)) return [];
    const found = usesOfCall(bindings, open, { ...callee, kind: method ?? callee.kind });
    const isCompared = tokens.word(open + 2) === ')' && compared.has(tokens.word(open + 1));
    if ((method ?? callee.kind) === 'test' || isCompared) for (const { key } of found) tested.add(key);
    return found;
  });
  return uses.map((use) => (tested.has(use.key) && !use.isPrefix ? { ...use, isOptional: true } : use));
}

/** The bracket of `t(`, `t?.(`, `t<Type>(`, or the second one of `get(t)(`. */
function openingAfter(tokens: PairedTokens, name: number): number | undefined {
  let at = name + 1;
  if (tokens.word(at) === '?.' || (tokens.word(at) === ')' && tokens.word(name - 2) === 'get')) at++;
  else if (tokens.word(at) === '<') {
    while (at < name + LONGEST_TYPE_ARGUMENTS && !['>', ';', '(', ')', '&&'].includes(tokens.word(at))) at++;
    if (tokens.word(at++) !== '>') return undefined;
  }
  return tokens.word(at) === '(' ? at : undefined;
}

/** `t(key: string)` in a class or type declares the function. */
function isSignature(tokens: PairedTokens, open: number): boolean {
  return tokens.all[open + 1]?.kind === 'name' && tokens.word(open + 2) === ':';
}

function calleeAt(
  bindings: Bindings,
  at: number,
  services: ReadonlySet<string>,
  functions: readonly string[],
): Callee | undefined {
  const { tokens, declarations } = bindings;
  const name = tokens.word(at);
  const binding = bindings.at(at);
  const declaration = declarations.of(at);
  const taken = declaration?.path.at(-1);
  const original = taken ?? name;
  if (binding === VAGUE) return { binding, kind: 'raw' };
  // `const tc = useTranslations('common')` is not the `tc` of vue-i18n.
  if (binding) return { binding, kind: taken === 'tm' ? 'raw' : (BY_NAME.get(taken ?? '') ?? 'fill') };
  const kind = BY_NAME.get(name) ?? BY_NAME.get(original);
  const isOwn = declaration && (declaration.kind === 'parameter' || taken === undefined);
  if (kind && isOwn && !name.startsWith('$')) return { binding: VAGUE, kind: 'raw' };
  if (kind) return { binding: {}, kind };
  if (isOneOf(tokens, at, ['i18n.exists', 'i18next.exists'])) return { binding: {}, kind: 'test' };
  if (isOneOf(tokens, at, functions)) return { binding: {}, kind: 'raw' };
  if (
    USUAL_WRAPPER.test(name) &&
    tokens.word(at - 1) !== '|' &&
    !ANGULAR_MODULE.test(declarations.moduleOf(at)) &&
    !isMember(tokens, at)
  )
    return { binding: VAGUE, kind: 'raw' };
  if (isMember(tokens, at) && OTHER_LIBRARY.test(`${tokens.word(at - 2)}.${name}`))
    return { binding: { isVague: true }, kind: 'raw' };
  if (tokens.word(at + 1) === ')' && SVELTE_STORE.test(name)) return { binding: {}, kind: 'fill' };
  const owner = isMember(tokens, at) ? tokens.word(at - 2) : '';
  const isService = SERVICE_METHOD.test(name) && (services.has(owner) || SERVICE_NAME.test(owner));
  if (!isService && !(ANGULAR_FUNCTION.test(original) && ANGULAR_MODULE.test(declarations.moduleOf(at)))) {
    const likely = bindings.likelyAt(at);
    return likely && { binding: likely, kind: 'raw' };
  }
  // Transloco takes a scope as the third argument, or from a provider.
  const scope = tokens.items(at + 1)[2];
  for (const text of tokens.literals(scope)) bindings.addScope(text);
  return {
    binding: scope ? VAGUE : /^(?:select|\w+Signal)/.test(name) ? UNBOUND : {},
    kind: /Object|^_$|^marker$/.test(original) ? 'raw' : 'fill',
  };
}

/** The names in `texts: TranslateService` and `texts = inject(TranslateService)`. */
function serviceNames(tokens: PairedTokens): Set<string> {
  const names = new Set<string>();
  for (const [at, { text }] of tokens.all.entries()) {
    if (!SERVICES.has(text)) continue;
    if (tokens.word(at - 1) === ':') names.add(tokens.word(at - 2));
    if (tokens.word(at - 2) === 'inject' && tokens.word(at - 3) === '=') names.add(tokens.word(at - 4));
  }
  return names;
}

function usesOfCall(bindings: Bindings, open: number, { binding, kind }: Callee): KeyUse[] {
  const { tokens, texts } = bindings;
  const [first, ...rest] = tokens.items(open);
  if (!first) return [];
  // svelte-i18n also takes the key and the options as one object, and FormatJS takes a descriptor.
  const id = bindings.option(first, 'id');
  const options = id ? [first, ...rest] : rest;
  const option = (name: string) => options.map((item) => bindings.option(item, name)).find(Boolean);
  const own = bindings.withPrefix(bindings.withNamespace(binding, option('ns')), option('keyPrefix'));
  const isOptional = kind === 'test' || (kind !== 'count' && hasDefault(bindings, options));
  const keys = texts.of(id ?? first);
  // The condition that chose among the texts of a constant may choose the call as well.
  const isChosenElsewhere = keys.length > 1 && first[1] === first[0] + 1;
  const isFilled =
    (kind === 'fill' || kind === 'count') && !isFilledLater(tokens, open) && !isChosenElsewhere;
  const passes = kind === 'count' ? passedWithNumber(tokens, options) : passedBy(tokens, options);
  const uses = boundUses(keys, own).map((use) => ({
    ...use,
    ...(isOptional && { isOptional }),
    ...(isFilled && passes && { passes }),
  }));
  const all = option('ns') ? uses.flatMap(withWholeNamespaces) : uses;
  return option('context') ? withContexts(all) : all;
}

/** A call that names a namespace for a variable key picks from it as from a table: `t(label, { ns: 'objects' })`. */
function withWholeNamespaces(use: KeyUse): KeyUse[] {
  const isVariable = use.isPrefix === true && use.key === '' && use.pattern === undefined;
  return [use, ...((isVariable && use.namespaces) || []).map((name) => ({ ...use, key: `${name}:` }))];
}

/** With a context, i18next looks for `friend_male` before `friend`. */
export function withContexts(uses: readonly KeyUse[]): KeyUse[] {
  return uses.flatMap((use) =>
    use.isPrefix
      ? use
      : [
          { ...use, isOptional: true },
          { ...use, key: `${use.key}_`, isPrefix: true },
        ],
  );
}

/** What is not written out may be a default as well as the options, and only its name can tell. */
function hasDefault({ tokens, texts }: Bindings, options: readonly TokenRange[]): boolean {
  return options.some(([start, end]) => {
    if (tokens.word(start) === '{')
      return tokens.items(start).some(([member]) => DEFAULT_OPTION.test(tokens.all[member]?.text ?? ''));
    if (tokens.word(start) === '[') return false;
    const isText = ({ pieces }: Text) => pieces.length !== 2 || pieces.join('') !== '';
    if (tokens.all[start]?.kind === 'head' || texts.of([start, end]).some(isText)) return true;
    return /^\$?t$/.test(tokens.word(start)) || /default|fallback/i.test(tokens.word(end - 1));
  });
}

/** `t('a').replace('{{name}}', name)`, `<Trans defaults={t('a')} values={values}>` */
function isFilledLater(tokens: PairedTokens, open: number): boolean {
  const close = tokens.partner(open) ?? open;
  if (isMember(tokens, close + 2) && /^(?:replace|replaceAll|split)$/.test(tokens.word(close + 2)))
    return true;
  return (
    /^(?:defaults|i18nKey)$/.test(tokens.word(open - 4)) ||
    tokens.word(open - (isMember(tokens, open - 1) ? 5 : 3)) === 'defaultValue' ||
    (tokens.word(close + 2) === '<' && tokens.word(close + 4) === 'Trans')
  );
}
