import { remembered } from '../../model/collections.ts';
import { quote } from '../../model/wording.ts';
import { frameworkPipes } from '../../plurals/framework-pipes.ts';
import { type Placeholder, scanWith, SHOWN_AS_WRITTEN, type Syntax } from '../syntax.ts';
import { laravelFormFault } from './framework-forms.ts';

const LARAVEL = /:([A-Za-z][\w\u00c0-\u024f]{0,99})/g;
const TRANSLATED_NAME = /:([A-Za-z]\w{0,99}|\p{L}[\p{L}\p{M}]{0,99})/gu;

/** The known names by each spelling that Laravel fills. */
const namesIn = remembered(
  (known: readonly Placeholder[]): Map<string, string> =>
    new Map(
      known
        .filter(({ syntax }) => syntax === laravel)
        .flatMap(({ name }) => spellingsOf(name).map((spelling) => [spelling, name] as const))
        .reverse(),
    ),
);

export const laravel: Syntax = {
  name: 'laravel',
  pipes: frameworkPipes,
  formFault: laravelFormFault,
  replacesGivenNames: true,
  signs: ':',
  // Laravel replaces a known name wherever it stands, even with a case ending attached.
  scan: (text, known) =>
    scanWith(laravel, LARAVEL, text, ({ 0: whole, 1: word = '', index }) => {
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
  isFilledBy: (name, { start }, text) =>
    spellingsOf(name).some((spelling) => text.startsWith(spelling, start + 1)),
  findDamage({ name }, rest) {
    const match = [...rest.matchAll(TRANSLATED_NAME)].find(({ index, 1: word = '' }) =>
      /^[a-z]/i.test(word)
        ? /[^\0-\u036f]/.test(rest.charAt(index - 1)) && isNearly(word, name)
        : standsAlone(rest, index),
    );
    if (!match) return undefined;
    const consequence = `${quote(match[0])} is no placeholder, and would be shown as it is written.`;
    return { range: { start: match.index, end: match.index + match[0].length }, consequence };
  },
  // Without its colon, a name is only told from a word by its spelling.
  mistypedPattern: ({ name }) => `(?:: |(?<!\\w)\\.${/^count$|[A-Z_]/.test(name) ? '|\\b' : ''})${name}\\b`,
  unsupplied: SHOWN_AS_WRITTEN,
};

function spellingsOf(name: string): string[] {
  return [name, name.charAt(0).toUpperCase() + name.slice(1), name.toUpperCase()];
}

/** Chinese and Japanese put no space before a placeholder, so there only its likeness tells a mistyped one. */
function isNearly(word: string, name: string): boolean {
  return word.slice(0, 2).toLowerCase() === name.slice(0, 2).toLowerCase();
}

/** Tells `:name` from `mailto:me` and from case endings such as the Finnish `"API":n`. */
function standsAlone(text: string, index: number): boolean {
  return /(?:[\s([{|>#/=@$`«„“‘「（–—-]|[\s(=]["'])$/.test(
    text.slice(Math.max(index - 2, 0), index).padStart(2),
  );
}
