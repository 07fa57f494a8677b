import type { CodeToken } from '../tokens.ts';

/** Symbols are strings here, and `name:` is a string and `=>`. */
export interface RubyToken extends CodeToken {
  /** Of a `head`: its texts, and the tokens of the code between them. */
  parts?: (string | RubyToken[])[];
  isSymbol?: boolean;
  /** Whether it is the first in a `#{…}`. */
  startsInterpolation?: boolean;
}

/** Where code ends, outside its own brackets: at the limit, at a closing bracket, with its line, or at a space. */
export type Ending = 'limit' | 'bracket' | 'line' | 'space';

const CLOSER_OF: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const DEEPEST_STRING = 30;
const BLANK = /[^\S\n]+|\\\r?\n/y;
const NAME = /(?:@@?|\$)?[\w\u0080-\uffff]+(?:[?!](?!=))?|\$[^\s\w]/y;
const SYMBOL = /:(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*[?!]?|[/%`])/y;
const MARK = /::|=>|&\.|\|\|=?|&&|\*\*|<<|[=!<>]=|[^]/y;
const PERCENT_LITERAL = /%[qQwWiIrsx]?[^\w\s=]/y;
const HEREDOC = /<<[~-]?(?:[A-Za-z_]\w*|'[^'\n]{1,80}'|"[^"\n]{1,80}")/y;
const CHARACTER = /\?\\?[^\s\w]/y;
const COMMENT = /#[^\n]*|(?<![^\n])(?:=begin\b[^]*?(?:\n=end\b|$)|__END__\r?\n[^]*)/y;
const KEYWORD = /^(?:and|case|do|else|elsif|if|in|not|or|return|then|unless|until|when|while)$/;

export function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

export class RubyLexer {
  /** Each stretch of code, those inside strings too. */
  readonly stretches: RubyToken[][] = [];
  readonly comments: [start: number, end: number][] = [];
  readonly #whole: string;
  #text: string;
  #at = 0;
  #depth = 0;

  constructor(text: string) {
    this.#whole = this.#text = text;
  }

  /** Returns where the code ends. */
  readCode(from: number, ending: Ending, limit = this.#whole.length): number {
    [this.#text, this.#at] = [this.#whole.slice(0, limit), from];
    this.#code(ending);
    return this.#at;
  }

  /** Reads the `#{…}` of a plain text. */
  readText(from: number, limit: number): void {
    [this.#text, this.#at] = [this.#whole.slice(0, limit), from];
    this.#string(from, () => false, true);
  }

  #take(pattern: RegExp): string | undefined {
    const found = matchAt(pattern, this.#text, this.#at);
    this.#at += found?.length ?? 0;
    return found;
  }

  #code(ending: Ending): RubyToken[] {
    const tokens: RubyToken[] = [];
    const [open, heredocs]: [string[], string[]] = [[], []];
    this.stretches.push(tokens);
    while (this.#at < this.#text.length) {
      const [offset, last] = [this.#at, tokens.at(-1)];
      const character = this.#text.charAt(offset);
      if (open.length === 0 && endsHere(ending, character, last)) break;
      if (character === '\n') {
        this.#at++;
        for (const opener of heredocs.splice(0)) this.#heredoc(opener);
        if (isValue(last) && (open.at(-1) ?? '{') === '{') tokens.push({ kind: 'mark', text: ';', offset });
      } else if (this.#take(COMMENT)) {
        this.comments.push([offset, this.#at]);
      } else if (!this.#take(BLANK) && !this.#value(tokens, heredocs)) {
        const text = this.#take(MARK) ?? '';
        if (['(', '[', '{'].includes(text)) open.push(text);
        if ([')', ']', '}'].includes(text)) open.pop();
        if (['.', '&.', '}'].includes(text) && last?.kind === 'mark' && last.text === ';') tokens.pop();
        tokens.push({ kind: 'mark', text: text === '&.' ? '.' : text, offset });
      }
    }
    return tokens;
  }

  /** Reads a name or a literal, if one starts here. */
  #value(tokens: RubyToken[], heredocs: string[]): boolean {
    const [text, offset, last] = [this.#text, this.#at, tokens.at(-1)];
    const name = this.#take(NAME);
    const symbol = name ?? this.#take(SYMBOL)?.slice(1);
    const quote = symbol === undefined ? this.#take(/:?["']|`/y)?.at(-1) : undefined;
    if (symbol !== undefined || quote) {
      const mayBeLabel = last?.kind !== 'mark' || last.text !== '?';
      const token: RubyToken = quote
        ? this.#delimited(offset, quote, quote !== "'")
        : { kind: name ? 'name' : 'string', text: symbol ?? '', offset };
      if (mayBeLabel && this.#take(/:(?!:)/y))
        tokens.push({ ...token, kind: quote ? token.kind : 'string' }, { kind: 'mark', text: '=>', offset });
      else tokens.push({ ...token, isSymbol: text[offset] === ':' });
      return true;
    }
    // After a name, `a /b/` and `a %w[b]` are arguments, but `a / b` divides.
    const isArgument =
      last?.kind === 'name' && text[offset - 1] === ' ' && !/[\s=]/.test(text.charAt(offset + 1));
    if ((isValue(last) && !isArgument && !KEYWORD.test(last?.text ?? '')) || last?.text === 'def')
      return false;
    const opener =
      this.#take(PERCENT_LITERAL) ?? this.#take(HEREDOC) ?? this.#take(CHARACTER) ?? this.#take(/\//y);
    if (opener === undefined) return false;
    if (opener.startsWith('<<')) heredocs.push(opener);
    const hasBody = /^[%/]/.test(opener);
    const body = hasBody ? this.#delimited(offset, opener.slice(-1), !/^%[qwis]/.test(opener)) : undefined;
    if (body && /^%[wi]/i.test(opener)) addWords(tokens, body);
    else tokens.push(body && !/^(?:\/|%[rx])/.test(opener) ? body : { kind: 'name', text: 'nil', offset });
    return true;
  }

  #delimited(offset: number, opener: string, interpolates: boolean): RubyToken {
    const closer = CLOSER_OF[opener] ?? opener;
    let nesting = 0;
    const isEnd = (character: string) => {
      if (character === closer) return nesting-- === 0;
      if (character === opener) nesting++;
      return false;
    };
    return this.#string(offset, isEnd, interpolates);
  }

  #heredoc(opener: string): void {
    const name = opener.replace(/^<<[~-]?|["']/g, '');
    const isLastLine = () => matchAt(/[^\n]*/y, this.#text, this.#at)?.trim() === name;
    if (!isLastLine())
      this.#string(this.#at, (character) => character === '\n' && isLastLine(), !opener.endsWith("'"));
    this.#take(/[^\n]*/y);
  }

  #string(offset: number, isEnd: (character: string) => boolean, interpolates: boolean): RubyToken {
    const parts: (string | RubyToken[])[] = [];
    let piece = '';
    while (this.#at < this.#text.length) {
      const character = this.#text.charAt(this.#at++);
      if (isEnd(character)) break;
      if (character === '\\' && this.#text[this.#at] !== '\n') piece += this.#text.charAt(this.#at++);
      else if (character === '#' && interpolates && this.#depth < DEEPEST_STRING && this.#take(/\{/y)) {
        this.#depth++;
        const code = this.#code('bracket');
        if (code[0]) code[0].startsInterpolation = true;
        parts.push(piece, code);
        this.#depth--;
        this.#at++;
        piece = '';
      } else piece += character;
    }
    if (parts.length === 0) return { kind: 'string', text: piece, offset };
    return { kind: 'head', text: '', offset, parts: [...parts, piece] };
  }
}

function isValue(token: RubyToken | undefined): boolean {
  return token !== undefined && (token.kind !== 'mark' || [')', ']', '}'].includes(token.text));
}

function endsHere(ending: Ending, character: string, last: RubyToken | undefined): boolean {
  if (ending === 'line') return character === '\n' && last?.text !== ',';
  if (ending === 'space' && /\s/.test(character)) return true;
  return ending !== 'limit' && ')]}'.includes(character);
}

/** `%w[a b]` as `["a", "b"]`. */
function addWords(tokens: RubyToken[], { text, offset }: RubyToken): void {
  tokens.push({ kind: 'mark', text: '[', offset });
  for (const word of text.match(/\S+/g) ?? [])
    tokens.push({ kind: 'string', text: word, offset }, { kind: 'mark', text: ',', offset });
  tokens.push({ kind: 'mark', text: ']', offset });
}
