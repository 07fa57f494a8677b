import { type Token, Tokenizer } from 'parse5';
import type { Range } from '../range.ts';

export interface Attribute extends Range {
  name: string;
  /** With its entities decoded. */
  value: string;
}

export interface StartTag extends Range {
  name: string;
  attributes: Attribute[];
}

/** The page goes on after a text, and so ends a tag or a quotation that the text leaves open. */
const REST_OF_PAGE = '\n>"\'>';
const CHUNK_LENGTH = 256;
/** parse5 compares each attribute of a tag with all before it. */
const MOST_ATTRIBUTES = 2000;

/** After one of these, what looks like the inside of a tag or comment may be none: raw text, Markdown's code, a plural. */
const OTHER_READING =
  /<\/(?:textarea|title|xmp|no(?:script|embed|frames)|style|script|iframe)|\]\]>|[`\\|\n]/i;
/** Markdown shows any other tag as text, and reads the tags within it. */
const WELL_FORMED = /^<[a-z][a-z\d-]*(?: +[a-z_:][\w.:-]*(?:=(?:"[^"]*"|'[^']*'|[^\s"'=<>`]+))?)* *\/?>$/i;

/** Tokens, not a tree: which tags a tree drops depends on the page around the text. */
class TagReader extends Tokenizer {
  get hasTooManyAttributes(): boolean {
    const token = this.currentToken;
    return token !== null && 'attrs' in token && token.attrs.length > MOST_ATTRIBUTES;
  }
}

/** The tag that starts at an offset, as a browser reads it. Nothing if that would take too long. */
export function startTagAt(text: string, start: number): StartTag | undefined {
  const tokens: Token.TagToken[] = [];
  const passOver = () => undefined;
  const reader = new TagReader(
    { sourceCodeLocationInfo: true },
    {
      onStartTag(token) {
        tokens.push(token);
        reader.pause();
      },
      onEndTag: passOver,
      onComment: passOver,
      onDoctype: passOver,
      onEof: passOver,
      onCharacter: passOver,
      onNullCharacter: passOver,
      onWhitespaceCharacter: passOver,
    },
  );
  for (let at = start; at < text.length && tokens.length === 0; at += CHUNK_LENGTH) {
    if (reader.hasTooManyAttributes) return undefined;
    reader.write(text.slice(at, at + CHUNK_LENGTH), false);
  }
  if (tokens.length === 0) reader.write(REST_OF_PAGE, true);
  const [token] = tokens;
  if (!token) return undefined;
  const rangeOf = (location: Token.Location | null | undefined) => ({
    start: start + (location?.startOffset ?? 0),
    end: Math.min(start + (location?.endOffset ?? 0), text.length),
  });
  return {
    name: token.tagName,
    ...rangeOf(token.location),
    attributes: token.attrs.map(({ name, value }) => ({
      name,
      value,
      ...rangeOf(token.location?.attrs?.[name]),
    })),
  };
}

/** Every tag that a browser may find in a text. Nothing if they overlap so much that this would not take linear time. */
export function startTagsIn(text: string): StartTag[] | undefined {
  const tags: StartTag[] = [];
  const hasOneReading = !OTHER_READING.test(text);
  const openers = /<[a-z]|<!--(?!-?>)(?:(?!--)[^])*-->/gi;
  let allowance = 100_000 + 3 * text.length;
  for (let opener = openers.exec(text); opener; opener = openers.exec(text)) {
    if (opener[0].startsWith('<!')) {
      if (!hasOneReading) openers.lastIndex = opener.index + 1;
      continue;
    }
    const tag = startTagAt(text, opener.index);
    if (!tag) return undefined;
    allowance -= tag.end - tag.start;
    if (allowance < 0) return undefined;
    tags.push(tag);
    if (hasOneReading && WELL_FORMED.test(text.slice(tag.start, tag.end))) openers.lastIndex = tag.end;
  }
  return tags;
}
