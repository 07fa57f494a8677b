import { blankedOut } from '../range.ts';
import { type Placeholder, scanWith, type Syntax } from '../syntax.ts';

const NAMED = /\$([\w@]+)\$/g;
/** A run of dollars stands for one fewer, and starts no argument. */
const ARGUMENT = /\$(?:\$+|[1-9])/g;

export const FAILS_TO_LOAD = 'Chromium would not load the extension in this language.';

/** The browser puts the `content` of each `$NAME$` in when it loads the file, and `$1` to `$9` when it shows a text. */
export const webExtension: Syntax = {
  name: 'webextension',
  signs: '$',
  isPositional: true,
  scan(text) {
    const named = namedPlaceholdersIn(text);
    const rest = blankedOut(text, named);
    return [...named, ...argumentsIn(rest)].sort((a, b) => a.start - b.start);
  },
  unsupplied: `Its "placeholders" do not define it. ${FAILS_TO_LOAD}`,
  judgeUnknown: ({ name }) =>
    name.startsWith('$')
      ? {
          severity: 'error',
          consequence: 'Nothing would be shown in its place. A dollar sign is written "$$".',
        }
      : undefined,
  mistypedPattern({ name, text }) {
    if (name.startsWith('$')) return `(?:\\$ |＄)${name.slice(1)}|\\b${name.slice(1)}\\$(?!\\$)`;
    const word = `(?:${text.slice(1, -1)}|${name})`;
    return `[$＄] ?${word}\\b(?: ?[$＄])?|\\b${word} ?[$＄]`;
  },
};

export function namedPlaceholdersIn(text: string): Placeholder[] {
  return scanWith(webExtension, NAMED, text, ([, name = '']) => ({ name: name.toLowerCase() }));
}

export function argumentsIn(text: string): Placeholder[] {
  return scanWith(webExtension, ARGUMENT, text, ([name]) => (name.endsWith('$') ? undefined : { name }));
}
