import { readsAsText } from '../../../runtimes/text-keys.ts';
import type { KeyUse, Scan, Scanner } from '../../scanner.ts';
import { type CodeToken, isOneOf, PairedTokens, scanOf } from '../tokens.ts';
import { argumentOf, hasSpread, namesInArray } from './arguments.ts';
import { keysBuiltAhead, labelFormats, laterParts, pathsInArrays } from './built-keys.ts';
import { fieldLabelsOf } from './field-labels.ts';
import { bladeTokens, phpTokens } from './lexer.ts';
import { declaredNames, ownFunctionsOf } from './own-functions.ts';
import { TokenSurroundings } from './surroundings.ts';

/** The positions of a function's arguments. The key is the first. */
interface Signature {
  values?: number;
  domain?: number;
  isChoice?: boolean;
  isOptional?: boolean;
  isUnbound?: boolean;
}

const PLAIN: Signature = { values: 1 };
const CHOICE: Signature = { values: 2, isChoice: true };
const WITH_DOMAIN: Signature = { values: 1, domain: 2 };
const OWN_METHOD: Signature = { isOptional: true, isUnbound: true };
const FUNCTIONS = new Map<string, Signature>([
  ['__', PLAIN],
  ['trans', PLAIN],
  ['trans_choice', CHOICE],
  ['transChoice', { ...CHOICE, domain: 3 }],
  ['TranslatableMessage', WITH_DOMAIN],
]);
const TRANSLATOR_METHODS = new Map<string, Signature>([
  ['get', PLAIN],
  ['getFromJson', PLAIN],
  ['string', PLAIN],
  ['array', PLAIN],
  ['choice', CHOICE],
  ['has', { isOptional: true }],
  ['hasForLocale', { isOptional: true }],
]);
/** In an attribute for scripts, or as the value of a script's member or variable. */
const KEPT_FOR_SCRIPT = /(?:\s(?:data-|:)[\w-]+=["']|(?:[\w"']: ?| = )["'`]\s?[{@])[^"'<>]*$/;
/** Blade translates what stands between these directives. */
const LANG_BLOCK = /@lang(?:\(\[[^@]{0,500}?\]\))?([^@]{1,1000})@endlang\b/g;
/** A package may bring JSON files with the sentences of its views. Laravel brings none for its own. */
const VIEW_OF_PACKAGE = /(?:^|\/)views\/vendor\/(?!(?:mail|notifications|pagination)\/)/;
const QUOTED = /(["'])([^"'<>\n]{1,300})(?=\1)/g;

export const scanPhp: Scanner = (text, { functions }) => scanCalls(phpTokens(text), functions, text);

export const scanBlade: Scanner = (text, { path, functions }) => {
  const { tokens, markup } = bladeTokens(text);
  const { uses, literals = [], ...parts } = scanCalls(tokens, functions, text);
  // A component may translate the text of an attribute, and a script may fill in a text that it is handed.
  const quoted = Array.from(markup.matchAll(QUOTED), ({ 2: inner = '' }) => inner);
  const blocks = Array.from(text.matchAll(LANG_BLOCK), ({ index: offset, 1: body = '' }) => ({
    key: body.trim(),
    offset,
    // The block may stand in a comment, or have an echo in it.
    isOptional: true,
  }));
  const hasReplacing = /\.replace(?:All)?\(/.test(markup);
  const isHandedOn = ({ offset }: KeyUse) =>
    hasReplacing || KEPT_FOR_SCRIPT.test(text.slice(Math.max(offset - 80, 0), offset));
  const isPublished = VIEW_OF_PACKAGE.test(path);
  const own = uses
    .map((use) => (use.passes && isHandedOn(use) ? { ...use, passes: undefined } : use))
    .map((use) => (isPublished && readsAsText(use.key) ? { ...use, isOptional: true } : use));
  return {
    ...parts,
    uses: [...own, ...blocks],
    literals: [...literals, ...quoted],
  };
};

function scanCalls(all: CodeToken[], functions: readonly string[], text: string): Scan {
  const tokens = new PairedTokens(all);
  const around = new TokenSurroundings(tokens);
  const declared = declaredNames(tokens);
  const hasSymfonyShorthand = text.includes('use function Symfony\\Component\\Translation\\t;');
  const uses = all.flatMap(({ kind, text: name }, at) => {
    if (kind !== 'name' || tokens.word(at + 1) !== '(' || tokens.word(at - 1) === 'function') return [];
    const signature = hasSymfonyShorthand && name === 't' ? WITH_DOMAIN : signatureAt(tokens, at, functions);
    if (!signature) return indirectUses(tokens, at);
    // A class's own method of that name may do anything with its text.
    const isOwn = declared.has(name) && /^(?:\$this|self|static)$/.test(tokens.word(at - 2));
    return usesOfCall(tokens, at, isOwn && !functions.includes(name) ? OWN_METHOD : signature, around);
  });
  const called = new Set(uses.map(({ offset }) => offset));
  const built = keysBuiltAhead(tokens, around).filter(({ offset }) => !called.has(offset));
  const tested = new Set(uses.filter(({ isOptional }) => isOptional).map(({ key }) => key));
  const guarded = uses.map((use) => (tested.has(use.key) ? { ...use, isOptional: true } : use));
  const scan = scanOf(tokens, [...guarded, ...built, ...labelFormats(tokens)]);
  // An enum may translate the name of its case.
  const cases = all.filter(({ kind }, at) => kind === 'name' && tokens.word(at - 1) === 'case');
  const literals = [...(scan.literals ?? []), ...cases.map((name) => name.text), ...pathsInArrays(tokens)];
  const parts = [ownFunctionsOf(tokens, uses), fieldLabelsOf(tokens)];
  return {
    ...scan,
    literals,
    ...laterParts(tokens, around),
    declarations: parts.flatMap(({ declarations }) => declarations),
    dependentUses: parts.flatMap(({ dependentUses }) => dependentUses),
  };
}

function signatureAt(tokens: PairedTokens, at: number, functions: readonly string[]): Signature | undefined {
  const name = tokens.word(at);
  // The third argument is Symfony's domain, but Laravel's locale.
  if (name === 'trans' && tokens.word(at - 1) === '->')
    return mayBeModel(tokens.word(at - 2)) ? { ...WITH_DOMAIN, isOptional: true } : WITH_DOMAIN;
  const known =
    FUNCTIONS.get(name) ?? (isOfTranslator(tokens, at) ? TRANSLATOR_METHODS.get(name) : undefined);
  // A project's own function may add to the key, and to the values.
  return known ?? (isOneOf(tokens, at, functions) ? { isUnbound: true } : undefined);
}

/** A model may have a `trans` too, which takes the name of a column. */
function mayBeModel(owner: string): boolean {
  return /^\$?\w{4,}$/.test(owner) && !/trans|i18n|intl|lang|^\$this$/i.test(owner);
}

/** `Lang::`, `$translator->`, `$this->translator->`, `trans()->`, `app('translator')->` or `$app['translator']->` */
function isOfTranslator(tokens: PairedTokens, method: number): boolean {
  const owner = tokens.word(method - 2);
  if (tokens.word(method - 1) === '::') return owner === 'Lang';
  if (tokens.word(method - 1) !== '->') return false;
  const open = tokens.partner(method - 2);
  if (open === undefined) return /^\$?translator$/.test(owner);
  if (open === method - 3) return /^(?:trans|getTranslator)$/.test(tokens.word(open - 1));
  return /^translator$/i.test(tokens.all[open + 1]?.text ?? '');
}

function usesOfCall(
  tokens: PairedTokens,
  at: number,
  signature: Signature,
  around: TokenSurroundings,
): KeyUse[] {
  const key = argumentOf(tokens, at + 1, 0, ['key', 'id', 'message']);
  if (!key) return [];
  const domain =
    signature.domain === undefined ? undefined : argumentOf(tokens, at + 1, signature.domain, ['domain']);
  const namespaces = tokens.literals(domain);
  const hasHiddenDomain = domain && namespaces.length === 0 && tokens.word(domain[0]) !== 'null';
  const passes = around.mayFillInLater(at) ? undefined : passedBy(tokens, at + 1, signature);
  return tokens.keysOf(key).map((use) => ({
    ...use,
    isOptional: signature.isOptional === true || isComparedWithKey(tokens, at + 1, use.key),
    ...(namespaces.length > 0 && { namespaces }),
    ...((signature.isUnbound ?? hasHiddenDomain) && { isUnbound: true }),
    ...(passes && { passes }),
  }));
}

function passedBy(tokens: PairedTokens, open: number, { values, isChoice }: Signature): string[] | undefined {
  if (values === undefined || hasSpread(tokens, open)) return undefined;
  const array = argumentOf(tokens, open, values, ['replace', 'parameters']);
  const names = array ? namesInArray(tokens, array) : [];
  return names && isChoice ? [...new Set(['count', ...names])] : names;
}

/** A missing key comes back as it is, so `__('a.b') !== 'a.b'` tests for it. */
function isComparedWithKey(tokens: PairedTokens, open: number, key: string): boolean {
  const close = tokens.partner(open) ?? open;
  const after = close + (tokens.word(close + 1) === ')' ? 2 : 1);
  if (!['=', '!'].includes(tokens.word(after)) || tokens.word(after + 1) !== '=') return false;
  const other = tokens.all[after + (tokens.word(after + 2) === '=' ? 3 : 2)];
  return other?.kind === 'string' && other.text === key;
}

/** A rule's `$fail('key')->translate()`, and calls that translate what is only known at run time. */
function indirectUses(tokens: PairedTokens, at: number): KeyUse[] {
  const name = tokens.word(at);
  const close = tokens.partner(at + 1) ?? at;
  if (name === '$fail' && /^translate(?:Choice)?$/.test(tokens.word(close + 2))) {
    const key = tokens.items(at + 1).at(-1);
    return key ? tokens.keysOf(key) : [];
  }
  const { text: callback = '', offset = 0 } = tokens.all[at + 2] ?? {};
  const isMapped = /^(?:array_)?map$/.test(name) && FUNCTIONS.has(callback);
  return isMapped || name === 'translateLabel' ? [{ key: '', offset, isPrefix: true }] : [];
}
