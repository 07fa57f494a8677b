import {
  Composer,
  type CST,
  type Document,
  isAlias,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  Lexer,
  type Pair,
  type ParsedNode,
  Parser,
  type YAMLError,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { LIMITS } from '../../model/limits.ts';
import { quote, shorten } from '../../model/wording.ts';
import { syntaxError } from '../conflicts.ts';
import { lenientLexemes } from './lexemes.ts';
import {
  asMerge,
  blockGroup,
  isOpaque,
  newMember,
  plainValue,
  type YamlGroup,
  type YamlMember,
} from './nodes.ts';

const TOO_DEEP = `Groups are nested deeper than the limit of ${LIMITS.nesting} levels. Flatten them.`;
const NEEDS_QUOTES = 'Put a value that holds ": " or starts with a sign in quotes.';
const REMEDIES: Partial<Record<YAMLError['code'], string>> = {
  BLOCK_AS_IMPLICIT_KEY: NEEDS_QUOTES,
  BAD_SCALAR_START: NEEDS_QUOTES,
  TAB_AS_INDENT: 'Indent with spaces.',
};
const GAP = /\s*(?:#[^\n]*\n\s*)*/y;

/** Reads any YAML through the `yaml` package. `depth` counts the groups around an excerpt. */
export function readFullYaml(original: string, depth = 0): YamlGroup {
  const text = original.replace(/\r(?!\n)/g, '\n');
  const [document, second] = documentsIn(text);
  const [error] = document?.errors ?? [];
  if (error)
    throw syntaxError(
      text,
      `${shorten(error.message, 200)}. ${REMEDIES[error.code] ?? 'Check the indentation and the quotes here.'}`,
      error.pos[0],
    );
  if (second) throw syntaxError(text, 'The file holds several documents. Keep one.', second.range[0]);
  const contents = document?.contents;
  if (isMap(contents) || isSeq(contents)) return new TreeBuilder(text).group(contents, depth);
  if (!contents || (isScalar(contents) && contents.source === '')) return blockGroup([]);
  throw syntaxError(text, 'The file must hold keys with values, such as title: Cart.', contents.range[0]);
}

function documentsIn(text: string): Document.Parsed[] {
  const compose = (lexemes: Iterable<string>) => {
    const composer = new Composer({
      schema: 'failsafe',
      uniqueKeys: false,
      keepSourceTokens: true,
      logLevel: 'error',
    });
    const [first, second] = composer.compose(tokensOf(lexemes, text), true, text.length);
    return [first, second].filter((document) => document !== undefined);
  };
  const strict = compose(new Lexer().lex(text));
  const lexemes = strict[0]?.errors.some(({ code }) => code === 'MISSING_CHAR') && lenientLexemes(text);
  const lenient = lexemes ? compose(lexemes) : [];
  return lenient[0]?.errors.length === 0 ? lenient : strict;
}

/** Stops at the first fault and at the nesting limit, where the package would read on or overflow the stack. */
function* tokensOf(lexemes: Iterable<string>, text: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of lexemes) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'error') return;
    }
    // Beside the groups, the stack holds the document and a scalar.
    if (parser.stack.length > LIMITS.nesting + 2) throw syntaxError(text, TOO_DEEP, parser.offset - 1);
  }
  yield* parser.end();
}

class TreeBuilder {
  readonly #text: string;
  readonly #anchors = new Map<string, YamlMember>();

  constructor(text: string) {
    this.#text = text;
  }

  group(node: YAMLMap.Parsed | YAMLSeq.Parsed, depth: number): YamlGroup {
    const [start, end] = node.range;
    if (depth >= LIMITS.nesting) throw syntaxError(this.#text, TOO_DEEP, start);
    const dashes =
      node.srcToken?.type === 'block-seq'
        ? node.srcToken.items.flatMap((item) => item.start.filter(({ type }) => type === 'seq-item-ind'))
        : [];
    const members = node.items.map((item, index) => {
      if (isPair(item)) return this.#pair(item, depth);
      const at = dashes[index]?.offset ?? item.range[0];
      return this.#withValue(newMember(index, at, at, dashes[index] ? at + 1 : at), item, depth);
    });
    if (!node.flow) return blockGroup(members, isSeq(node));
    for (const member of members) {
      GAP.lastIndex = member.valueEnd;
      if (GAP.test(this.#text) && this.#text[GAP.lastIndex] === ',') member.comma = GAP.lastIndex;
    }
    return { list: isSeq(node), flow: true, members, start, contentStart: start + 1, contentEnd: end - 1 };
  }

  #pair({ key, value, srcToken }: Pair<ParsedNode, ParsedNode | null>, depth: number): YamlMember {
    if (!isScalar(key)) {
      throw syntaxError(
        this.#text,
        'A key must be text. Put a value that starts with "{" or "[" in quotes.',
        isNode(key) ? key.range[0] : 0,
      );
    }
    const [start, keyEnd] = key.range;
    const colon = srcToken?.sep?.find(({ type }) => type === 'map-value-ind');
    const member = this.#withValue(
      newMember(key.source, start, keyEnd, colon ? colon.offset + 1 : keyEnd),
      value,
      depth,
    );
    return key.source === '<<' && key.type === 'PLAIN' ? asMerge(member) : member;
  }

  #withValue(member: YamlMember, node: ParsedNode | null, depth: number): YamlMember {
    const afterSign = member.valueStart;
    const [valueStart, valueEnd] = node?.range ?? [afterSign, afterSign];
    member.valueStart = valueStart;
    member.valueEnd = valueEnd;
    if (isAlias(node)) {
      member.alias = this.#anchors.get(node.source);
      if (!member.alias)
        throw syntaxError(
          this.#text,
          `No complete anchor ${quote(`&${node.source}`)} comes before this alias. Put text that starts with "*" in quotes.`,
          valueStart,
        );
      member.alias.aliased = true;
    } else if (isScalar(node)) {
      const isPlain = node.type === 'PLAIN' && node.tag === undefined;
      member.value = isPlain ? plainValue(node.source) : node.source;
      member.opaque = isPlain ? isOpaque(node.source) : /^!./.test(node.tag ?? '');
      if (valueStart === valueEnd && !node.anchor && !node.tag)
        member.valueStart = member.valueEnd = afterSign;
      else if (node.type?.startsWith('BLOCK')) member.valueEnd = this.#endOfBlock(valueStart, valueEnd);
    } else if (node) {
      member.group = this.group(node, depth + 1);
      if (!member.group.flow) member.valueEnd = member.group.contentEnd;
    }
    if (node?.anchor) this.#anchors.set(node.anchor, member);
    return member;
  }

  /** Before the last line end. Blank lines after the text belong to it only under `|+`. */
  #endOfBlock(start: number, end: number): number {
    const source = this.#text.slice(start, end);
    if (/^.\d?\+/.test(source)) return start + source.replace(/\r?\n$/, '').length;
    const stop = source.slice(source.trimEnd().length).search(/[\r\n]/);
    return stop === -1 ? end : start + source.trimEnd().length + stop;
  }
}
