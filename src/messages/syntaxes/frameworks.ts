import { remembered } from '../../model/collections.ts';
import { type Placeholder, scanWith, SHOWN_AS_WRITTEN, type Syntax } from '../syntax.ts';

const LARAVEL = /:([A-Za-z][\w\u00c0-\u024f]{0,99})/g;
const SYMFONY = /%[\p{L}_][\p{L}\p{M}\p{N}_.-]{0,99}%|\{\{[^{}]{1,100}\}\}/gu;
const PERCENT_ENCODED = /^%[A-F][\dA-F]%$/;
const RAILS = /%%|%\{([^{}]{1,100})\}|%<([^<>]{1,100})>[-+#0]{0,5}\d{0,3}(?:\.\d{1,3})?[a-zA-Z]/g;
const INLINE =
  /<(ph|bpt|ept|it)\s(?:[^<>]{0,999}[^<>/])>[^<]{0,999}<\/\1>|<(x|g|bx|ex|ph|pc|sc|ec)\s[^<>]{0,999}>/g;

/** The known names by each spelling that Laravel fills. */
const namesIn = remembered(
  (known: readonly Placeholder[]) =>
    new Map(
      known
        .filter(({ syntax }) => syntax === 'laravel')
        .flatMap(({ name }) => spellingsOf(name).map((spelling) => [spelling, name] as const))
        .reverse(),
    ),
);

export const laravel: Syntax = {
  signs: ':',
  // Laravel replaces a known name wherever it stands, even with a case ending attached.
  scan: (text, known) =>
    scanWith('laravel', LARAVEL, text, ({ 0: whole, 1: word = '', index }) => {
      const names = namesIn(known);
      for (let length = names.size > 0 ? word.length : 0; length > 0; length--) {
        const name = names.get(word.slice(0, length));
        if (name !== undefined) return { name, text: whole.slice(0, length + 1), end: index + length + 1 };
      }
      return standsAlone(text, index)
        ? {
            name: /^[A-Z\d_]+$/.test(word)
              ? word.toLowerCase()
              : word.charAt(0).toLowerCase() + word.slice(1),
          }
        : undefined;
    }),
  unsupplied: SHOWN_AS_WRITTEN,
};

function spellingsOf(name: string): string[] {
  return [name, name.charAt(0).toUpperCase() + name.slice(1), name.toUpperCase()];
}

/** Tells `:name` from `mailto:me` and from case endings such as the Finnish `"API":n`. */
function standsAlone(text: string, index: number): boolean {
  return /(?:[\s([{|>#/=«„“‘「-]|[\s(=]["'])$/.test(text.slice(Math.max(index - 2, 0), index).padStart(2));
}

/** Symfony replaces the exact text, so even the spaces in `{{ name }}` count. */
export const symfony: Syntax = {
  signs: '%{',
  scan: (text) =>
    scanWith('symfony', SYMFONY, text, ([name]) => (PERCENT_ENCODED.test(name) ? undefined : { name })),
  unsupplied: SHOWN_AS_WRITTEN,
};

export const rails: Syntax = {
  signs: '%',
  scan: (text) =>
    scanWith('rails', RAILS, text, ([, plain, formatted]) => {
      const name = plain ?? formatted;
      return name === undefined ? undefined : { name };
    }),
  unsupplied: 'Rails would raise MissingInterpolationArgument.',
};

export const xliff: Syntax = {
  signs: '<',
  scan: (text) =>
    scanWith('xliff', INLINE, text, ([whole, paired, single]) => {
      const id = /\s(?:id|startRef)\s?=\s?["']([^"']*)/.exec(whole)?.[1];
      return id === undefined ? undefined : { name: `${paired ?? single ?? ''} ${id}` };
    }),
  unsupplied: 'The source has no element with that id.',
};
