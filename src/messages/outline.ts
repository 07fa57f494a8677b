import { choiceSyntaxOf, type Dialect, pipeRulesOf } from './dialect.ts';
import { tagsIn } from './markup.ts';
import { blankedOut, type Range } from './range.ts';
import type { Placeholder } from './syntax.ts';

const SPECIFIER = /^%[^\s%]*[a-z@]$/i;
/** A specifier has no closing sign, so a letter or digit beside it may make it another one, or prose. */
const SPECIFIER_APART = /(?<=^|[\s("“«>])%[^\s%]*?[a-z@](?=[,.!?:;)"”»]?(?:\s|<|$))/iy;
/** In ICU, an apostrophe before a brace or an angle bracket starts literal text. */
const QUOTED_END = /'[}>]/;

/** A global pattern for the characters without which a text has no placeholder, tag or plural. */
export function signsOf(dialect: Dialect): RegExp {
  const signs = [
    ...dialect.syntaxes.map((syntax) => syntax.signs),
    ...dialect.markers.map(({ start }) => start.charAt(0)),
    '<',
    dialect.strays?.length ? '{' : '',
    // Within a tag, a parser of choices takes it for the end of one.
    choiceSyntaxOf(dialect) ? '}' : '',
    pipeRulesOf(dialect) ? '|' : '',
  ];
  return new RegExp(`[${signs.join('').replace(/[\\\]^-]/g, '\\$&')}]`, 'g');
}

/**
 * The placeholders and tags of a source, as they are written and in their order. A text that has just these, with
 * plain prose between them, differs from its source in nothing that a syntax reads, and so needs no parser.
 */
export class Outline {
  readonly #signs: RegExp;
  readonly #pieces: readonly string[];

  constructor(signs: RegExp, pieces: readonly string[] = []) {
    this.#signs = signs;
    this.#pieces = pieces;
  }

  /** Nothing where the prose around a placeholder or tag may change how it is read. */
  static of(
    source: string,
    placeholders: readonly Placeholder[],
    signs: RegExp,
    { markers }: Dialect,
  ): Outline | undefined {
    const isWithin = (inner: Range, outer: Range) => inner.start >= outer.start && inner.end <= outer.end;
    const tags = tagsIn(source).filter(
      (tag) => !placeholders.some((one) => isWithin(tag, one) && one.text !== tag.text),
    );
    const outside = placeholders.filter((one) => !tags.some((tag) => isWithin(one, tag)));
    const rest = blankedOut(source, placeholders);
    const isPlainTag = ({ text, start, end }: Range & { text: string }) =>
      markers.length === 0 && !text.includes("'") && rest.slice(start + 1, end).search(signs) === -1;
    if (!tags.every(isPlainTag) || !outside.every(({ text }) => text.endsWith('}') || SPECIFIER.test(text)))
      return undefined;
    const pieces = [...tags, ...outside].sort((a, b) => a.start - b.start).map(({ text }) => text);
    const outline = new Outline(signs, pieces);
    return outline.isFollowedBy(source) ? outline : undefined;
  }

  get isEmpty(): boolean {
    return this.#pieces.length === 0;
  }

  isFollowedBy(text: string): boolean {
    const signs = this.#signs;
    signs.lastIndex = 0;
    for (const piece of this.#pieces) {
      const at = signs.test(text) ? signs.lastIndex - 1 : -1;
      if (at === -1 || !text.startsWith(piece, at) || isEscaped(text, at)) return false;
      if (!piece.endsWith('}') && !piece.endsWith('>') && !standsApart(text, at, piece)) return false;
      signs.lastIndex = at + piece.length;
    }
    return !signs.test(text) && (this.isEmpty || !QUOTED_END.test(text));
  }

  equals(other: Outline): boolean {
    return this.#pieces.length === other.#pieces.length && this.#startsWith(other);
  }

  /** Whether a text that follows this outline also has all that the other demands, as "%d files" has for "One file". */
  covers(other: Outline): boolean {
    return (
      this.equals(other) || (this.#startsWith(other) && !this.#pieces.some((piece) => piece.includes('<')))
    );
  }

  #startsWith(other: Outline): boolean {
    return (
      this.#signs === other.#signs && other.#pieces.every((piece, index) => piece === this.#pieces[index])
    );
  }
}

/** ICU quotes with an apostrophe, and vue-i18n with a backslash. */
function isEscaped(text: string, at: number): boolean {
  return at > 0 && (text[at - 1] === "'" || text[at - 1] === '\\');
}

function standsApart(text: string, at: number, specifier: string): boolean {
  SPECIFIER_APART.lastIndex = at;
  return SPECIFIER_APART.test(text) && SPECIFIER_APART.lastIndex === at + specifier.length;
}
