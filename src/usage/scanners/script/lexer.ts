import jsTokens from 'js-tokens';
import { controlFor } from '../../../formats/escapes.ts';
import type { CodeToken } from '../tokens.ts';

/** The mark between two variables of a template string. */
export const NEXT_VARIABLE = '${';

const UNSEEN = new Set(['WhiteSpace', 'SingleLineComment', 'MultiLineComment', 'JSXText']);
/** The lexer would take the `<` of `<T,>(x) => x` for a tag, and the rest of the file for its text. */
const TYPE_PARAMETERS =
  /(?<=(?:[=:(,{;]|async)\s{0,20})<(?=(?:const )?[A-Z]\w{0,40}(?:,|>\(| extends | = ))/g;
/** It would also take the `>` of `<List<Row> rows={rows} />` for the end of the tag. */
const TYPE_ARGUMENTS =
  /(?<=<[A-Z][\w.]{0,60})<(?:[^<>]|<[^<>]{0,80}>){1,120}>(?=\s+[\w{/>]|\/?>(?![;,()=>]| [={|]))/g;

export function scriptTokens(text: string, start: number, jsx: boolean): CodeToken[] {
  const tokens: CodeToken[] = [];
  const openTemplates: string[][] = [];
  let offset = start;
  let startsLine = false;
  const isInTrans = transTestOf(text);
  const add = (kind: CodeToken['kind'], value: string, more?: Partial<CodeToken>) => {
    tokens.push({ kind, text: value, offset, ...more });
    startsLine = false;
  };
  for (const { type, value } of jsx ? jsTokens(withoutGenerics(text), { jsx }) : jsTokens(text)) {
    if (type === 'LineTerminatorSequence') startsLine = true;
    else if (type === 'IdentifierName') add('name', value, { startsLine });
    else if (type === 'JSXIdentifier') add('name', value);
    else if (type === 'StringLiteral' || type === 'NoSubstitutionTemplate')
      add('string', unescaped(value.slice(1, -1)));
    else if (type === 'JSXString') add('string', value.slice(1, -1));
    else if (type === 'JSXText' && isInTrans(offset - start)) {
      const indent = value.length - value.trimStart().length;
      if (indent < value.length) add('string', joinedLines(value), { offset: offset + indent });
    } else if (type === 'TemplateHead') {
      const rest: string[] = [];
      openTemplates.push(rest);
      add('head', unescaped(value.slice(1, -2)), { rest });
      add('mark', '(');
    } else if (type === 'TemplateMiddle') {
      openTemplates.at(-1)?.push(unescaped(value.slice(1, -2)));
      add('mark', NEXT_VARIABLE);
    } else if (type === 'TemplateTail') {
      openTemplates.pop()?.push(unescaped(value.slice(1, -1)));
      add('mark', ')');
    } else if (!UNSEEN.has(type)) add('mark', value);
    offset += value.length;
  }
  return tokens;
}

/** Tells whether the next tag of `Trans` after an offset closes one. The offsets must rise. */
function transTestOf(text: string): (offset: number) => boolean {
  const tags = /<\/?Trans\b/g;
  let next: RegExpExecArray | null | undefined;
  return (offset) => {
    while (next !== null && (next === undefined || next.index < offset)) next = tags.exec(text);
    return next?.[0] === '</Trans';
  };
}

function withoutGenerics(text: string): string {
  return text.replace(TYPE_ARGUMENTS, (found) => ' '.repeat(found.length)).replace(TYPE_PARAMETERS, ' ');
}

function joinedLines(jsxText: string): string {
  return jsxText
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
}

function unescaped(raw: string): string {
  return raw.replace(
    /\\(?:u([\da-fA-F]{4})|u\{((?:10|0?[\da-fA-F])?[\da-fA-F]{1,4})\}|x([\da-fA-F]{2})|\r?\n|([^]))/g,
    (_, unit?: string, codePoint?: string, byte?: string, letter?: string) => {
      const hex = unit ?? codePoint ?? byte;
      if (hex !== undefined) return String.fromCodePoint(parseInt(hex, 16));
      return letter === undefined ? '' : (controlFor(letter) ?? letter);
    },
  );
}
