import { flagsOf } from '../../formats/gettext/messages.ts';
import type { Original } from '../../messages/original.ts';
import type { Syntax } from '../../messages/syntax.ts';
import { braces } from '../../messages/syntaxes/braces.ts';
import { holdsIcuChoice } from '../../messages/syntaxes/icu.ts';
import {
  cFormat,
  javascriptFormat,
  phpFormat,
  pythonFormat,
} from '../../messages/syntaxes/printf-flagged.ts';
import { printf } from '../../messages/syntaxes/printf.ts';
import { holdsExpression, python, pythonBraceFormat } from '../../messages/syntaxes/python.ts';
import type { Catalog } from '../../model/catalog.ts';
import { remembered } from '../../model/collections.ts';
import { type Entry, textOf } from '../../model/entry.ts';
import type { RuntimeSet } from '../runtime.ts';
import { generalSourceOf, isSymbol } from './sources.ts';

const SYNTAX_BY_FLAG = new Map<string, Syntax>([
  ['c-format', cFormat],
  ['objc-format', cFormat],
  ['python-format', pythonFormat],
  ['python-brace-format', pythonBraceFormat],
  ['php-format', phpFormat],
  ['javascript-format', javascriptFormat],
]);

const BRACES = [python.name, braces.name];

/** The format flags that xgettext has written anywhere in a file. */
export const flagsInUse = remembered(
  ({ entries }: Catalog): ReadonlySet<string> =>
    new Set(
      entries
        .lookalikes()
        .flatMap(formatFlagsOf)
        .filter((flag) => SYNTAX_BY_FLAG.has(flag)),
    ),
);

/** Which syntaxes apply to one message. msgfmt goes by the flags in the translation's own file. */
export function syntaxesOfMessage(source: Entry, catalog: Catalog, set: RuntimeSet): Omit<Original, 'text'> {
  if (set.settings.syntax) return {};
  const text = textOf(source);
  // A symbol says nothing of its arguments.
  if (text === source.source && isSymbol(source, set)) return { syntaxes: [] };
  const own = formatFlagsOf(catalog.entries.get(source.key));
  const flags = own.length > 0 ? own : formatFlagsOf(source);
  const named = flags.flatMap((flag) => SYNTAX_BY_FLAG.get(flag) ?? []);
  if (named.length > 0) {
    // The program still formats a message that has lost its flag, but msgfmt no longer checks it.
    if (own.length === 0 && catalog.entries.has(source.key)) return {};
    const general = text === source.source ? generalSourceOf(source) : text;
    return { syntaxes: named.filter((syntax) => isValidIn(syntax, general)).map(({ name }) => name) };
  }
  const denied = flags.filter((flag) => flag.startsWith('no-')).map((flag) => flag.slice('no-'.length));
  if (denied.length < flags.length) return {};
  if (holdsIcuChoice(text)) return { unusedSyntaxes: BRACES };
  return {
    unusedSyntaxes: [
      ...denied.flatMap((flag) => lookalikesOf(flag, text)),
      ...(text.includes('{') && holdsExpression(text) && !text.includes('%(') ? BRACES : []),
    ],
    foreignSyntaxes: [...flagsInUse(catalog)].flatMap((flag) => lookalikesOf(flag, text)),
  };
}

function formatFlagsOf(entry: Entry | undefined): string[] {
  return flagsOf(entry)
    .filter((flag) => flag.endsWith('-format'))
    .map((flag) => flag.replace(/^possible-/, ''));
}

function isValidIn(syntax: Syntax, source: string): boolean {
  return !syntax.flaw?.(source) && !(syntax === pythonBraceFormat && holdsExpression(source));
}

/** The syntaxes by which a source without the flag would be read in the flag's way. */
function lookalikesOf(flag: string, source: string): string[] {
  const syntax = SYNTAX_BY_FLAG.get(flag);
  if (syntax === pythonBraceFormat) return source.includes('%(') ? [] : BRACES;
  if (syntax === pythonFormat && !source.includes('{')) return [printf.name, python.name];
  return syntax ? [printf.name] : [];
}
