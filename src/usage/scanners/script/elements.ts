import { GAP } from '../../matching/patterns.ts';
import type { KeyUse } from '../../scanner.ts';
import type { PairedTokens, TokenRange } from '../tokens.ts';
import { type Bindings, UNBOUND } from './bindings.ts';
import { boundUses } from './bound-uses.ts';
import { withContexts } from './calls.ts';
import { allOf, namesIn, passedBy } from './passes.ts';

/** The opening tag of a JSX element. */
export interface Tag {
  name: string;
  attributes: Map<string, TokenRange>;
  hasSpread: boolean;
  /** Where its children start, unless it closes itself. */
  children: number | undefined;
}

const MOST_CHILD_TOKENS = 300;
const ENTITY = /&#?\w{2,8};/;

export function tagsIn(tokens: PairedTokens): Tag[] {
  return tokens.all.flatMap(({ kind, startsLine }, at) => {
    const isInTag = kind === 'name' && startsLine === undefined;
    return isInTag && tokens.word(at - 1) === '<' ? tagAt(tokens, at) : [];
  });
}

function tagAt(tokens: PairedTokens, start: number): Tag {
  const attributes = new Map<string, TokenRange>();
  let hasSpread = false;
  let at = start + 1;
  for (; at < tokens.all.length && !['<', '>'].includes(tokens.word(at)); at++) {
    const close = tokens.word(at) === '{' ? tokens.partner(at) : undefined;
    if (tokens.word(at - 1) === '=')
      attributes.set(tokens.word(at - 2), close === undefined ? [at, at + 1] : [at + 1, close]);
    else hasSpread ||= close !== undefined;
    at = close ?? at;
  }
  const children = tokens.word(at - 1) === '/' ? undefined : at + 1;
  return { name: tokens.word(start), attributes, hasSpread, children };
}

/** `<Trans i18nKey="title" ns="cart" t={t}>`, and the components of a project that take a key in the same way. */
export function elementUses(bindings: Bindings, tag: Tag, isLingui: boolean): KeyUse[] {
  const { tokens, texts } = bindings;
  const { name, attributes, hasSpread, children } = tag;
  const isTrans = name === 'Trans';
  for (const text of tokens.literals(attributes.get('ns'))) bindings.addScope(text);
  const stated = attributes.get('i18nKey') ?? attributes.get('keypath') ?? attributes.get('keyName');
  const key = stated ?? (isTrans && !isLingui ? onlyChild(tokens, children) : undefined);
  if (!key) return isTrans && !isLingui ? usesOfChildren(tokens, children) : [];
  const t = attributes.get('t');
  const inherited = t ? (bindings.at(t[1] - 1) ?? UNBOUND) : isTrans && !hasSpread ? {} : UNBOUND;
  const options = attributes.get('tOptions');
  const binding = bindings.withNamespace(inherited, attributes.get('ns') ?? bindings.option(options, 'ns'));
  const passes = isTrans && !hasSpread ? passedByTrans(tokens, tag) : undefined;
  const hasDefault =
    ['defaults', 'defaultValue', 'keyName'].some((one) => attributes.has(one)) ||
    (stated !== undefined && children !== undefined && tokens.word(children + 1) !== '/') ||
    bindings.option(options, 'defaultValue') !== undefined;
  // A key that is a sentence is its own default.
  const isSentence = (use: KeyUse) => !stated && !/^[a-z\d]+[._][\w.-]+$/i.test(use.key);
  const uses = boundUses(texts.of(key), binding).map((use) => ({
    ...use,
    ...((hasDefault || isSentence(use)) && { isOptional: true }),
    ...(passes && { passes }),
  }));
  const hasContext =
    attributes.has('context') ||
    [options, attributes.get('values')].some((one) => bindings.option(one, 'context'));
  return hasContext ? withContexts(uses) : uses;
}

/** Without `i18nKey`, the text of a `<Trans>` is its key. */
function onlyChild(tokens: PairedTokens, start: number | undefined): TokenRange | undefined {
  if (start === undefined) return undefined;
  const close = tokens.word(start) === '{' ? tokens.partner(start) : undefined;
  if (tokens.word((close ?? start) + 3) !== 'Trans') return undefined;
  if (close === undefined && ENTITY.test(tokens.all[start]?.text ?? '')) return undefined;
  return close === undefined ? [start, start + 1] : [start + 1, close];
}

/** The key of `Go to <Link>the list</Link>` has its texts, and between them tags whose names the program's options choose. */
function usesOfChildren(tokens: PairedTokens, start: number | undefined): KeyUse[] {
  if (start === undefined) return [];
  const texts: string[] = [];
  for (let at = start; at < start + MOST_CHILD_TOKENS && tokens.word(at) !== 'Trans'; at = tokens.after(at)) {
    const token = tokens.all[at];
    if (token?.kind === 'string' && tokens.word(at - 1) !== '=') texts.push(...token.text.split(ENTITY));
  }
  const pattern = ['', ...texts, ''].join(GAP);
  return texts.length === 0
    ? []
    : [{ key: '', offset: tokens.all[start]?.offset ?? 0, isPrefix: true, pattern }];
}

function passedByTrans(tokens: PairedTokens, { attributes, children }: Tag): string[] | undefined {
  const objects = ['values', 'tOptions']
    .map((name) => attributes.get(name))
    .filter((one) => one !== undefined);
  return allOf([
    passedBy(tokens, objects),
    ['count', 'context'].filter((name) => attributes.has(name)),
    children === undefined ? [] : passedByChildren(tokens, children),
  ]);
}

/** `Hello <b>{{ name }}</b>` */
function passedByChildren(tokens: PairedTokens, start: number): string[] | undefined {
  const parts: (string[] | undefined)[] = [];
  for (let at = start; at < start + MOST_CHILD_TOKENS; at++) {
    if (tokens.word(at) === 'Trans' && tokens.word(at - 1) === '/') return allOf(parts);
    const close = tokens.word(at) === '{' ? tokens.partner(at) : undefined;
    if (close === undefined) continue;
    const isText = close === at + 1 || tokens.literals([at + 1, close]).length > 0;
    if (tokens.word(at - 1) !== '=' && !isText) parts.push(namesIn(tokens, [at + 1, close]));
    at = close;
  }
  return undefined;
}
