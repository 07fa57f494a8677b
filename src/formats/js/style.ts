import type { LiteralWriter } from '../brackets/grammar.ts';
import { unicodeEscape } from '../escapes.ts';
import { indentBefore } from '../lines.ts';
import type { ModuleGroup, ModuleMember } from './objects.ts';

/** How a module is written, which its project's formatter will insist on. */
export interface ModuleStyle {
  quote: string;
  /** Whether a text that holds the usual quote gets a backslash, and not the other quotes. */
  escapesQuotes: boolean;
  quotesKeys: boolean;
  indent: string;
  trailingComma: boolean;
}

export const USUAL_STYLE: ModuleStyle = {
  quote: "'",
  escapesQuotes: false,
  quotesKeys: false,
  indent: '  ',
  trailingComma: true,
};

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const ESCAPES: Partial<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Nothing for a module without texts. */
export function styleOf(text: string, root: ModuleGroup): ModuleStyle | undefined {
  const members = membersIn(root);
  const literals = members
    .filter(({ kind }) => kind === 'text')
    .map(({ valueStart, valueEnd }) => text.slice(valueStart, valueEnd));
  if (literals.length === 0) return undefined;
  const quote = isMostly(literals, (literal) => literal.startsWith('"')) ? '"' : "'";
  const keyed = members.filter(({ start, keyEnd }) => keyEnd > start);
  const mayBeBare = keyed.filter(({ name }) => IDENTIFIER.test(String(name)));
  const outermost = keyed[0] && indentBefore(text, keyed[0].start);
  return {
    quote,
    escapesQuotes: literals.some((literal) => literal.includes(`\\${quote}`) && !holdsBothQuotes(literal)),
    quotesKeys: isMostly(mayBeBare, ({ start }) => isQuote(text.charAt(start))),
    indent: outermost === undefined || outermost === '' ? USUAL_STYLE.indent : outermost,
    trailingComma: keyed.at(-1)?.comma !== undefined,
  };
}

function membersIn({ members }: ModuleGroup): ModuleMember[] {
  return members.flatMap((member) => (member.group ? [member, ...membersIn(member.group)] : member));
}

function isMostly<Item>(items: readonly Item[], test: (item: Item) => boolean): boolean {
  return items.filter(test).length * 2 > items.length;
}

function isQuote(character: string): boolean {
  return character === '"' || character === "'";
}

function holdsBothQuotes(text: string): boolean {
  return text.includes('"') && text.includes("'");
}

/** With `keepsQuotes`, the model is the value that is replaced, and not a neighbour. */
export function literalWriterFor(
  style: ModuleStyle,
  canEncode: (text: string) => boolean,
  keepsQuotes: boolean,
): LiteralWriter {
  const spell = (value: string, usual: string) => {
    const other = usual === '"' ? "'" : '"';
    const isOtherShorter = value.split(usual).length > value.split(other).length;
    return inQuotes(
      value,
      isOtherShorter && isQuote(usual) && !style.escapesQuotes ? other : usual,
      canEncode,
    );
  };
  return {
    key(segment, model) {
      const name = String(segment);
      const quoted = spell(name, isQuote(model.charAt(0)) ? model.charAt(0) : style.quote);
      if (name === '__proto__') return `[${quoted}]`;
      const isBareNumber = /^\d+$/.test(model) && /^(?:0|[1-9]\d{0,14})$/.test(name);
      const isQuotedByChoice = isQuote(model.charAt(0)) && IDENTIFIER.test(model.slice(1, -1));
      const isBare = IDENTIFIER.test(model) || !(isQuotedByChoice || style.quotesKeys);
      return isBareNumber || (isBare && IDENTIFIER.test(name)) ? name : quoted;
    },
    value(value, model) {
      const own = model.charAt(0);
      // Quotes that only spared a backslash are not the value's own.
      const isChosen = own === '`' || (isQuote(own) && !holdsBothQuotes(model));
      return spell(value, keepsQuotes && isChosen ? own : style.quote);
    },
    brackets: (list) => (list ? ['[', ']'] : ['{', '}']),
  };
}

function inQuotes(value: string, quote: string, canEncode: (text: string) => boolean): string {
  const escaped = value.replace(/\$(?=\{)|[\\'"`]|[^ -~]/gu, (character) => {
    if (character === '\\' || character === quote || (character === '$' && quote === '`'))
      return `\\${character}`;
    const isSafe = !/[\p{Cc}\p{Cs}\u2028\u2029\ufeff]/u.test(character) && canEncode(character);
    return isSafe
      ? character
      : (ESCAPES[character] ?? character.replace(/[^]/g, (unit) => unicodeEscape(unit)));
  });
  return quote + escaped + quote;
}
