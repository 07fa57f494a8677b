import { TELLTALE } from '../messages/characters/index.ts';
import type { Dialect } from '../messages/dialect.ts';
import { signsOf } from '../messages/outline.ts';
import { getOrCreate, remembered } from '../model/collections.ts';
import type { Entries } from '../model/entries.ts';

/** What a text may have. Most have none of these, and so meet none of the slower tests. */
export const MAY_HAVE = { placeholder: 1, markupOrAddress: 2, brokenCharacters: 4 } as const;

/** The characters that are a sign by themselves. */
const SINGLE = {
  markupOrAddress: /[<=:@[\]］】]/,
  // A stray character, or one with which mojibake starts that has lost a byte.
  brokenCharacters: new RegExp(`${TELLTALE.source}|[ÃÂÄÅã]`),
};

/** Those of which it takes two in a row. */
const PAIRED = { markupOrAddress: /[/wW]/, brokenCharacters: /[^\0-\x7f]|[&#]/ };

const ALL_SIGNS = 0b111;
const PAIRED_SHIFT = 3;
const IS_SORTED = 0x80;
const CODE_UNITS = 0x10000;

/** By slot: the bits of `MAY_HAVE`. One pass over a catalog's characters serves all rules that read every text. */
export function sift(dialect: Dialect, entries: Entries): Uint8Array {
  return sieveOf(dialect)(entries);
}

const sieveOf = remembered((dialect: Dialect) => {
  const kinds = kindsFor(signsOf(dialect).source);
  return remembered((entries: Entries) =>
    entries.measureTexts((text, start, end) => kinds.signsIn(text, start, end)),
  );
});

const knownKinds = new Map<string, CharacterKinds>();

function kindsFor(signsOfPlaceholders: string): CharacterKinds {
  return getOrCreate(
    knownKinds,
    signsOfPlaceholders,
    () => new CharacterKinds(new RegExp(signsOfPlaceholders)),
  );
}

/** A table is quicker than a pattern here, since the processor cannot foresee a pattern's branches. */
class CharacterKinds {
  readonly #signsOfPlaceholders: RegExp;
  readonly #table = new Uint8Array(CODE_UNITS);

  constructor(signsOfPlaceholders: RegExp) {
    this.#signsOfPlaceholders = signsOfPlaceholders;
  }

  signsIn(text: string, start: number, end: number): number {
    const table = this.#table;
    let single = 0;
    let paired = 0;
    let previous = 0;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      const kind = (table[code] as number) || this.#sort(code);
      single |= kind;
      paired |= kind & previous;
      previous = kind;
    }
    return (single | (paired >> PAIRED_SHIFT)) & ALL_SIGNS;
  }

  #sort(code: number): number {
    const character = String.fromCharCode(code);
    const bitsBy = (patterns: typeof SINGLE) =>
      (patterns.markupOrAddress.test(character) ? MAY_HAVE.markupOrAddress : 0) |
      (patterns.brokenCharacters.test(character) ? MAY_HAVE.brokenCharacters : 0);
    const placeholder = this.#signsOfPlaceholders.test(character) ? MAY_HAVE.placeholder : 0;
    return (this.#table[code] = IS_SORTED | placeholder | bitsBy(SINGLE) | (bitsBy(PAIRED) << PAIRED_SHIFT));
  }
}
