import { PhpScanner } from '../../../formats/php/scanner.ts';
import { ParseError } from '../../../model/errors.ts';
import { type CodeToken, endOf } from '../tokens.ts';

const BLADE_PART =
  /\{\{--|<!--(?!\[if )|@verbatim\b|@\{!!|@?\{\{|\{!!|<\?(?:php\b|=)|@php\b(?! ?\()|(?<![\w@])@\w+[ \t]{0,4}\(|\s:[\w.:-]{1,99}=["']/g;
const BLADE_ENDS: Partial<Record<string, string>> = {
  '{{--': '--}}',
  '<!--': '-->',
  '@verbatim': '@endverbatim',
  '@{{': '}}',
  '@{!!': '!!}',
  '{{': '}}',
  '{!!': '!!}',
  '@php': '@endphp',
};
const COMMENTS = ['{{--', '<!--'];
const NOT_RUN = ['@verbatim', '@{{', '@{!!'];
const OPERATORS: Partial<Record<string, string>> = { '::': '::', '->': '->', '??': '??', '?:': '??' };
/** Each directive that is not closed costs a walk to the end of the file. */
const MOST_UNCLOSED_DIRECTIVES = 20;

/** The code between PHP's tags. */
export function phpTokens(text: string): CodeToken[] {
  const tokens: CodeToken[] = [];
  const opening = /<\?(?:php\b|=)|<!--(?!\[if )/g;
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    if (found[0] === '<!--') opening.lastIndex = endOf(text, '-->', found.index);
    else opening.lastIndex = addTokens(tokens, text, opening.lastIndex) ?? text.length;
    endStatement(tokens, opening.lastIndex);
  }
  return tokens;
}

/** The code of a Blade template, and the rest of it without its comments. */
export function bladeTokens(text: string): { tokens: CodeToken[]; markup: string } {
  const tokens: CodeToken[] = [];
  const parts = new RegExp(BLADE_PART);
  let [markup, markupStart, unclosed] = ['', 0, 0];
  for (let found = parts.exec(text); found; found = parts.exec(text)) {
    const [opener] = found;
    const from = parts.lastIndex;
    if (opener.endsWith('(')) {
      const end = unclosed < MOST_UNCLOSED_DIRECTIVES ? addDirective(tokens, text, found.index) : undefined;
      if (end === undefined) unclosed++;
      parts.lastIndex = end ?? from;
    } else if (opener.startsWith('<?')) {
      parts.lastIndex = addTokens(tokens, text, from) ?? text.length;
    } else {
      parts.lastIndex = endOf(text, BLADE_ENDS[opener] ?? opener.slice(-1), from);
      if (NOT_RUN.includes(opener)) continue;
      if (!COMMENTS.includes(opener))
        addTokens(tokens, text.slice(from, parts.lastIndex), 0, { shift: from });
    }
    endStatement(tokens, parts.lastIndex);
    markup += `${text.slice(markupStart, found.index)} `;
    markupStart = parts.lastIndex;
  }
  return { tokens, markup: markup + text.slice(markupStart) };
}

/** What only looks like a directive, as a rule of CSS does, adds nothing. */
function addDirective(tokens: CodeToken[], text: string, at: number): number | undefined {
  const known = tokens.length;
  const end = addTokens(tokens, text, at + 1, { isOneCall: true });
  const name = tokens[known];
  if (end === undefined) tokens.length = known;
  else if (name?.text === 'lang') name.text = '__';
  else if (name?.text === 'choice') name.text = 'trans_choice';
  return end;
}

function endStatement(tokens: CodeToken[], offset: number): void {
  tokens.push({ kind: 'mark', text: ';', offset });
}

/** Adds the tokens up to `?>`, or those of one call, and returns where they end. Nothing when they have no end. */
function addTokens(
  tokens: CodeToken[],
  text: string,
  from: number,
  { shift = 0, isOneCall = false } = {},
): number | undefined {
  const scanner = new PhpScanner(text, from);
  let depth = 0;
  try {
    for (let token = scanner.next(); token !== 'end'; token = scanner.next()) {
      if (text.startsWith('?>', scanner.start)) return scanner.start + 2;
      const offset = scanner.start + shift;
      if (token === 'string') tokens.push({ kind: 'string', text: scanner.value, offset });
      else if (token === 'template') addTemplate(tokens, scanner.value, offset);
      else if (token === 'word')
        tokens.push({ kind: 'name', text: scanner.source().split('\\').at(-1) ?? '', offset });
      else addMark(tokens, scanner.source(), offset);
      if (token === '(') depth++;
      if (token === ')') depth--;
      if (isOneCall && token === ')' && depth === 0) return scanner.end;
    }
  } catch (error) {
    // Code that does not parse is for PHP's own linter to report.
    if (!(error instanceof ParseError)) throw error;
  }
  return undefined;
}

/** `"a.{$b}.c"` becomes what `'a.' . $b . '.c'` would, but that its start is a head. */
function addTemplate(tokens: CodeToken[], value: string, offset: number): void {
  const [head = '', ...rest] = value.split(/\{\$[^{}]*\}|\$\{[^{}]*\}|\$\w+(?:->\w+|\[\w*\])?|\{\$/);
  tokens.push({ kind: 'head', text: head, offset });
  for (const text of rest) {
    tokens.push({ kind: 'mark', text: '.', offset }, { kind: 'name', text: '$', offset });
    if (text !== '') tokens.push({ kind: 'mark', text: '.', offset }, { kind: 'string', text, offset });
  }
}

function addMark(tokens: CodeToken[], text: string, offset: number): void {
  const last = tokens.at(-1);
  const operator = last?.kind === 'mark' && last.offset === offset - 1 && OPERATORS[last.text + text];
  if (!operator) {
    tokens.push({ kind: 'mark', text, offset });
    return;
  }
  tokens.pop();
  // The question mark of `?->` starts no choice.
  const before = tokens.at(-1);
  if (operator === '->' && before?.kind === 'mark' && before.text === '?') tokens.pop();
  tokens.push({ kind: 'mark', text: operator, offset: offset - 1 });
}
