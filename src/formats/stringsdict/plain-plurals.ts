// Most messages are one plural, written as Xcode's template has it. Reading those needs no tree.
import type { Entry } from '../../model/entry.ts';
import { PLURAL_CATEGORIES } from '../../plurals/cldr.ts';
import type { Part } from '../apple/parts.ts';
import type { EntryTaker } from '../format.ts';
import { FORMAT_KEY, RULE_KEY, SPECIFIER_KEY } from './read.ts';

const SPACE = String.raw`[ \t\r\n]*`;
/** Text that XML leaves as it is. */
const TEXT = String.raw`[^<&\r]*`;
const pair = (key: string, value: string) => `${SPACE}<key>${key}</key>${SPACE}${value}`;

/** The start of a message, if only plural forms follow up to its end. */
const HEAD = new RegExp(
  [
    pair(`(${TEXT})`, '<dict>'),
    pair(FORMAT_KEY, String.raw`<string>%#@(?!NSString)(\w+)@</string>`),
    pair(String.raw`\2`, '<dict>'),
    pair(RULE_KEY, `<string>${TEXT}</string>`),
    pair(SPECIFIER_KEY, `<string>(${TEXT})</string>${SPACE}`),
    `(?=(?:<key>(?:${PLURAL_CATEGORIES.join('|')})</key>${SPACE}<string>${TEXT}</string>${SPACE}){1,6}</dict>${SPACE}</dict>)`,
  ].join(''),
  'y',
);

const FORMS = PLURAL_CATEGORIES.map((name) => ({ tag: `<key>${name}<`, steps: [name], ending: `[${name}]` }));

/** Reads as many such messages as stand at an offset, and returns their end. */
export function readPlainPlurals(text: string, start: number, add: EntryTaker): number {
  for (let at = start; ;) {
    HEAD.lastIndex = at;
    const [, message, variable, specifier] = HEAD.exec(text) ?? [];
    if (message === undefined) return at;
    at = HEAD.lastIndex;
    for (let form = formAt(text, at); form; form = formAt(text, at)) {
      const valueOffset = text.indexOf('<', at + form.tag.length) + '<string>'.length;
      const valueEnd = text.indexOf('<', valueOffset);
      const native: Part = { message, steps: form.steps, variable, specifier };
      const value = text.slice(valueOffset, valueEnd);
      add(
        { key: message + form.ending, value, offset: at, valueOffset, valueEnd, native } satisfies Entry,
        true,
      );
      at = text.indexOf('<', valueEnd + 1);
    }
    at = text.indexOf('<', at + 1) + '</dict>'.length;
  }
}

function formAt(text: string, at: number) {
  for (const form of FORMS) if (text.startsWith(form.tag, at)) return form;
  return undefined;
}
