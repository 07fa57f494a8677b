import { groupBy } from '../model/collections.ts';
import { quote } from '../model/wording.ts';
import type { MessageFault } from './fault.ts';
import type { Original } from './original.ts';
import { blankedOut, type Range } from './range.ts';
import type { Syntax } from './syntax.ts';
import { isRare } from './syntaxes/detect.ts';

/** A source's placeholder in another runtime's spelling, such as `#{id}` among `%{…}`. */
export interface Stray extends Range {
  name: string;
  /** As it is written, and as the other messages would write it. */
  written: string;
  meant: string;
}

const SPELLING =
  /(?<![{\\])(?:[#$%]?\{ ?([A-Za-z_][\w.]{0,60}) ?\}|\{\{ ?([A-Za-z_][\w.]{0,60}) ?\}\})(?!\})/g;
/** Code, and an address or a path, which is a template of its own. */
const SAMPLE =
  /<(code|pre|kbd|tt)\b[^]{0,500}?<\/\1>|`[^`]{1,500}`|(?<![^\s(])(?:\w{2,9}:\/)?\/[^\s<>]{1,200}/g;
const EXPLAINS_TEMPLATES =
  /\b(?:placeholders?|variables?|in (?:an?|the|your) (?:\w+ )?template|macros?|syntax|for example|example(?=:)|e\.g|replaced|substituted|use [#$%]?(?=\{))/i;

/** The strays of each source text that has any. `main` is the syntax that the set is written in. */
export function straysIn(
  texts: readonly string[],
  main: Syntax,
  { isCertain, understood }: { isCertain: boolean; understood: readonly Syntax[] },
): [text: string, strays: Stray[]][] {
  // Beside `{id}`, a "#" or "$" is a plain sign, and doubled braces may be an escape.
  if (spells(main, '{name}')) return [];
  const found = texts.flatMap((text) => {
    if (!text.includes('{') || /\{\s*\w+\s*,/.test(text)) return [];
    const strays = candidatesIn(text, main).filter(
      ({ written }) => !understood.some((syntax) => syntax.scan(written, []).length > 0),
    );
    return strays[0] ? { text, strays, opening: strays[0].written.replace(/[\w\s].*/, '') } : [];
  });
  if (found.length === 0) return [];
  const usual = texts.filter((text) => main.scan(text, []).length > 0).length;
  // Many texts in one spelling show that the program fills it in too. Ruby's own is never filled in.
  return [...groupBy(found, ({ opening }) => opening)]
    .filter(
      ([opening, own]) => opening === '#{' || isRare(own.length, usual) || (isCertain && own.length === 1),
    )
    .flatMap(([, own]) => own)
    .filter(({ text, strays }) => strays.length < 3 && !EXPLAINS_TEMPLATES.test(text.replace(SPELLING, '{}')))
    .map(({ text, strays }) => [text, strays]);
}

function candidatesIn(text: string, main: Syntax): Stray[] {
  const prose = text.replace(SAMPLE, (sample) => ' '.repeat(sample.length));
  return Array.from(prose.matchAll(SPELLING)).flatMap(({ 0: written, 1: single, 2: double, index }) => {
    const name = single ?? double ?? '';
    const meant = [`%{${name}}`, `%${name}%`, `{{${name}}}`, `:${name}`].find((one) => spells(main, one));
    return meant ? { name, written, meant, start: index, end: index + written.length } : [];
  });
}

function spells(syntax: Syntax, placeholder: string): boolean {
  return syntax.scan(placeholder, [])[0]?.text === placeholder;
}

export function strayFault({ written, meant, start, end }: Stray): MessageFault {
  return {
    rule: 'PLACEHOLDER',
    severity: 'warning',
    problem: `has ${quote(written)}, which may be a misspelt placeholder`,
    consequence: `Here a placeholder is written as ${quote(meant)}, so this one may be shown as it is.`,
    range: { start, end },
  };
}

/** The program may fill a stray in by itself. Other words in braces may be its translation, if it is prose. */
export function droppedStrayFaults(text: string, [first]: readonly Stray[]): MessageFault[] {
  if (!first || text.includes(first.meant) || /\{[^{}]+\}/.test(text)) return [];
  return [
    {
      rule: 'PLACEHOLDER',
      severity: 'warning',
      problem: `lacks ${quote(first.written)}, which may be a placeholder`,
      consequence: 'If the program fills it in, its value would not be shown.',
    },
  ];
}

/** A source whose strays a translation may copy or mend. */
export function sparingStrays(original: Original, strays: readonly Stray[]): Original {
  // Some syntaxes take the signs for a part of the name.
  const names = strays.flatMap(({ name, meant }) => [name, meant]);
  return {
    ...original,
    text: withoutStrays(original.text, strays),
    supplied: [...(original.supplied ?? []), ...names],
  };
}

/** A text with the strays of its source blanked out, where it copies them. The offsets stay. */
export function withoutStrays(text: string, strays: readonly Stray[]): string {
  const copies = Array.from(text.matchAll(SPELLING))
    .filter(([, single, double]) => strays.some(({ name }) => name === (single ?? double)))
    .filter(([written]) => !strays.some(({ meant }) => meant === written))
    .map(({ 0: written, index }) => ({ start: index, end: index + written.length }));
  return blankedOut(text, copies);
}
